package hhda.registration.problem;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * NHH 3.4.3: one Metering System that an accepted refresh could not be applied to. It stays in the problem log until a
 * later instruction clears it.
 *
 * @param requested when its agent was asked to resend it, if that has happened
 */
public record RefreshFailure(
        long instruction,
        String mpan,
        State state,
        @Nullable Instant requested) {
    public enum State {
        OPEN,
        RESEND_WANTED,
        RESEND_REQUESTED,
        CLEARED
    }

    public RefreshFailure withState(State next) {
        return new RefreshFailure(instruction, mpan, next, requested);
    }

    public RefreshFailure requestedAt(Instant time) {
        return new RefreshFailure(instruction, mpan, State.RESEND_REQUESTED, time);
    }
}
