package hhda.aggregation;

import hhda.market.Edition;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One aggregation run.
 *
 * @param trial whether it is a trial that has not been released
 * @param knownAt the ledger entry that it was computed from, which with its edition is all that is needed to compute it again
 * @param counts null if it was cancelled or cut short
 */
public record Run(
        long number,
        RunScope scope,
        boolean trial,
        Instant started,
        String user,
        long knownAt,
        Edition edition,
        @Nullable RunCounts counts) {
    public enum State {
        DONE,
        TRIAL,
        INCOMPLETE
    }

    public State state() {
        if (counts == null) {
            return State.INCOMPLETE;
        }
        return trial ? State.TRIAL : State.DONE;
    }

    public String title() {
        return "Run " + number + ", " + scope;
    }

    public RunBasis basis() {
        return new RunBasis(knownAt, edition);
    }
}
