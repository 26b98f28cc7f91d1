package hhda.aggregation.check;

import hhda.standing.CheckThresholds;

/** How some Metering Systems' energy differs from one week and from two weeks before, counting those that had energy then. */
final class WeeklyChange {
    private long weekAgoWh;
    private long sinceWeekAgoWh;
    private long fortnightAgoWh;
    private long sinceFortnightAgoWh;

    void add(long wh, long weekAgo, long fortnightAgo) {
        if (weekAgo > 0) {
            weekAgoWh += weekAgo;
            sinceWeekAgoWh += wh - weekAgo;
        }
        if (fortnightAgo > 0) {
            fortnightAgoWh += fortnightAgo;
            sinceFortnightAgoWh += wh - fortnightAgo;
        }
    }

    boolean isFar(CheckThresholds thresholds) {
        return isFar(sinceWeekAgoWh, weekAgoWh, thresholds)
                && (fortnightAgoWh == 0 || isFar(sinceFortnightAgoWh, fortnightAgoWh, thresholds));
    }

    private static boolean isFar(long changeWh, long beforeWh, CheckThresholds thresholds) {
        return Math.abs(changeWh) > thresholds.movedWh()
                && Math.abs(changeWh) * 100 > beforeWh * thresholds.movedWeeklyPercent();
    }

    /** Today's figures with the change since a week ago taken out. */
    SupplierFigures asAWeekAgo(SupplierFigures today) {
        return new SupplierFigures(today.importWh() - sinceWeekAgoWh, today.exportWh(), today.systems());
    }
}
