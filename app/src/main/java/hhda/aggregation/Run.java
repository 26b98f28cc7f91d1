package hhda.aggregation;

import hhda.market.Edition;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One aggregation run.
 *
 * @param trial whether it is a trial that has not been released
 * @param knownAt the ledger entry that it was computed from, which with its edition is all that is needed to compute it again
 * @param account null if it was cancelled or cut short
 */
public record Run(
        long number,
        RunOrder order,
        boolean trial,
        Instant started,
        String user,
        long knownAt,
        Edition edition,
        @Nullable Account account) {
    public enum State {
        DONE,
        TRIAL,
        INCOMPLETE
    }

    public State state() {
        return account == null ? State.INCOMPLETE : trial ? State.TRIAL : State.DONE;
    }

    public String title() {
        return "Run " + number + ", " + order;
    }

    public Basis basis() {
        return new Basis(knownAt, edition);
    }
}
