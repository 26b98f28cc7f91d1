package hhda.aggregation.run;

import hhda.aggregation.EnergyBalance;
import hhda.aggregation.RunFinding;
import hhda.aggregation.settle.ClassParameters;
import hhda.aggregation.settle.SystemOutcome;
import hhda.consumption.ConsumptionVersion;
import hhda.market.BmUnit;
import hhda.market.Direction;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Watches a run's outcomes go by, and keeps what the checks and the energy balance need. */
public final class DayObserver implements BiConsumer<SystemOutcome, List<ConsumptionVersion>> {
    private final List<SystemDay> settled = new ArrayList<>();
    private final Map<Mpan, Long> notAppointed = new LinkedHashMap<>();
    private final Map<SystemDay, BmUnit> unusedAllocations = new LinkedHashMap<>();
    private final SortedMap<LossClassId, Long> whWithoutFactors = new TreeMap<>();
    private final Map<RunFinding.Cause, Long> negativeWh = new LinkedHashMap<>();
    private long receivedWh;
    private long wrongCollectorWh;
    private long otherDirectionWh;
    private long replacedWh;

    @Override
    public void accept(SystemOutcome outcome, List<ConsumptionVersion> versions) {
        if (outcome instanceof SystemOutcome.Appointed system) {
            account(system, versions);
        } else if (!outcome.exceptions().isEmpty()) {
            long wh = versions.stream()
                    .filter(ConsumptionVersion::isActive)
                    .mapToLong(version -> version.values().totalWh())
                    .sum();
            receivedWh += wh;
            notAppointed.put(outcome.mpan(), wh);
        }
        if (outcome instanceof SystemOutcome.Settled system) {
            keep(system);
        }
    }

    private void account(SystemOutcome.Appointed system, List<ConsumptionVersion> versions) {
        Direction direction = directionOf(system);
        long usableWh = 0;
        for (ConsumptionVersion version : versions) {
            if (!version.isActive()) {
                continue;
            }
            long wh = version.values().totalWh();
            receivedWh += wh;
            if (!version.delivery().collector().equals(system.registered().collector())) {
                wrongCollectorWh += wh;
            } else if (version.is(direction)) {
                usableWh += wh;
            } else {
                otherDirectionWh += wh;
            }
        }
        replacedWh += usableWh - system.periods().meteredWh();
    }

    /** One whose class MDD has never had goes by the values that were taken for it. */
    private static Direction directionOf(SystemOutcome.Appointed system) {
        ClassParameters parameters = system.parameters();
        if (parameters != null) {
            return parameters.lossClass().direction();
        }
        ConsumptionVersion source = system.periods().source(0);
        return source != null && source.is(Direction.EXPORT) ? Direction.EXPORT : Direction.IMPORT;
    }

    private void keep(SystemOutcome.Settled system) {
        SystemDay day = SystemDay.of(system);
        settled.add(day);
        if (system.parameters().factorFile() == null) {
            whWithoutFactors.merge(system.registered().lossClass(), day.settledWh(), Long::sum);
        }
        BmUnit allocated = system.reporting().allocated();
        if (allocated != null && !system.reporting().byUnit()) {
            unusedAllocations.put(day, allocated);
        }
        long negative = system.periods().negativeWh();
        if (negative < 0) {
            negativeWh.put(day.cause(), negative);
        }
    }

    /** Takes in what was seen of the MPANs that come next. */
    void add(DayObserver later) {
        settled.addAll(later.settled);
        notAppointed.putAll(later.notAppointed);
        unusedAllocations.putAll(later.unusedAllocations);
        later.whWithoutFactors.forEach((id, wh) -> whWithoutFactors.merge(id, wh, Long::sum));
        negativeWh.putAll(later.negativeWh);
        receivedWh += later.receivedWh;
        wrongCollectorWh += later.wrongCollectorWh;
        otherDirectionWh += later.otherDirectionWh;
        replacedWh += later.replacedWh;
    }

    /** In MPAN order. */
    public List<SystemDay> settled() {
        return settled;
    }

    /** The energy that was sent for each Metering System that we are not appointed to. */
    public Map<Mpan, Long> notAppointed() {
        return notAppointed;
    }

    public Map<SystemDay, BmUnit> unusedAllocations() {
        return unusedAllocations;
    }

    public SortedMap<LossClassId, Long> whWithoutFactors() {
        return whWithoutFactors;
    }

    /** The sum of the negative values of each Metering System that has any. */
    public Map<RunFinding.Cause, Long> negativeWh() {
        return negativeWh;
    }

    /** The settled side comes from the totals that are sent, so the balance tests them against what was received. */
    public EnergyBalance balance(RunAccumulator run) {
        long settledWh = run.totals().stream()
                .filter(total -> !total.key().loss())
                .mapToLong(total -> total.series().totalMilliWh() / 1000)
                .sum();
        long excludedWh = run.excluded().stream()
                .mapToLong(system -> system.periods().meteredWh())
                .sum();
        long notAppointedWh =
                notAppointed.values().stream().mapToLong(Long::longValue).sum();
        return new EnergyBalance(
                receivedWh,
                notAppointedWh,
                wrongCollectorWh,
                otherDirectionWh,
                replacedWh,
                run.counts().defaultWh(),
                settledWh,
                excludedWh);
    }
}
