package hhda.registration.instruction;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.registration.history.Viewer;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An instruction's heading. Its subject is a Metering System or, for a refresh, a distributor.
 *
 * @param type null if its code is not one that we take
 * @param mpan as it was written, which may be no valid MPAN
 */
public record Instruction(
        long id,
        long file,
        long line,
        Participant source,
        long number,
        String typeCode,
        @Nullable InstructionType type,
        @Nullable String mpan,
        @Nullable ParticipantId distributor,
        LocalDate significantDate) {
    public boolean isRefresh() {
        return distributor != null;
    }

    public boolean isFromCollector() {
        return source.role().equals(MarketRole.NHHDC);
    }

    /** Whose view it maintains. */
    public Viewer viewer() {
        return isFromCollector() ? new Viewer.Collector(source.id()) : Viewer.REGISTRATION_SERVICE;
    }

    /** NHH 3.4.3 b: a refresh's part for one Metering System, which is superseded like an appointment instruction. */
    public Instruction partFor(String system) {
        return new Instruction(
                id, file, line, source, number, typeCode, InstructionType.APPOINTMENT, system, null, significantDate);
    }

    public String subject() {
        return mpan == null ? Objects.requireNonNull(distributor).text() : mpan;
    }

    public String title() {
        return "Instruction " + number + " from " + source.id();
    }

    public String typeTitle() {
        return type == null ? "Unknown type " + typeCode : type.title();
    }

    public LedgerChange change(LedgerAction action, String detail) {
        return LedgerChange.of(action, detail).from(source).ofFile(file).ofInstruction(id, mpan);
    }

    /** How the ledger's entries about it begin. */
    public String heading() {
        return title() + " (" + typeCode + ", " + subject() + ")";
    }
}
