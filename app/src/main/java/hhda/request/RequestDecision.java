package hhda.request;

import org.jspecify.annotations.Nullable;

/** Where a request stands, and why. */
public record RequestDecision(State state, @Nullable RejectionCode code, String note) {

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

    static RequestDecision rejected(@Nullable RejectionCode code, String note) {
        return new RequestDecision(State.REJECTED, code, note);
    }

    /** The code as it is stored and listed, if there is one. */
    public @Nullable String codeText() {
        return code == null ? null : code.text();
    }
}
