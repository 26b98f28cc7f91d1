package hhda.request;

import java.time.Instant;

/** A request with its decision, and when that was made. */
public record Decided(Request request, Decision decision, Instant time) {
    public boolean is(Decision.State state) {
        return decision.state() == state;
    }
}
