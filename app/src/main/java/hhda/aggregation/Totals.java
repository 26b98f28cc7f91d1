package hhda.aggregation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Exact sums of settled energy and its losses, by everything that a flow can be split by. */
final class Totals {
    private final int periods;
    private final Map<Total.Key, Series> sums = new HashMap<>();

    Totals(int periods) {
        this.periods = periods;
    }

    /** Adds values under a Metering System's classes, factors and BM Unit. */
    void add(Outcome.Settled system, Periods values) {
        int index = 0;
        // Flags come in long runs, so look the classes up once for each run and not for each period.
        while (index < periods && values.has(index)) {
            boolean estimated = values.isEstimated(index);
            Series energy = sums.computeIfAbsent(system.key(estimated, false), key -> new Series(periods));
            Series loss = sums.computeIfAbsent(system.key(estimated, true), key -> new Series(periods));
            for (; index < periods && values.has(index) && values.isEstimated(index) == estimated; index++) {
                energy.add(index, Math.multiplyExact(values.wh(index), 1000L));
                loss.add(index, system.terms().lossMilliWh(index, values.wh(index)));
            }
        }
    }

    List<Total> list() {
        return sums.entrySet().stream()
                .map(each -> new Total(each.getKey(), each.getValue()))
                .sorted(Comparator.comparing(Total::key, Total.Key.ORDER))
                .toList();
    }
}
