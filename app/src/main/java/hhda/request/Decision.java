package hhda.request;

import org.jspecify.annotations.Nullable;

/** Where a request stands, and why. */
public record Decision(State state, @Nullable String code, String note) {
    /** An appointment is pending until an analyst answers it; a termination needs no answer, and is only recorded. */
    public enum State {
        PENDING,
        ACCEPTED,
        REJECTED,
        RECORDED
    }

    static Decision accepted(String note) {
        return new Decision(State.ACCEPTED, null, note);
    }

    static Decision rejected(@Nullable String code, String note) {
        return new Decision(State.REJECTED, code, note);
    }
}
