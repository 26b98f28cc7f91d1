package hhda.aggregation.run;

import hhda.aggregation.CheckResult;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.market.Progress;

/** A run's figures with what the checks make of them. */
public record CheckedComputation(RunComputation computation, CheckResult result) {
    /** The checks live in a package above this one, so a run is handed the way to make them. */
    @FunctionalInterface
    public interface Maker {
        CheckedComputation make(RunScope scope, RunBasis basis, Progress progress);
    }
}
