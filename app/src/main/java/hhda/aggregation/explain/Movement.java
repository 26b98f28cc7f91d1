package hhda.aggregation.explain;

import hhda.aggregation.Series;
import hhda.aggregation.Total;
import hhda.aggregation.settle.Outcome;
import hhda.aggregation.settle.Periods;
import hhda.aggregation.settle.Position;
import hhda.aggregation.settle.Totals;
import hhda.consumption.Version;
import hhda.market.Mpan;
import hhda.market.Words;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One Metering System that counts differently in two runs.
 *
 * @param milliWh for each total that it moved, the day's change; zero where only its shape or its count changed
 */
public record Movement(Mpan mpan, Set<Cause> causes, Map<Total.Key, Long> milliWh) {
    public enum Cause {
        REVISED_DATA("revised data"),
        DEFAULT_REPLACED("a default replaced by data"),
        WITHDRAWN("its data was withdrawn"),
        REGISTRATION("its registration changed"),
        LOSS_FACTOR("loss factors changed"),
        BM_UNIT("its BM Unit changed"),
        STANDING("standing data or a setting changed"),
        COVERAGE("only one run covers its GSP Group"),
        EDITION("the edition of the rules changed");

        private final String phrase;

        Cause(String phrase) {
            this.phrase = phrase;
        }

        public String phrase() {
            return phrase;
        }
    }

    /** For each total in which two outcomes of one Metering System count differently, the day's change. */
    static Map<Total.Key, Long> shifts(@Nullable Outcome before, @Nullable Outcome after) {
        if (before instanceof Outcome.Settled first
                && after instanceof Outcome.Settled second
                && areAlike(first, second)) {
            return Map.of();
        }
        Map<Total.Key, Series> was = sums(before);
        Map<Total.Key, Series> is = sums(after);
        Map<Total.Key, Long> moved = new HashMap<>();
        Stream.concat(was.keySet().stream(), is.keySet().stream())
                .filter(key -> !Objects.equals(was.get(key), is.get(key)))
                .forEach(key -> moved.put(key, total(is.get(key)) - total(was.get(key))));
        return moved;
    }

    /** Most Metering Systems do not move, and this spares summing them. */
    private static boolean areAlike(Outcome.Settled first, Outcome.Settled second) {
        return first.periods().hasSameValues(second.periods())
                && first.position().equals(second.position())
                && first.routing().equals(second.routing())
                && first.terms().equals(second.terms());
    }

    private static long total(@Nullable Series series) {
        return series == null ? 0 : series.totalMilliWh();
    }

    private static Map<Total.Key, Series> sums(@Nullable Outcome outcome) {
        if (!(outcome instanceof Outcome.Settled settled)) {
            return Map.of();
        }
        Totals totals = new Totals(settled.periods().size());
        totals.add(settled, settled.periods());
        return totals.list().stream().collect(Collectors.toMap(Total::key, Total::series));
    }

    /**
     * Why two outcomes by one edition differ.
     *
     * @param withdrawn the files that stood withdrawn at the later
     */
    static Set<Cause> causes(
            @Nullable Outcome before, @Nullable Outcome after, Predicate<Position> inBothRuns, Set<Long> withdrawn) {
        Optional<Position> was = Outcome.positionOf(before);
        Optional<Position> is = Outcome.positionOf(after);
        if (was.isEmpty() || is.isEmpty()) {
            return Set.of(was.or(() -> is).filter(inBothRuns).isPresent() ? Cause.REGISTRATION : Cause.COVERAGE);
        }
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        if (!was.equals(is)) {
            causes.add(Cause.REGISTRATION);
        }
        if (before instanceof Outcome.Settled first && after instanceof Outcome.Settled second) {
            causes.addAll(bothSettled(first, second, withdrawn));
        } else if (causes.isEmpty()) {
            // One run settled it. The other excluded it, or found it de-energised with nothing to settle.
            Outcome other = before instanceof Outcome.Settled ? after : before;
            causes.add(
                    other instanceof Outcome.Excluded excluded
                            ? (excluded.forBmUnit() ? Cause.BM_UNIT : Cause.STANDING)
                            : Cause.REVISED_DATA);
        }
        return causes.isEmpty() ? Set.of(Cause.STANDING) : causes;
    }

    private static Set<Cause> bothSettled(Outcome.Settled before, Outcome.Settled after, Set<Long> withdrawn) {
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        Periods was = before.periods();
        Periods is = after.periods();
        for (int i = 0; i < was.size(); i++) {
            Version old = was.source(i);
            Version now = is.source(i);
            boolean differs = was.wh(i) != is.wh(i) || was.isEstimated(i) != is.isEstimated(i);
            if (differs && old != null && withdrawn.contains(old.delivery().file())) {
                causes.add(Cause.WITHDRAWN);
            } else if (now != null && old == null) {
                causes.add(was.isDefaulted() ? Cause.DEFAULT_REPLACED : Cause.REVISED_DATA);
            } else if (differs
                    && now != null
                    && old != null
                    && now.delivery().file() != old.delivery().file()) {
                causes.add(Cause.REVISED_DATA);
            }
        }
        if (before.position().lossClass().equals(after.position().lossClass())
                && !before.terms().factors().equals(after.terms().factors())) {
            causes.add(Cause.LOSS_FACTOR);
        }
        if (before.position().equals(after.position())
                && !Objects.equals(
                        before.key(false, false).bmUnit(),
                        after.key(false, false).bmUnit())) {
            causes.add(Cause.BM_UNIT);
        }
        return causes;
    }

    public BigDecimal mwh(Predicate<Total.Key> of) {
        return milliWh.entrySet().stream()
                .filter(each -> of.test(each.getKey()))
                .map(each -> Series.toMwh(each.getValue()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String why() {
        return Words.capitalise(
                Words.list(causes.stream().sorted().map(Cause::phrase).toList()));
    }
}
