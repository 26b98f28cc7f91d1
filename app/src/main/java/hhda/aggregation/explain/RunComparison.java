package hhda.aggregation.explain;

import hhda.aggregation.Basis;
import hhda.aggregation.Run;
import hhda.aggregation.Summary;
import hhda.aggregation.Total;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.settle.Aggregator;
import hhda.aggregation.settle.Outcome;
import hhda.aggregation.settle.Position;
import hhda.exchange.WithdrawalStore;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Sql;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** Walks the two runs side by side, so that neither is held in memory. */
    private static List<Movement> movements(Sql sql, Run before, Run after, Progress progress) {
        Aggregator was = new Aggregator(sql, before.order(), before.basis());
        Aggregator is = new Aggregator(sql, after.order(), after.basis());
        // The later run's facts by the earlier run's rules tell what the facts changed from what the edition did.
        Aggregator byOldRules = new Aggregator(sql, after.order(), new Basis(after.knownAt(), before.edition()));
        Predicate<Position> inBoth = position ->
                before.order().covers(position.gspGroup()) && after.order().covers(position.gspGroup());
        Set<Long> withdrawn = new WithdrawalStore(sql).files(after.knownAt());
        List<Movement> movements = new ArrayList<>();
        was.forEachBeside(is, progress, (old, now) -> {
            Map<Total.Key, Long> shifts = Movement.shifts(old, now);
            if (shifts.isEmpty()) {
                return;
            }
            Mpan mpan = Objects.requireNonNullElse(old, now).mpan();
            Outcome between = before.edition() == after.edition()
                    ? now
                    : byOldRules.outcome(mpan).orElse(null);
            Set<Movement.Cause> causes = EnumSet.noneOf(Movement.Cause.class);
            if (!Movement.shifts(old, between).isEmpty()) {
                causes.addAll(Movement.causes(old, between, inBoth, withdrawn));
            }
            if (!Movement.shifts(between, now).isEmpty()) {
                causes.add(Movement.Cause.EDITION);
            }
            movements.add(new Movement(mpan, causes, shifts));
        });
        return movements;
    }

    public List<Movement> behind(Shift shift) {
        return movements.stream()
                .filter(movement -> movement.milliWh().keySet().stream().anyMatch(shift::holds))
                .toList();
    }
}
