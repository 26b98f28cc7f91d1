package hhda.request;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A request with its decision, when that was made, and its ending if an analyst has ended it. */
public record DecidedRequest(
        Request request,
        RequestDecision decision,
        Instant time,
        @Nullable RequestEnding ending) {
    public boolean is(RequestDecision.State state) {
        return decision.state() == state;
    }

    public @Nullable LocalDate endedFrom() {
        return ending == null ? null : ending.from();
    }

    /** Whether it is an accepted allocation or reporting request, which are what runs go by. */
    public boolean isArrangement() {
        return is(RequestDecision.State.ACCEPTED)
                && (request.kind() == RequestKind.ALLOCATION || request.kind() == RequestKind.REPORTING);
    }

    public boolean isAcceptedHistory() {
        return is(RequestDecision.State.ACCEPTED) && request.kind() == RequestKind.HISTORY;
    }
}
