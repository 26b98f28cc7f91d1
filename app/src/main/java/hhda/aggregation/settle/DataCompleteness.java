package hhda.aggregation.settle;

import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How many of the Metering Systems that a run would settle on a day have data of each quality. */
public record DataCompleteness(LocalDate day, Map<MeteredDay.Quality, Integer> counts) {
    public static DataCompleteness of(SqlSession sql, LocalDate day) {
        Map<MeteredDay.Quality, Integer> counts = new EnumMap<>(MeteredDay.Quality.class);
        new DayAggregator(sql, new RunScope(new SettlementDay(day), SettlementCode.II, List.of()), RunBasis.NOW)
                .forEach(Progress.NONE, outcome -> {
                    if (outcome instanceof SystemOutcome.Settled settled) {
                        counts.merge(settled.periods().quality(), 1, Integer::sum);
                    }
                });
        return new DataCompleteness(day, counts);
    }

    public int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
