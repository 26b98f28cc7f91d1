package hhda.aggregation.settle;

import hhda.standing.ComponentClasses;
import hhda.standing.LossClass;
import hhda.standing.StandingRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What standing data says about one measurement class and loss factor class on the day. Many Metering Systems share one.
 *
 * @param classes null if no consumption component class fits
 * @param defaultWh null if the measurement class has no default EAC
 * @param factors in thousandths, for each period
 * @param factorFile the D0265 that they came in; null if none is held and they are assumed
 * @param standIns each definition that is used although it is not in force on the day
 */
public record ClassParameters(
        LossClass lossClass,
        @Nullable ComponentClasses classes,
        @Nullable Long defaultWh,
        List<Integer> factors,
        @Nullable Long factorFile,
        List<StandingRow> standIns) {
    /** A period's loss in milliwatt-hours, which is exact: Wh times thousandths. */
    public long lossMilliWh(int index, long wh) {
        return Math.multiplyExact(wh, factors.get(index) - 1000L);
    }
}
