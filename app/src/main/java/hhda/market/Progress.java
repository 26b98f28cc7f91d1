package hhda.market;

import java.util.concurrent.CancellationException;

/** How long work tells its caller where it is. The caller cancels by throwing {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (step, fraction) -> {};
    double UNKNOWN = -1;

    /** Reports the step in hand and how much of it is done, from 0 to 1, or {@link #UNKNOWN}. */
    void at(String step, double fraction);
}
