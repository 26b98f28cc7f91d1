package hhda.workspace;

import hhda.aggregation.Run;
import hhda.aggregation.SentRun;
import hhda.aggregation.overtaken.FigureChanges;
import hhda.aggregation.timetable.Timetable;
import hhda.aggregation.timetable.TimetableStore;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What Settlement is owed, and which sent runs have been overtaken. */
public final class TimetableService {
    private final WorkspaceServices services;

    TimetableService(WorkspaceServices services) {
        this.services = services;
    }

    /** Every slot, by deadline. One whose runs have been overtaken is owed again until its deadline has passed. */
    public List<Timetable.Slot> slots() {
        Instant now = services.host.clock().instant();
        LocalDate today = SettlementDay.dateAt(now);
        Predicate<Timetable.Slot> canBeOwedAgain =
                slot -> slot.covered() && !slot.deadline().isBefore(today) && !slot.hasPassed(now);
        List<Timetable.Slot> slots = services.timetable.get();
        List<SentRun> runs = slots.stream()
                .filter(canBeOwedAgain)
                .flatMap(slot -> slot.standingRuns().stream())
                .toList();
        Map<Long, FigureChanges> changes =
                services.database.read(sql -> services.overtakenRuns.among(sql, runs, Progress.NONE));
        if (changes.isEmpty()) {
            return slots;
        }
        return slots.stream()
                .map(slot -> canBeOwedAgain.test(slot) ? slot.withChanges(changes) : slot)
                .toList();
    }

    /** The numbers of all the sent runs whose figures would now differ. */
    public Set<Long> overtakenRuns(Progress progress) {
        return services.database.read(sql -> services.overtakenRuns
                .among(sql, new TimetableStore(sql).sentRuns(), progress)
                .keySet());
    }

    /** Only a run that was sent can be overtaken. */
    public FigureChanges changesSince(Run run, Progress progress) {
        if (run.state() != Run.State.DONE) {
            return FigureChanges.NONE;
        }
        return services.database
                .read(sql -> services.overtakenRuns.among(sql, List.of(SentRun.of(run)), progress))
                .getOrDefault(run.number(), FigureChanges.NONE);
    }
}
