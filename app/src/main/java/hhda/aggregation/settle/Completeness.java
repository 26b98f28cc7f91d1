package hhda.aggregation.settle;

import hhda.aggregation.Basis;
import hhda.aggregation.RunOrder;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.store.Sql;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How many of the Metering Systems that a run would settle on a day have data of each quality. */
public record Completeness(LocalDate day, Map<MeteredDay.Quality, Integer> counts) {
    public static Completeness of(Sql sql, LocalDate day) {
        Map<MeteredDay.Quality, Integer> counts = new EnumMap<>(MeteredDay.Quality.class);
        new Aggregator(sql, new RunOrder(new SettlementDay(day), SettlementCode.II, List.of()), Basis.NOW)
                .forEach(Progress.NONE, outcome -> {
                    if (outcome instanceof Outcome.Settled settled) {
                        counts.merge(settled.periods().quality(), 1, Integer::sum);
                    }
                });
        return new Completeness(day, counts);
    }

    public int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
