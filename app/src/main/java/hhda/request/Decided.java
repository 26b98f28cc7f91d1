package hhda.request;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A request with its decision, when that was made, and its ending if an analyst has ended it. */
public record Decided(
        Request request,
        Decision decision,
        Instant time,
        @Nullable Ending ending) {
    public boolean is(Decision.State state) {
        return decision.state() == state;
    }

    public @Nullable LocalDate endedFrom() {
        return ending == null ? null : ending.from();
    }

    /** Whether it is an accepted allocation or reporting request, which are what runs go by. */
    public boolean isArrangement() {
        return is(Decision.State.ACCEPTED) && (request.kind() == Kind.ALLOCATION || request.kind() == Kind.REPORTING);
    }

    public boolean isAcceptedHistory() {
        return is(Decision.State.ACCEPTED) && request.kind() == Kind.HISTORY;
    }
}
