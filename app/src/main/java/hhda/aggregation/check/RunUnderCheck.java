package hhda.aggregation.check;

import hhda.aggregation.EnergyBalance;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunTotal;
import hhda.aggregation.run.DayObserver;
import hhda.aggregation.run.RunComputation;
import hhda.standing.CheckThresholds;
import java.time.LocalDate;
import java.util.List;

/** What every check is given: a run's figures, what was seen as they were worked out, and the thresholds. */
record RunUnderCheck(
        RunScope scope,
        RunBasis basis,
        RunComputation computation,
        DayObserver observed,
        EnergyBalance balance,
        CheckThresholds thresholds) {
    LocalDate day() {
        return scope.day().date();
    }

    /** The totals of energy, without those of losses. */
    List<RunTotal> energyTotals() {
        return computation.accumulator().totals().stream()
                .filter(total -> !total.key().loss())
                .toList();
    }
}
