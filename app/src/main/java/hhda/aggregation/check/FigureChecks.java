package hhda.aggregation.check;

import hhda.aggregation.FindingType;
import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.run.SystemDay;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.aggregation.settle.SystemOutcome;
import hhda.market.BmUnit;
import hhda.market.LossClassId;
import hhda.market.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The checks that need nothing but the run's own figures. */
record FigureChecks(RunUnderCheck run) {
    List<RunFinding> findings() {
        List<RunFinding> findings = new ArrayList<>();
        run.computation().accumulator().excluded().forEach(system -> findings.add(excluded(system)));
        defaulted().ifPresent(findings::add);
        run.observed().whWithoutFactors().forEach((lossClass, wh) -> {
            if (wh != 0) {
                findings.add(noLossFactor(lossClass, wh));
            }
        });
        RunTotal.by(run.energyTotals(), RunTotal.Key::sentAs)
                .values()
                .forEach(parts -> negativeTotal(parts).ifPresent(findings::add));
        run.observed().unusedAllocations().forEach((system, unit) -> findings.add(allocationUnused(system, unit)));
        return findings;
    }

    private static RunFinding excluded(SystemOutcome.Excluded system) {
        RegistrationOnDay registered = system.registered();
        RunFinding.Cause cause = new RunFinding.Cause(
                registered.gspGroup(), registered.supplier(), registered.collector(), system.mpan(), null, null);
        long wh = system.periods().meteredWh();
        return RunFinding.of(
                FindingType.EXCLUDED,
                system.mpan(),
                wh,
                system.mpan() + " is left out of Settlement with " + TotalsSummary.showWh(wh) + " metered, because "
                        + system.why() + ".",
                cause);
    }

    private Optional<RunFinding> defaulted() {
        BigDecimal defaults = BigDecimal.valueOf(run.balance().defaultWh()).movePointRight(2);
        BigDecimal settled = BigDecimal.valueOf(
                Math.max(run.balance().settledWh(), run.balance().defaultWh()));
        if (defaults.compareTo(settled.multiply(run.thresholds().defaultedPercent())) <= 0) {
            return Optional.empty();
        }
        String message = defaults.divide(settled, 2, RoundingMode.HALF_UP) + "% of the energy is on defaults, for "
                + Words.count(run.computation().accumulator().counts().defaulted(), "Metering System") + ".";
        return Optional.of(RunFinding.of(
                FindingType.DEFAULTED, "defaults", run.balance().defaultWh(), message, RunFinding.Cause.WHOLE_RUN));
    }

    private RunFinding noLossFactor(LossClassId lossClass, long wh) {
        String message = "No loss factors are held for class " + lossClass + ", so " + TotalsSummary.showWh(wh)
                + " is settled with a factor of " + run.computation().settings().missingLossFactor() + ".";
        return RunFinding.of(FindingType.NO_LOSS_FACTOR, lossClass, wh, message, RunFinding.Cause.WHOLE_RUN);
    }

    /** The catalogue gives J0185 no sign. A total by loss factor class is sent as a figure of its own, so it counts too. */
    private Optional<RunFinding> negativeTotal(List<RunTotal> parts) {
        long wh = negativeWh(RunTotal.sum(parts));
        if (wh == 0) {
            wh = parts.stream()
                    .filter(part -> part.key().lossClass() != null)
                    .mapToLong(part -> negativeWh(part.series()))
                    .sum();
        }
        if (wh == 0) {
            return Optional.empty();
        }
        RunTotal.Key key = parts.get(0).key();
        RunFinding.Cause cause = run.observed().negativeWh().entrySet().stream()
                .filter(each -> key.gspGroup().equals(each.getKey().gspGroup())
                        && key.supplier().equals(each.getKey().supplier()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        String message = "The total of class " + key.componentClass() + " for "
                + Objects.requireNonNullElse(key.bmUnit(), key.supplier()) + " in " + key.gspGroup()
                + " is negative in some periods, which the data catalogue forbids. " + cause.mpan()
                + " has the most negative values.";
        return Optional.of(RunFinding.of(FindingType.NEGATIVE_TOTAL, key.sentAs(), wh, message, cause));
    }

    private static long negativeWh(PeriodSums sums) {
        return sums.map((index, milliWh) -> Math.min(0, milliWh)).totalMilliWh() / 1000;
    }

    private static RunFinding allocationUnused(SystemDay system, BmUnit unit) {
        String message = system.mpan() + " is allocated to BM Unit " + unit + ", but totals in "
                + system.registered().gspGroup() + " do not go by BM Unit.";
        return RunFinding.of(
                FindingType.ALLOCATION_UNUSED,
                system.mpan(),
                system.settledWh(),
                message,
                system.cause().inFile(null));
    }
}
