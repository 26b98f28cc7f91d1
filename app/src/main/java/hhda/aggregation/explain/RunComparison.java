package hhda.aggregation.explain;

import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.aggregation.settle.SystemOutcome;
import hhda.exchange.WithdrawalStore;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.SqlSession;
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
public record RunComparison(Run before, Run after, List<Shift> shifts, List<SystemMovement> movements) {
    /** One total as it was sent, in unrounded MWh for the day. */
    public record Shift(RunTotal.Key key, BigDecimal before, BigDecimal after) {
        public boolean holds(RunTotal.Key other) {
            return key.sentAs().equals(other.sentAs());
        }

        public BigDecimal change() {
            return after.subtract(before);
        }
    }

    public static RunComparison of(SqlSession sql, long first, long second, Progress progress) {
        RunStore store = new RunStore(sql);
        Run before = store.finished(first);
        Run after = store.finished(second);
        if (!before.scope().day().equals(after.scope().day())) {
            throw new Refusal("Only runs of one day can be compared: " + before.title() + "; " + after.title() + ".");
        }
        List<SystemMovement> movements = movements(sql, before, after, progress);
        TotalsSummary was = new TotalsSummary(store.totals(first));
        TotalsSummary is = new TotalsSummary(store.totals(second));
        SortedMap<String, RunTotal.Key> moved = new TreeMap<>();
        movements.forEach(movement -> movement.milliWh().keySet().forEach(key -> moved.put(key.sentAs(), key)));
        Map<String, TotalsSummary> old = byName(was);
        Map<String, TotalsSummary> now = byName(is);
        BiFunction<Map<String, TotalsSummary>, String, BigDecimal> figure = (totals, name) ->
                totals.getOrDefault(name, new TotalsSummary(List.of())).mwh(key -> true);
        return new RunComparison(
                before,
                after,
                moved.entrySet().stream()
                        .map(each -> new Shift(
                                each.getValue(), figure.apply(old, each.getKey()), figure.apply(now, each.getKey())))
                        .toList(),
                movements);
    }

    private static Map<String, TotalsSummary> byName(TotalsSummary summary) {
        return summary.by(RunTotal.Key::sentAs).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Walks the two runs side by side, so that neither is held in memory. */
    private static List<SystemMovement> movements(SqlSession sql, Run before, Run after, Progress progress) {
        DayAggregator was = new DayAggregator(sql, before.scope(), before.basis());
        DayAggregator is = new DayAggregator(sql, after.scope(), after.basis());
        // The later run's facts by the earlier run's rules tell what the facts changed from what the edition did.
        DayAggregator byOldRules =
                new DayAggregator(sql, after.scope(), new RunBasis(after.knownAt(), before.edition()));
        Predicate<RegistrationOnDay> inBoth = registered ->
                before.scope().covers(registered.gspGroup()) && after.scope().covers(registered.gspGroup());
        Set<Long> withdrawn = new WithdrawalStore(sql).files(after.knownAt());
        List<SystemMovement> movements = new ArrayList<>();
        was.forEachBeside(is, progress, (old, now) -> {
            Map<RunTotal.Key, Long> shifts = SystemMovement.shifts(old, now);
            if (shifts.isEmpty()) {
                return;
            }
            Mpan mpan = Objects.requireNonNullElse(old, now).mpan();
            SystemOutcome between = before.edition() == after.edition()
                    ? now
                    : byOldRules.outcome(mpan).orElse(null);
            Set<SystemMovement.Cause> causes = EnumSet.noneOf(SystemMovement.Cause.class);
            if (!SystemMovement.shifts(old, between).isEmpty()) {
                causes.addAll(SystemMovement.causes(old, between, inBoth, withdrawn));
            }
            if (!SystemMovement.shifts(between, now).isEmpty()) {
                causes.add(SystemMovement.Cause.EDITION);
            }
            movements.add(new SystemMovement(mpan, causes, shifts));
        });
        return movements;
    }

    public List<SystemMovement> behind(Shift shift) {
        return movements.stream()
                .filter(movement -> movement.milliWh().keySet().stream().anyMatch(shift::holds))
                .toList();
    }
}
