package hhda.report.timeliness;

import hhda.aggregation.SentRun;
import hhda.aggregation.timetable.Timetable;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.report.ReportSources;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Times the timetable's runs. A slot is met when runs that cover every GSP Group first have all their files collected. */
final class RunTimeLimit {
    /** The first release's estimates, in working days. A run that it sent in time by them stays on time. */
    private static final Map<SettlementCode, Integer> FIRST_RELEASE_DAYS = Map.of(
            SettlementCode.II,
            4,
            SettlementCode.SF,
            14,
            SettlementCode.R1,
            33,
            SettlementCode.R2,
            78,
            SettlementCode.R3,
            148,
            SettlementCode.RF,
            286);

    private final Timetable timetable;
    private final DeadlineCalculator deadlines;
    private final Map<Long, Instant> collected;
    private final Map<Long, Instant> sentByFirstRelease;

    private RunTimeLimit(SqlSession sql, DeadlineCalculator deadlines) {
        this.timetable = new Timetable(sql);
        this.deadlines = deadlines;
        this.collected = TimingStore.runsCollected(sql);
        this.sentByFirstRelease = TimingStore.sentByFirstRelease(sql);
    }

    static void forEach(ReportSources sources, DeadlineCalculator deadlines, Consumer<TimedTask> action) {
        sources.database().scan(sql -> {
            RunTimeLimit limit = new RunTimeLimit(sql, deadlines);
            Timetable.slots(sql, SettlementDay.dateAt(sources.now()))
                    .forEach(slot -> action.accept(limit.taskOf(slot)));
        });
    }

    private TimedTask taskOf(Timetable.Slot slot) {
        String subject = slot.scope() + (slot.estimated() ? " (estimated deadline)" : "");
        for (SentRun run : slot.sent()) {
            Instant sent = sentByFirstRelease.get(run.number());
            if (sent != null && run.isOfEveryGroup() && !sent.isAfter(firstReleaseDeadline(slot))) {
                return new TimedTask(subject, firstReleaseDeadline(slot), sent);
            }
        }
        return new TimedTask(subject, slot.dueBy(), firstCovered(slot));
    }

    private Instant firstReleaseDeadline(Timetable.Slot slot) {
        if (!slot.estimated()) {
            return DeadlineCalculator.endOf(slot.deadline());
        }
        return DeadlineCalculator.endOf(
                deadlines.calendar().after(slot.day(), Objects.requireNonNull(FIRST_RELEASE_DAYS.get(slot.code()))));
    }

    /** Null while some GSP Group has no run whose files have all gone. */
    private @Nullable Instant firstCovered(Timetable.Slot slot) {
        List<SentRun> gone = slot.sent().stream()
                .filter(run -> collected.containsKey(run.number()))
                .sorted(Comparator.comparing(run -> Objects.requireNonNull(collected.get(run.number()))))
                .toList();
        for (int count = 1; count <= gone.size(); count++) {
            if (timetable.coveredAsSent(gone.subList(0, count))) {
                return collected.get(gone.get(count - 1).number());
            }
        }
        return null;
    }
}
