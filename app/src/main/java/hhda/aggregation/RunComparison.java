package hhda.aggregation;

import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Sql;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How two runs of one day differ: the totals that moved, from what each run stored, and the Metering Systems that moved them. */
public record RunComparison(Run before, Run after, List<Shift> shifts, List<Movement> movements) {
    /** One total as it was sent, in unrounded MWh for the day. */
    public record Shift(Total.Key key, BigDecimal before, BigDecimal after) {
        public boolean holds(Total.Key other) {
            return key.sentAs().equals(other.sentAs());
        }

        public BigDecimal change() {
            return after.subtract(before);
        }
    }

    public static RunComparison of(Sql sql, long first, long second, Progress progress) {
        RunStore store = new RunStore(sql);
        Run before = store.finished(first);
        Run after = store.finished(second);
        if (!before.order().day().equals(after.order().day())) {
            throw new Refusal("Only runs of one day can be compared: " + before.title() + "; " + after.title() + ".");
        }
        List<Movement> movements = movements(sql, before, after, progress);
        Summary was = new Summary(store.totals(first));
        Summary is = new Summary(store.totals(second));
        SortedMap<String, Total.Key> moved = new TreeMap<>();
        movements.forEach(movement -> movement.milliWh().keySet().forEach(key -> moved.put(key.sentAs(), key)));
        Map<String, Summary> old = byName(was);
        Map<String, Summary> now = byName(is);
        BiFunction<Map<String, Summary>, String, BigDecimal> figure = (totals, name) ->
                totals.getOrDefault(name, new Summary(List.of())).mwh(key -> true);
        return new RunComparison(
                before,
                after,
                moved.entrySet().stream()
                        .map(each -> new Shift(
                                each.getValue(), figure.apply(old, each.getKey()), figure.apply(now, each.getKey())))
                        .toList(),
                movements);
    }

    private static Map<String, Summary> byName(Summary summary) {
        return summary.by(Total.Key::sentAs).stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Walks one run and looks each Metering System up in the other, so that neither is held in memory. */
    private static List<Movement> movements(Sql sql, Run before, Run after, Progress progress) {
        Aggregator was = new Aggregator(sql, before.order(), before.knownAt());
        Aggregator is = new Aggregator(sql, after.order(), after.knownAt());
        Predicate<Position> inBoth = position ->
                before.order().covers(position.gspGroup()) && after.order().covers(position.gspGroup());
        List<Movement> movements = new ArrayList<>();
        Set<Mpan> seen = new HashSet<>();
        was.forEach(progress, outcome -> {
            seen.add(outcome.mpan());
            Movement.between(outcome.mpan(), outcome, is.outcome(outcome.mpan()).orElse(null), inBoth)
                    .ifPresent(movements::add);
        });
        is.forEach(progress, outcome -> {
            if (!seen.contains(outcome.mpan())) {
                Movement.between(outcome.mpan(), null, outcome, inBoth).ifPresent(movements::add);
            }
        });
        movements.sort(Comparator.comparing(Movement::mpan));
        return movements;
    }

    public List<Movement> behind(Shift shift) {
        return movements.stream()
                .filter(movement -> movement.milliWh().keySet().stream().anyMatch(shift::holds))
                .toList();
    }
}
