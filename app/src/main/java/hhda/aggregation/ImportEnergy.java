package hhda.aggregation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Import energy without losses, split by whether its data was actual. Defaults are among the estimates. */
public record ImportEnergy(long actualWh, long estimatedWh) {
    public static final ImportEnergy NONE = new ImportEnergy(0, 0);
    private static final int WH_PLACES = 6;
    private static final int PERCENT_PLACES = 2;

    public static ImportEnergy of(long wh, boolean estimated) {
        return estimated ? new ImportEnergy(0, wh) : new ImportEnergy(wh, 0);
    }

    public ImportEnergy plus(ImportEnergy other) {
        return new ImportEnergy(Math.addExact(actualWh, other.actualWh), Math.addExact(estimatedWh, other.estimatedWh));
    }

    /** What it would be if actual data replaced some of the estimates, and bore them out. */
    public ImportEnergy withActualFor(long wh) {
        return new ImportEnergy(actualWh + wh, estimatedWh - wh);
    }

    public long totalWh() {
        return actualWh + estimatedWh;
    }

    public BigDecimal actualMwh() {
        return mwh(actualWh);
    }

    public BigDecimal estimatedMwh() {
        return mwh(estimatedWh);
    }

    /** Rounded as a figure that goes to Settlement is. */
    public static BigDecimal mwh(long wh) {
        return TotalsSummary.rounded(BigDecimal.valueOf(wh, WH_PLACES));
    }

    /** Null where there is no energy to take a share of. */
    public @Nullable BigDecimal percentActual() {
        if (totalWh() == 0) {
            return null;
        }
        return BigDecimal.valueOf(actualWh)
                .movePointRight(2)
                .divide(BigDecimal.valueOf(totalWh()), PERCENT_PLACES, RoundingMode.HALF_UP);
    }

    /** How much more must be actual to reach a percentage. It is exact, so a share that only rounds up to it falls short. */
    public long shortfallWh(BigDecimal percent) {
        long neededWh = BigDecimal.valueOf(totalWh())
                .multiply(percent)
                .movePointLeft(2)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        return Math.max(0, neededWh - actualWh);
    }
}
