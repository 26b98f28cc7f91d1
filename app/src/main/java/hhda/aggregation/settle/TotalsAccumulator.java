package hhda.aggregation.settle;

import hhda.aggregation.ImportEnergy;
import hhda.aggregation.ImportKey;
import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunTotal;
import hhda.market.BmUnit;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.ParticipantId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** BSCP503 4.4.1 and 4.4.2: exact sums of settled energy and its losses, by everything that a flow can be split by. */
public final class TotalsAccumulator {
    private final int periods;
    private final Map<Alike, Sum> sums = new HashMap<>();

    /** Metering Systems that go to the same totals with the same factors, so that losses can be worked out on their sum. */
    private record Alike(
            GspGroup gspGroup,
            ParticipantId supplier,
            @Nullable BmUnit unit,
            String measurementClass,
            LossClassId lossClass,
            boolean estimated) {}

    private record Sum(
            RunTotal.Key energy,
            RunTotal.Key loss,
            ClassParameters parameters,
            PeriodSums wh,
            Map<ParticipantId, Long> whByCollector) {}

    public TotalsAccumulator(int periods) {
        this.periods = periods;
    }

    /** Adds values under a Metering System's classes, factors and BM Unit. */
    public void add(SystemOutcome.Settled system, PeriodValues values) {
        long estimated = values.estimated();
        add(system, values, values.held() & estimated, true);
        add(system, values, values.held() & ~estimated, false);
    }

    private void add(SystemOutcome.Settled system, PeriodValues values, long chosen, boolean estimated) {
        if (chosen == 0) {
            return;
        }
        RegistrationOnDay at = system.registered();
        Sum sum = sums.computeIfAbsent(
                new Alike(
                        at.gspGroup(),
                        at.supplier(),
                        system.reporting().byUnit() ? system.reporting().unit() : null,
                        at.measurementClass(),
                        at.lossClass(),
                        estimated),
                alike -> new Sum(
                        system.key(estimated, false),
                        system.key(estimated, true),
                        system.parameters(),
                        new PeriodSums(periods),
                        new HashMap<>()));
        long dayWh = 0;
        for (int index = 0; index < periods; index++) {
            if ((chosen >>> index & 1) != 0) {
                sum.wh().add(index, values.wh(index));
                dayWh += values.wh(index);
            }
        }
        sum.whByCollector().merge(at.collector(), dayWh, Long::sum);
    }

    public void add(TotalsAccumulator other) {
        other.sums.forEach((alike, sum) -> sums.merge(alike, sum, (ours, theirs) -> {
            ours.wh().add(theirs.wh());
            theirs.whByCollector()
                    .forEach((collector, wh) -> ours.whByCollector().merge(collector, wh, Long::sum));
            return ours;
        }));
    }

    /** What settlement performance is measured on. */
    public Map<ImportKey, ImportEnergy> imports() {
        Map<ImportKey, ImportEnergy> imports = new HashMap<>();
        sums.forEach((alike, sum) -> {
            if (sum.energy().direction() == Direction.IMPORT) {
                sum.whByCollector()
                        .forEach((collector, wh) -> imports.merge(
                                new ImportKey(alike.gspGroup(), alike.supplier(), collector, alike.measurementClass()),
                                ImportEnergy.of(wh, alike.estimated()),
                                ImportEnergy::plus));
            }
        });
        return imports;
    }

    public List<RunTotal> list() {
        Map<RunTotal.Key, PeriodSums> totals = new HashMap<>();
        for (Sum sum : sums.values()) {
            totals.merge(sum.energy(), sum.wh().map((index, wh) -> Math.multiplyExact(wh, 1000L)), PeriodSums::add);
            totals.merge(sum.loss(), sum.wh().map(sum.parameters()::lossMilliWh), PeriodSums::add);
        }
        return totals.entrySet().stream()
                .map(each -> new RunTotal(each.getKey(), each.getValue()))
                .sorted(Comparator.comparing(RunTotal::key, RunTotal.Key.ORDER))
                .toList();
    }
}
