package hhda.aggregation.run;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.ImportEnergy;
import hhda.aggregation.ImportKey;
import hhda.aggregation.RunCounts;
import hhda.aggregation.RunTotal;
import hhda.aggregation.RunWarning;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.ReportedSystem;
import hhda.aggregation.settle.SystemOutcome;
import hhda.aggregation.settle.TotalsAccumulator;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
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
public final class RunAccumulator implements Consumer<SystemOutcome> {
    private final TotalsAccumulator totals;
    private final List<ExceptionRecord> anomalies = new ArrayList<>();
    private final List<SystemOutcome.Excluded> excluded = new ArrayList<>();
    private final List<ReportedSystem> reported = new ArrayList<>();
    private final List<Mpan> unreportable = new ArrayList<>();
    private final Map<StandingRow, Integer> standIns = new HashMap<>();
    private final SortedMap<LossClassId, Integer> withoutFactors = new TreeMap<>();
    private int settled;
    private int defaulted;
    private int deEnergised;
    private long defaultWh;
    private @Nullable List<RunTotal> listed;

    RunAccumulator(SettlementDay day) {
        this.totals = new TotalsAccumulator(day.periods());
    }

    @Override
    public void accept(SystemOutcome outcome) {
        anomalies.addAll(outcome.exceptions());
        if (outcome instanceof SystemOutcome.Appointed system
                && system.reporting().isReported()) {
            ReportedSystem.of(system).ifPresentOrElse(reported::add, () -> unreportable.add(system.mpan()));
        }
        if (outcome instanceof SystemOutcome.Settled system) {
            add(system);
        } else if (outcome instanceof SystemOutcome.Excluded system) {
            excluded.add(system);
        } else if (outcome instanceof SystemOutcome.DeEnergised) {
            deEnergised++;
        }
    }

    private void add(SystemOutcome.Settled system) {
        PeriodValues values = system.periods();
        if (values.isDefaulted()) {
            defaulted++;
            defaultWh += values.defaultWh();
        } else {
            settled++;
        }
        if (system.parameters().factorFile() == null) {
            withoutFactors.merge(system.parameters().lossClass().id(), 1, Integer::sum);
        }
        for (StandingRow row : system.parameters().standIns()) {
            if (row.kind() != StandingKind.DEFAULT_EAC || values.defaultWh() != 0) {
                standIns.merge(row, 1, Integer::sum);
            }
        }
        totals.add(system, values);
    }

    /** Takes in the tally of the MPANs that come next. */
    void add(RunAccumulator later) {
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
    public List<RunTotal> totals() {
        if (listed == null) {
            listed = totals.list();
        }
        return listed;
    }

    public Map<ImportKey, ImportEnergy> imports() {
        return totals.imports();
    }

    Set<LossClassId> withoutFactors() {
        return withoutFactors.keySet();
    }

    List<ExceptionRecord> exceptions() {
        return anomalies;
    }

    public List<SystemOutcome.Excluded> excluded() {
        return excluded;
    }

    /** Those whose own figures a Supplier or the SVAA has asked for. */
    List<ReportedSystem> reported() {
        return reported;
    }

    public RunCounts counts() {
        return new RunCounts(settled, defaulted, deEnergised, excluded.size(), anomalies.size(), defaultWh);
    }

    List<RunWarning> warnings(Settings settings) {
        List<RunWarning> warnings = new ArrayList<>();
        withoutFactors.forEach((id, count) -> warnings.add(new RunWarning(
                null,
                "No loss factors are held for class " + id + ", so " + settings.missingLossFactor() + " is used for "
                        + Words.count(count, "Metering System") + ".")));
        standIns.entrySet().stream()
                .map(each -> describeStandIn(each.getKey(), each.getValue()))
                .sorted()
                .forEach(message -> warnings.add(new RunWarning(null, message)));
        RunTotal.by(
                        totals(),
                        key -> "class " + key.componentClass() + " for "
                                + Objects.requireNonNullElse(key.bmUnit(), key.supplier()) + " in " + key.gspGroup())
                .forEach((name, parts) -> {
                    if (RunTotal.sum(parts).hasNegative()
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
                    TotalsSummary.showWh(wh) + " of metered energy is left out of Settlement, from "
                            + Words.count(excluded.size(), "excluded Metering System") + "."));
        }
        excluded.forEach(system -> warnings.add(new RunWarning(
                system.mpan(),
                "Excluded: " + system.why() + ". Its metered energy is "
                        + TotalsSummary.showWh(system.periods().meteredWh()) + ".")));
        unreportable.forEach(
                mpan -> warnings.add(
                        new RunWarning(
                                mpan,
                                "Its own figures were asked for, but standing data gives them no class, so no D0357 or D0385 has it.")));
        reported.stream()
                .filter(system ->
                        system.reporting().toSvaa() && system.reporting().unit() == null)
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
