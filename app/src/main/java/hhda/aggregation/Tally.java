package hhda.aggregation;

import hhda.market.LossClassId;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.ComponentClasses;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Adds up a run's outcomes: totals, the account of Metering Systems, exceptions and warnings. */
final class Tally implements Consumer<Outcome> {
    private final int periods;
    private final Map<Total.Key, Series> totals = new HashMap<>();
    private final List<Anomaly> anomalies = new ArrayList<>();
    private final List<RunWarning> exclusions = new ArrayList<>();
    private final SortedMap<LossClassId, Integer> withoutFactors = new TreeMap<>();
    private int settled;
    private int defaulted;
    private int deEnergised;

    Tally(SettlementDay day) {
        this.periods = day.periods();
    }

    @Override
    public void accept(Outcome outcome) {
        anomalies.addAll(outcome.anomalies());
        if (outcome instanceof Outcome.Settled system) {
            add(system);
        } else if (outcome instanceof Outcome.Excluded system) {
            exclusions.add(new RunWarning(system.mpan(), "Excluded: " + system.why() + "."));
        } else if (outcome instanceof Outcome.DeEnergised) {
            deEnergised++;
        }
    }

    private void add(Outcome.Settled system) {
        Periods values = system.periods();
        Terms terms = system.terms();
        defaulted += values.isDefaulted() ? 1 : 0;
        settled += values.isDefaulted() ? 0 : 1;
        if (terms.factorFile() == null) {
            withoutFactors.merge(terms.lossClass().id(), 1, Integer::sum);
        }
        int index = 0;
        // Flags come in long runs, so look the classes up once for each run and not for each period.
        while (index < periods && values.has(index)) {
            boolean estimated = values.isEstimated(index);
            Series energy = series(system, estimated, false);
            Series loss = series(system, estimated, true);
            for (; index < periods && values.has(index) && values.isEstimated(index) == estimated; index++) {
                energy.add(index, Math.multiplyExact(values.wh(index), 1000L));
                loss.add(index, terms.lossMilliWh(index, values.wh(index)));
            }
        }
    }

    private Series series(Outcome.Settled system, boolean estimated, boolean loss) {
        Position position = system.position();
        ComponentClasses classes = Objects.requireNonNull(system.terms().classes());
        return totals.computeIfAbsent(
                new Total.Key(
                        position.gspGroup(),
                        position.supplier(),
                        classes.of(estimated, loss),
                        classes.byLossClass() ? position.lossClass() : null,
                        system.terms().lossClass().direction(),
                        estimated,
                        loss),
                key -> new Series(periods));
    }

    List<Total> totals() {
        return totals.entrySet().stream()
                .map(each -> new Total(each.getKey(), each.getValue()))
                .sorted(Comparator.comparing(Total::key, Total.Key.ORDER))
                .toList();
    }

    List<Anomaly> anomalies() {
        return anomalies;
    }

    Account account() {
        return new Account(settled, defaulted, deEnergised, exclusions.size(), anomalies.size());
    }

    List<RunWarning> warnings(Settings settings) {
        List<RunWarning> warnings = new ArrayList<>();
        withoutFactors.forEach((id, count) -> warnings.add(new RunWarning(
                null,
                "No loss factors are held for class " + id + ", so " + settings.get(Setting.MISSING_LOSS_FACTOR)
                        + " is used for " + Words.count(count, "Metering System") + ".")));
        // A negative loss is ordinary where a factor is below 1, but a total that goes out negative deserves a look.
        totals().stream()
                .collect(Collectors.groupingBy(
                        total -> "class " + total.key().componentClass() + " for "
                                + total.key().supplier() + " in " + total.key().gspGroup(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((name, parts) -> {
                    if (Total.sum(parts).hasNegative()
                            || parts.stream()
                                    .anyMatch(part -> part.key().lossClass() != null
                                            && part.series().hasNegative())) {
                        warnings.add(new RunWarning(null, "The total of " + name + " is negative in some periods."));
                    }
                });
        warnings.addAll(exclusions);
        return warnings;
    }
}
