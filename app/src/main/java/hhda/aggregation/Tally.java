package hhda.aggregation;

import hhda.market.LossClassId;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds up a run's outcomes: totals, the account of Metering Systems, exceptions, warnings, and who is to be told what. */
final class Tally implements Consumer<Outcome> {
    private final Totals totals;
    private final List<Anomaly> anomalies = new ArrayList<>();
    private final List<Outcome.Excluded> excluded = new ArrayList<>();
    private final List<Outcome.Settled> reported = new ArrayList<>();
    private final SortedMap<LossClassId, Integer> withoutFactors = new TreeMap<>();
    private int settled;
    private int defaulted;
    private int deEnergised;
    private long defaultWh;
    private @Nullable List<Total> listed;

    Tally(SettlementDay day) {
        this.totals = new Totals(day.periods());
    }

    @Override
    public void accept(Outcome outcome) {
        anomalies.addAll(outcome.anomalies());
        if (outcome instanceof Outcome.Settled system) {
            add(system);
        } else if (outcome instanceof Outcome.Excluded system) {
            excluded.add(system);
        } else if (outcome instanceof Outcome.DeEnergised) {
            deEnergised++;
        }
    }

    private void add(Outcome.Settled system) {
        Periods values = system.periods();
        if (values.isDefaulted()) {
            defaulted++;
            defaultWh += IntStream.range(0, values.size())
                    .filter(index -> values.source(index) == null)
                    .mapToLong(values::wh)
                    .sum();
        } else {
            settled++;
        }
        if (system.terms().factorFile() == null) {
            withoutFactors.merge(system.terms().lossClass().id(), 1, Integer::sum);
        }
        if (system.routing().toProvider() || system.routing().toSvaa()) {
            reported.add(system);
        }
        totals.add(system, values);
    }

    /** Takes in the tally of the MPANs that come next. */
    void add(Tally later) {
        totals.add(later.totals);
        anomalies.addAll(later.anomalies);
        excluded.addAll(later.excluded);
        reported.addAll(later.reported);
        later.withoutFactors.forEach((id, count) -> withoutFactors.merge(id, count, Integer::sum));
        settled += later.settled;
        defaulted += later.defaulted;
        deEnergised += later.deEnergised;
        defaultWh += later.defaultWh;
    }

    /** Only for when everything has been added. */
    List<Total> totals() {
        if (listed == null) {
            listed = totals.list();
        }
        return listed;
    }

    Set<LossClassId> withoutFactors() {
        return withoutFactors.keySet();
    }

    List<Anomaly> anomalies() {
        return anomalies;
    }

    List<Outcome.Excluded> excluded() {
        return excluded;
    }

    /** Those whose own figures a Supplier or the SVAA has asked for. */
    List<Outcome.Settled> reported() {
        return reported;
    }

    Account account() {
        return new Account(settled, defaulted, deEnergised, excluded.size(), anomalies.size(), defaultWh);
    }

    List<RunWarning> warnings(Settings settings) {
        List<RunWarning> warnings = new ArrayList<>();
        withoutFactors.forEach((id, count) -> warnings.add(new RunWarning(
                null,
                "No loss factors are held for class " + id + ", so " + settings.get(Setting.MISSING_LOSS_FACTOR)
                        + " is used for " + Words.count(count, "Metering System") + ".")));
        TotalsFlow.by(
                        totals(),
                        key -> "class " + key.componentClass() + " for "
                                + Objects.requireNonNullElse(key.bmUnit(), key.supplier()) + " in " + key.gspGroup())
                .forEach((name, parts) -> {
                    if (Total.sum(parts).hasNegative()
                            || parts.stream()
                                    .anyMatch(part -> part.key().lossClass() != null
                                            && part.series().hasNegative())) {
                        warnings.add(new RunWarning(null, "The total of " + name + " is negative in some periods."));
                    }
                });
        excluded.forEach(system -> warnings.add(new RunWarning(system.mpan(), "Excluded: " + system.why() + ".")));
        reported.stream()
                .filter(system -> system.routing().toSvaa() && system.routing().unit() == null)
                .forEach(system -> warnings.add(new RunWarning(
                        system.mpan(),
                        "Standing data has no BM Unit for it, so its D0385 names " + SystemFlows.unitOf(system)
                                + ", the usual id of a base unit.")));
        return warnings;
    }
}
