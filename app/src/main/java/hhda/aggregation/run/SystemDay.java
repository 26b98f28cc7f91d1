package hhda.aggregation.run;

import hhda.aggregation.RunFinding;
import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.aggregation.settle.SystemOutcome;
import hhda.consumption.ConsumptionVersion;
import hhda.market.Direction;
import hhda.market.Mpan;
import org.jspecify.annotations.Nullable;

/**
 * What the checks need to know of one settled Metering System. It is kept for all of them, so it holds no values.
 *
 * @param complete whether a collector sent a value for every period
 * @param peakPeriod the period of its largest value, counted from 1
 * @param file the file that its largest value came in; null if it had no data
 */
public record SystemDay(
        Mpan mpan,
        RegistrationOnDay registered,
        Direction direction,
        long meteredWh,
        long defaultWh,
        boolean complete,
        long peakWh,
        int peakPeriod,
        @Nullable Long file) {
    static SystemDay of(SystemOutcome.Settled settled) {
        PeriodValues values = settled.periods();
        int peak = values.peakIndex();
        ConsumptionVersion source = values.source(peak);
        return new SystemDay(
                settled.mpan(),
                settled.registered(),
                settled.parameters().lossClass().direction(),
                values.meteredWh(),
                values.defaultWh(),
                values.source(values.size() - 1) != null,
                source == null ? 0 : Math.abs(values.wh(peak)),
                peak + 1,
                source == null ? null : source.delivery().file());
    }

    public long settledWh() {
        return meteredWh + defaultWh;
    }

    public RunFinding.Cause cause() {
        return new RunFinding.Cause(
                registered.gspGroup(), registered.supplier(), registered.collector(), mpan, file, null);
    }
}
