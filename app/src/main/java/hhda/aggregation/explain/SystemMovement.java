package hhda.aggregation.explain;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunTotal;
import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.aggregation.settle.SystemOutcome;
import hhda.aggregation.settle.TotalsAccumulator;
import hhda.consumption.ConsumptionVersion;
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
public record SystemMovement(Mpan mpan, Set<Cause> causes, Map<RunTotal.Key, Long> milliWh) {
    public enum Cause {
        REVISED_DATA("revised data"),
        DEFAULT_REPLACED("a default replaced by data"),
        WITHDRAWN("its data was withdrawn"),
        REGISTRATION("its registration changed"),
        LOSS_FACTOR("loss factors changed"),
        BM_UNIT("its BM Unit changed"),
        STANDING("standing data or a setting changed"),
        COVERAGE("only one run covers its GSP Group"),
        EDITION("the edition of the rules changed"),
        REPORTING("the reporting of single Metering Systems changed"),
        DISCONNECTION("disconnection volumes changed");

        private final String phrase;

        Cause(String phrase) {
            this.phrase = phrase;
        }

        public String phrase() {
            return phrase;
        }
    }

    /** For each total in which two outcomes of one Metering System count differently, the day's change. */
    public static Map<RunTotal.Key, Long> shifts(@Nullable SystemOutcome before, @Nullable SystemOutcome after) {
        if (before instanceof SystemOutcome.Settled first
                && after instanceof SystemOutcome.Settled second
                && areAlike(first, second)) {
            return Map.of();
        }
        Map<RunTotal.Key, PeriodSums> was = sums(before);
        Map<RunTotal.Key, PeriodSums> is = sums(after);
        Map<RunTotal.Key, Long> moved = new HashMap<>();
        Stream.concat(was.keySet().stream(), is.keySet().stream())
                .filter(key -> !Objects.equals(was.get(key), is.get(key)))
                .forEach(key -> moved.put(key, total(is.get(key)) - total(was.get(key))));
        return moved;
    }

    /** Most Metering Systems do not move, and this spares summing them. */
    private static boolean areAlike(SystemOutcome.Settled first, SystemOutcome.Settled second) {
        return first.periods().hasSameValues(second.periods())
                && first.registered().equals(second.registered())
                && first.reporting().equals(second.reporting())
                && first.parameters().equals(second.parameters());
    }

    private static long total(@Nullable PeriodSums series) {
        return series == null ? 0 : series.totalMilliWh();
    }

    private static Map<RunTotal.Key, PeriodSums> sums(@Nullable SystemOutcome outcome) {
        if (!(outcome instanceof SystemOutcome.Settled settled)) {
            return Map.of();
        }
        TotalsAccumulator totals = new TotalsAccumulator(settled.periods().size());
        totals.add(settled, settled.periods());
        return totals.list().stream().collect(Collectors.toMap(RunTotal::key, RunTotal::series));
    }

    /**
     * Why two outcomes by one edition differ.
     *
     * @param withdrawn the files that stood withdrawn at the later
     */
    public static Set<Cause> causes(
            @Nullable SystemOutcome before,
            @Nullable SystemOutcome after,
            Predicate<RegistrationOnDay> inBothRuns,
            Set<Long> withdrawn) {
        Optional<RegistrationOnDay> was = SystemOutcome.positionOf(before);
        Optional<RegistrationOnDay> is = SystemOutcome.positionOf(after);
        if (was.isEmpty() || is.isEmpty()) {
            return Set.of(was.or(() -> is).filter(inBothRuns).isPresent() ? Cause.REGISTRATION : Cause.COVERAGE);
        }
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        if (!was.equals(is)) {
            causes.add(Cause.REGISTRATION);
        }
        if (before instanceof SystemOutcome.Settled first && after instanceof SystemOutcome.Settled second) {
            causes.addAll(bothSettled(first, second, withdrawn));
        } else if (causes.isEmpty()) {
            // One run settled it. The other excluded it, or found it de-energised with nothing to settle.
            SystemOutcome other = before instanceof SystemOutcome.Settled ? after : before;
            if (other instanceof SystemOutcome.Excluded excluded) {
                causes.add(excluded.forBmUnit() ? Cause.BM_UNIT : Cause.STANDING);
            } else {
                causes.add(Cause.REVISED_DATA);
            }
        }
        return causes.isEmpty() ? Set.of(Cause.STANDING) : causes;
    }

    private static Set<Cause> bothSettled(
            SystemOutcome.Settled before, SystemOutcome.Settled after, Set<Long> withdrawn) {
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        PeriodValues was = before.periods();
        PeriodValues is = after.periods();
        for (int index = 0; index < was.size(); index++) {
            causeInPeriod(was, is, index, withdrawn).ifPresent(causes::add);
        }
        if (before.registered().lossClass().equals(after.registered().lossClass())
                && !before.parameters().factors().equals(after.parameters().factors())) {
            causes.add(Cause.LOSS_FACTOR);
        }
        if (before.registered().equals(after.registered())
                && !Objects.equals(
                        before.key(false, false).bmUnit(),
                        after.key(false, false).bmUnit())) {
            causes.add(Cause.BM_UNIT);
        }
        return causes;
    }

    private static Optional<Cause> causeInPeriod(PeriodValues was, PeriodValues is, int index, Set<Long> withdrawn) {
        ConsumptionVersion old = was.source(index);
        ConsumptionVersion now = is.source(index);
        if (old == null) {
            return now == null ? Optional.empty() : Optional.of(causeOfNewValue(was));
        }
        if (was.wh(index) == is.wh(index) && was.isEstimated(index) == is.isEstimated(index)) {
            return Optional.empty();
        }
        if (withdrawn.contains(old.delivery().file())) {
            return Optional.of(Cause.WITHDRAWN);
        }
        boolean fromAnotherFile =
                now != null && now.delivery().file() != old.delivery().file();
        return fromAnotherFile ? Optional.of(Cause.REVISED_DATA) : Optional.empty();
    }

    private static Cause causeOfNewValue(PeriodValues was) {
        return was.isDefaulted() ? Cause.DEFAULT_REPLACED : Cause.REVISED_DATA;
    }

    public BigDecimal mwh(Predicate<RunTotal.Key> of) {
        return milliWh.entrySet().stream()
                .filter(each -> of.test(each.getKey()))
                .map(each -> PeriodSums.toMwh(each.getValue()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String why() {
        return Words.capitalise(
                Words.list(causes.stream().sorted().map(Cause::phrase).toList()));
    }
}
