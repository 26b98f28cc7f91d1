package hhda.request;

import org.jspecify.annotations.Nullable;

/** Where a request stands, and why. */
public record RequestDecision(State state, @Nullable String code, String note) {
    /** The code that rejects every request in a file whose number is not the next. */
    static final String FILE_OUT_OF_TURN = "01";

    /** An appointment is pending until an analyst answers it; a termination needs no answer, and is only recorded. */
    public enum State {
        PENDING,
        ACCEPTED,
        REJECTED,
        RECORDED,
        /** An error of ours stopped it from being decided. It has had no answer, and can be tried again. */
        FAILED
    }

    static RequestDecision accepted(String note) {
        return new RequestDecision(State.ACCEPTED, null, note);
    }

    static RequestDecision rejected(@Nullable String code, String note) {
        return new RequestDecision(State.REJECTED, code, note);
    }
}
