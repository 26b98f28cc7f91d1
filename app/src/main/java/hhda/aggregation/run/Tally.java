package hhda.aggregation.run;

import hhda.aggregation.Account;
import hhda.aggregation.Anomaly;
import hhda.aggregation.RunWarning;
import hhda.aggregation.Summary;
import hhda.aggregation.Total;
import hhda.aggregation.settle.Outcome;
import hhda.aggregation.settle.Periods;
import hhda.aggregation.settle.ReportedSystem;
import hhda.aggregation.settle.Totals;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds up a run's outcomes: totals, the account of Metering Systems, exceptions, warnings, and who is to be told what. */
public final class Tally implements Consumer<Outcome> {
    private final Totals totals;
    private final List<Anomaly> anomalies = new ArrayList<>();
    private final List<Outcome.Excluded> excluded = new ArrayList<>();
    private final List<ReportedSystem> reported = new ArrayList<>();
    private final List<Mpan> unreportable = new ArrayList<>();
    private final Map<StandingRow, Integer> standIns = new HashMap<>();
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
        if (outcome instanceof Outcome.Appointed system && system.routing().isReported()) {
            ReportedSystem.of(system).ifPresentOrElse(reported::add, () -> unreportable.add(system.mpan()));
        }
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
            defaultWh += values.defaultWh();
        } else {
            settled++;
        }
        if (system.terms().factorFile() == null) {
            withoutFactors.merge(system.terms().lossClass().id(), 1, Integer::sum);
        }
        for (StandingRow row : system.terms().standIns()) {
            if (row.kind() != StandingKind.DEFAULT_EAC || values.defaultWh() != 0) {
                standIns.merge(row, 1, Integer::sum);
            }
        }
        totals.add(system, values);
    }

    /** Takes in the tally of the MPANs that come next. */
    void add(Tally later) {
        totals.add(later.totals);
        anomalies.addAll(later.anomalies);
        excluded.addAll(later.excluded);
        reported.addAll(later.reported);
        unreportable.addAll(later.unreportable);
        later.standIns.forEach((row, count) -> standIns.merge(row, count, Integer::sum));
        later.withoutFactors.forEach((id, count) -> withoutFactors.merge(id, count, Integer::sum));
        settled += later.settled;
        defaulted += later.defaulted;
        deEnergised += later.deEnergised;
        defaultWh += later.defaultWh;
    }

    /** Only for when everything has been added. */
    public List<Total> totals() {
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
    List<ReportedSystem> reported() {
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
        standIns.entrySet().stream()
                .map(each -> describeStandIn(each.getKey(), each.getValue()))
                .sorted()
                .forEach(message -> warnings.add(new RunWarning(null, message)));
        Total.by(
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
        if (!excluded.isEmpty()) {
            long wh = excluded.stream()
                    .mapToLong(system -> system.periods().meteredWh())
                    .sum();
            warnings.add(new RunWarning(
                    null,
                    Summary.showWh(wh) + " of metered energy is left out of Settlement, from "
                            + Words.count(excluded.size(), "excluded Metering System") + "."));
        }
        excluded.forEach(system -> warnings.add(new RunWarning(
                system.mpan(),
                "Excluded: " + system.why() + ". Its metered energy is "
                        + Summary.showWh(system.periods().meteredWh()) + ".")));
        unreportable.forEach(
                mpan -> warnings.add(
                        new RunWarning(
                                mpan,
                                "Its own figures were asked for, but standing data gives them no class, so no D0357 or D0385 has it.")));
        reported.stream()
                .filter(system -> system.routing().toSvaa() && system.routing().unit() == null)
                .forEach(system -> warnings.add(new RunWarning(
                        system.mpan(),
                        "Standing data has no BM Unit for it, so its D0385 names " + system.bmUnit()
                                + ", the usual id of a base unit.")));
        return warnings;
    }

    private static String describeStandIn(StandingRow row, int systems) {
        String subject = switch (row.kind()) {
            case LOSS_CLASS -> "Loss factor class ";
            case DEFAULT_EAC -> "The default EAC of measurement class ";
            default -> "Measurement class ";
        };
        return subject + row.key() + " is not in force on this day, so its definition " + row.dates() + " is used for "
                + Words.count(systems, "Metering System") + ".";
    }
}
