package hhda.aggregation.timetable;

import hhda.aggregation.SentRun;
import hhda.consumption.ConsumptionStore;
import hhda.market.SettlementCode;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.archive.Archive;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the timetable's first Settlement Day. Earlier days were run by whatever system came before this workspace. */
final class TimetableStart {
    private TimetableStart() {}

    /** Empty until a setting names the day, or some day has data for half of the energised Metering Systems. */
    static Optional<LocalDate> find(SqlSession sql, Settings settings, List<SentRun> sentRuns, List<Archive> archives) {
        if (settings.timetableFrom().isPresent()) {
            return settings.timetableFrom();
        }
        List<LocalDate> candidates = new ArrayList<>();
        firstDayHalfCovered(sql).ifPresent(candidates::add);
        // An archived day's data cannot be counted, but its final run shows that the timetable had begun.
        for (Archive archive : archives) {
            for (SentRun run : sentRuns) {
                if (run.code() == SettlementCode.RF && archive.days().contains(run.day())) {
                    candidates.add(run.day());
                }
            }
        }
        return candidates.stream().min(Comparator.naturalOrder());
    }

    private static Optional<LocalDate> firstDayHalfCovered(SqlSession sql) {
        TimetableStore store = new TimetableStore(sql);
        ConsumptionStore consumption = new ConsumptionStore(sql);
        List<TimetableStore.EnergisedSystems> energised = store.energisedSystems();
        Optional<LocalDate> next = consumption.firstDay();
        while (next.isPresent()) {
            LocalDate day = next.get();
            int expected = energised.stream()
                    .filter(systems -> systems.days().contains(day))
                    .mapToInt(TimetableStore.EnergisedSystems::count)
                    .sum();
            if (expected > 0 && 2L * store.countEnergisedWithData(day) >= expected) {
                return next;
            }
            next = consumption.dayAfter(day, Ledger.NOW);
        }
        return Optional.empty();
    }
}
