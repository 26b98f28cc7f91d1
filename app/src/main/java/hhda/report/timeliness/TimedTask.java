package hhda.report.timeliness;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One thing that had to be done by a time.
 *
 * @param done null while it is still to be done
 */
record TimedTask(String subject, Instant deadline, @Nullable Instant done) {
    enum State {
        ON_TIME,
        LATE,
        OVERDUE,
        NOT_YET_DUE
    }

    State state(Instant now) {
        if (done != null) {
            return done.isAfter(deadline) ? State.LATE : State.ON_TIME;
        }
        return now.isAfter(deadline) ? State.OVERDUE : State.NOT_YET_DUE;
    }
}
