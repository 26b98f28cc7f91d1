package hhda.aggregation.check;

import hhda.standing.CheckThresholds;
import java.util.Arrays;
import java.util.Optional;

/**
 * Judges one Metering System's day against its recent days. The measure of a high day is the second highest of them, and
 * at most twice their median, so that wrong days among them do not hide the next.
 */
final class PlausibilityRules {
    /** With fewer days than this, a weekend may be all that is known, so the limit for a day is doubled. */
    private static final int ENOUGH_DAYS = 4;

    private static final int DAY_MARGIN_IN_PERIOD_MARGINS = 4;
    private static final int DAYS_WITHOUT_A_ZERO = 7;

    private final long dayFactorInTenths;
    private final long leastWh;

    enum Fault {
        HIGH_DAY,
        HIGH_PERIOD,
        ZERO_DAY,
        ABOVE_CLASS
    }

    /** What is wrong, and what would have been usual: for a day, or for a period if the fault is a period's. */
    record Verdict(Fault fault, long usualWh) {}

    PlausibilityRules(CheckThresholds thresholds) {
        this.dayFactorInTenths = thresholds.dayFactor().movePointRight(1).longValueExact();
        this.leastWh = thresholds.leastWh();
    }

    /**
     * Judges a day that has some energy. The arrays have the latest day first, with zero for a day with no data.
     *
     * @param classLimitWh the most that a period can plausibly hold, for a Metering System with no recent energy
     */
    Optional<Verdict> judge(long totalWh, long peakWh, long[] recentTotals, long[] recentPeaks, long classLimitWh) {
        if (isClearlyUsual(totalWh, recentTotals) && isClearlyUsual(peakWh, recentPeaks)) {
            return Optional.empty();
        }
        long[] totals = aboveZero(recentTotals);
        long[] peaks = aboveZero(recentPeaks);
        if (totals.length == 0 || peaks.length == 0) {
            return peakWh > classLimitWh ? Optional.of(new Verdict(Fault.ABOVE_CLASS, classLimitWh)) : Optional.empty();
        }
        long dayFactor = totals.length < ENOUGH_DAYS ? 2 * dayFactorInTenths : dayFactorInTenths;
        boolean highDay = exceeds(totalWh, high(totals), dayFactor, DAY_MARGIN_IN_PERIOD_MARGINS * leastWh);
        boolean highPeriod = exceeds(peakWh, high(peaks), 2 * dayFactorInTenths, leastWh);
        boolean onePeriodExplainsIt = totalWh - peakWh <= high(totals);
        if (highPeriod && (onePeriodExplainsIt || !highDay)) {
            return Optional.of(new Verdict(Fault.HIGH_PERIOD, median(peaks)));
        }
        return highDay ? Optional.of(new Verdict(Fault.HIGH_DAY, median(totals))) : Optional.empty();
    }

    /** Judges a whole day of zeros. One zero day just before it is passed over, but a meter that often reads zero is left alone. */
    Optional<Verdict> judgeZero(long[] recentTotals) {
        int first = recentTotals[0] == 0 ? 1 : 0;
        if (recentTotals[first] <= leastWh || recentTotals[first + 1] <= leastWh) {
            return Optional.empty();
        }
        int oldest = recentTotals.length - 1;
        while (recentTotals[oldest] == 0) {
            oldest--;
        }
        for (int back = first; back < Math.min(oldest, first + DAYS_WITHOUT_A_ZERO); back++) {
            if (recentTotals[back] == 0) {
                return Optional.empty();
            }
        }
        return Optional.of(new Verdict(Fault.ZERO_DAY, median(aboveZero(recentTotals))));
    }

    /** Nearly every day is within the limit of most of its recent days, which spares sorting them. */
    private boolean isClearlyUsual(long wh, long[] recent) {
        int withEnergy = 0;
        int near = 0;
        for (long other : recent) {
            withEnergy += other > 0 ? 1 : 0;
            near += other > 0 && wh * 10 <= other * dayFactorInTenths ? 1 : 0;
        }
        return near >= 2 && 2 * near > withEnergy;
    }

    private static boolean exceeds(long wh, long highWh, long factorInTenths, long marginWh) {
        return wh * 10 > highWh * factorInTenths && wh - highWh > marginWh;
    }

    /** In rising order. */
    private static long[] aboveZero(long[] values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        int first = 0;
        while (first < sorted.length && sorted[first] == 0) {
            first++;
        }
        return Arrays.copyOfRange(sorted, first, sorted.length);
    }

    private static long high(long[] rising) {
        long top = rising[rising.length - (rising.length < ENOUGH_DAYS ? 1 : 2)];
        return Math.min(top, 2 * median(rising));
    }

    private static long median(long[] rising) {
        return rising[(rising.length - 1) / 2];
    }
}
