package hhda.aggregation.settle;

import hhda.market.BmUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where a Metering System's figures go besides its Supplier's totals.
 *
 * @param unit its BM Unit, if it has a valid one and anything needs it
 * @param byUnit whether its GSP Group's totals are split by BM Unit
 * @param allocated the unit that an accepted allocation puts it in, whether or not that counts
 */
public record BmUnitAndReporting(
        @Nullable BmUnit unit,
        boolean byUnit,
        boolean toProvider,
        boolean toSvaa,
        @Nullable BmUnit allocated) {
    static final BmUnitAndReporting PLAIN = new BmUnitAndReporting(null, false, false, false, null);

    public boolean isReported() {
        return toProvider || toSvaa;
    }
}
