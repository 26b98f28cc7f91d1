package hhda.aggregation;

import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Something that a check found in a run, before it was sent.
 *
 * @param wh the energy at stake; null where it cannot be known, as for a file that has not loaded
 * @param acceptance null while nobody has accepted it
 */
public record RunFinding(
        Key key,
        @Nullable Long wh,
        String message,
        Cause cause,
        @Nullable Acceptance acceptance) {
    public static final Comparator<RunFinding> LARGEST_FIRST =
            Comparator.comparing(RunFinding::wh, Comparator.nullsLast(Comparator.reverseOrder()));

    /**
     * What an acceptance is given for, within one Settlement Day. A finding whose figures have changed is a new finding.
     *
     * @param subject tells the findings of one check apart: an MPAN, a class or the like
     */
    public record Key(FindingType type, String subject, String figures) {}

    /** Whom and what a finding is about, as far as each applies. */
    public record Cause(
            @Nullable GspGroup gspGroup,
            @Nullable ParticipantId supplier,
            @Nullable ParticipantId collector,
            @Nullable Mpan mpan,
            @Nullable Long file,
            @Nullable Long instruction) {
        public static final Cause WHOLE_RUN = new Cause(null, null, null, null, null, null);

        public static Cause of(GspGroup gspGroup, @Nullable ParticipantId supplier) {
            return new Cause(gspGroup, supplier, null, null, null, null);
        }

        public Cause inFile(@Nullable Long id) {
            return new Cause(gspGroup, supplier, collector, mpan, id, instruction);
        }

        public Cause inInstruction(long id) {
            return new Cause(gspGroup, supplier, collector, mpan, file, id);
        }
    }

    public record Acceptance(long entry, String user, Instant time, String reason) {}

    /** A finding whose figure is the energy at stake. */
    public static RunFinding of(FindingType type, Object subject, long wh, String message, Cause cause) {
        return new RunFinding(new Key(type, subject.toString(), Long.toString(wh)), Math.abs(wh), message, cause, null);
    }

    /** The same, for a finding that must come back when other figures change than the energy at stake. */
    public RunFinding withFigures(String figures) {
        return new RunFinding(new Key(type(), key.subject(), figures), wh, message, cause, acceptance);
    }

    public RunFinding accepted(@Nullable Acceptance by) {
        return new RunFinding(key, wh, message, cause, by);
    }

    public FindingType type() {
        return key.type();
    }

    /** Whether it holds a run. */
    public boolean isOpenStop() {
        return type().isStop() && acceptance == null;
    }

    public @Nullable BigDecimal mwh() {
        return wh == null ? null : TotalsSummary.rounded(BigDecimal.valueOf(wh, 6));
    }

    /** What was found, and what to do about it. */
    public String messageAndAdvice() {
        return message + " " + type().advice();
    }
}
