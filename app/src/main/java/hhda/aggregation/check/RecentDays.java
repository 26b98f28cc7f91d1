package hhda.aggregation.check;

import hhda.consumption.DaySummaries;
import hhda.consumption.DaySummaryStore;
import hhda.market.Progress;
import hhda.store.Database;
import hhda.store.Parallel;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The totals and peaks of each settled Metering System's last fourteen days. A day with no data counts as zero. */
final class RecentDays {
    static final int DAYS = 14;

    /** By days back, counted from 0 for the day before, and then by the Metering System's place in the run. */
    private final List<OneDay> days;

    private RecentDays(List<OneDay> days) {
        this.days = days;
    }

    static RecentDays read(Database database, RunUnderCheck run, Progress progress) {
        long[] keys = run.observed().settled().stream()
                .mapToLong(system -> DaySummaries.key(system.mpan().core(), system.direction()))
                .toArray();
        List<LocalDate> dates =
                IntStream.rangeClosed(1, DAYS).mapToObj(run.day()::minusDays).toList();
        return new RecentDays(Parallel.map(dates, Parallel.COUNT, progress, (date, told) -> {
            told.at("Checking " + run.scope(), Progress.UNKNOWN);
            OneDay day = new OneDay(keys);
            database.scan(sql -> new DaySummaryStore(sql)
                    .forEach(date, run.basis().knownAt(), run.computation().settings(), day));
            return day;
        }));
    }

    long totalWh(int system, int daysBefore) {
        return (long) days.get(daysBefore - 1).totals[system] * DaySummaries.WH_IN_A_UNIT;
    }

    /** Fills two arrays with a Metering System's days, the latest first. */
    void copy(int system, long[] totalsWh, long[] peaksWh) {
        for (int back = 0; back < DAYS; back++) {
            OneDay day = days.get(back);
            totalsWh[back] = (long) day.totals[system] * DaySummaries.WH_IN_A_UNIT;
            peaksWh[back] = (long) day.peaks[system] * DaySummaries.WH_IN_A_UNIT;
        }
    }

    private static final class OneDay implements DaySummaries.Visitor {
        /** A file's Metering Systems come in order, so the next is nearly always within this many places. */
        private static final int NEAR = 16;

        private final long[] keys;
        private final int[] totals;
        private final int[] peaks;
        private int place;

        OneDay(long[] keys) {
            this.keys = keys;
            this.totals = new int[keys.length];
            this.peaks = new int[keys.length];
        }

        @Override
        public void visit(long key, int total, int peak) {
            if (keys.length == 0) {
                return;
            }
            if (key < keys[place] || key > keys[Math.min(place + NEAR, keys.length - 1)]) {
                int found = Arrays.binarySearch(keys, key);
                place = found >= 0 ? found : Math.max(0, -found - 2);
            }
            while (place < keys.length - 1 && keys[place + 1] <= key) {
                place++;
            }
            if (keys[place] == key) {
                totals[place] = total;
                peaks[place] = peak;
            }
        }
    }
}
