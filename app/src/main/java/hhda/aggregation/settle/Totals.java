package hhda.aggregation.settle;

import hhda.aggregation.Series;
import hhda.aggregation.Total;
import hhda.market.LossClassId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Exact sums of settled energy and its losses, by everything that a flow can be split by. */
public final class Totals {
    private final int periods;
    private final Map<Alike, Sum> sums = new HashMap<>();

    /** Metering Systems that go to the same totals with the same factors, so that losses can be worked out on their sum. */
    private record Alike(
            String gspGroup,
            String supplier,
            @Nullable String unit,
            String measurementClass,
            LossClassId lossClass,
            boolean estimated) {}

    private record Sum(Total.Key energy, Total.Key loss, Terms terms, Series wh) {}

    public Totals(int periods) {
        this.periods = periods;
    }

    /** Adds values under a Metering System's classes, factors and BM Unit. */
    public void add(Outcome.Settled system, Periods values) {
        long estimated = values.estimated();
        add(system, values, values.held() & estimated, true);
        add(system, values, values.held() & ~estimated, false);
    }

    private void add(Outcome.Settled system, Periods values, long chosen, boolean estimated) {
        if (chosen == 0) {
            return;
        }
        Position at = system.position();
        Series wh = sums.computeIfAbsent(
                        new Alike(
                                at.gspGroup(),
                                at.supplier(),
                                system.routing().byUnit() ? system.routing().unit() : null,
                                at.measurementClass(),
                                at.lossClass(),
                                estimated),
                        alike -> new Sum(
                                system.key(estimated, false),
                                system.key(estimated, true),
                                system.terms(),
                                new Series(periods)))
                .wh();
        for (int index = 0; index < periods; index++) {
            if ((chosen >>> index & 1) != 0) {
                wh.add(index, values.wh(index));
            }
        }
    }

    public void add(Totals other) {
        other.sums.forEach((alike, sum) -> sums.merge(alike, sum, (ours, theirs) -> {
            ours.wh().add(theirs.wh());
            return ours;
        }));
    }

    public List<Total> list() {
        Map<Total.Key, Series> totals = new HashMap<>();
        for (Sum sum : sums.values()) {
            totals.merge(sum.energy(), sum.wh().map((index, wh) -> Math.multiplyExact(wh, 1000L)), Series::add);
            totals.merge(sum.loss(), sum.wh().map(sum.terms()::lossMilliWh), Series::add);
        }
        return totals.entrySet().stream()
                .map(each -> new Total(each.getKey(), each.getValue()))
                .sorted(Comparator.comparing(Total::key, Total.Key.ORDER))
                .toList();
    }
}
