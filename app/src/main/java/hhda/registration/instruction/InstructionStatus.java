package hhda.registration.instruction;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where an instruction stands, and what the analyst wants done with it.
 *
 * @param requested when its agent was asked to resend, if that has happened since the latest attempt
 */
public record InstructionStatus(
        InstructionState state,
        @Nullable String note,
        @Nullable Attempt attempt,
        boolean reprocess,
        boolean resend,
        @Nullable Instant requested) {
    public static final InstructionStatus NEW =
            new InstructionStatus(InstructionState.UNPROCESSED, null, null, false, false, null);

    /** The latest processing attempt, with the Supplier and GSP Group that it concerned as far as they can be told. */
    public record Attempt(
            long entry,
            Instant time,
            @Nullable String supplier,
            @Nullable String gspGroup) {}

    public static InstructionStatus after(Attempt attempt, InstructionState state, String note) {
        return new InstructionStatus(state, note, attempt, false, false, null);
    }

    public InstructionStatus marked(boolean toReprocess, boolean toResend) {
        return new InstructionStatus(state, note, attempt, toReprocess, toResend, requested);
    }

    public InstructionStatus requestedAt(@Nullable Instant time) {
        return new InstructionStatus(state, note, attempt, reprocess, resend, time);
    }

    public InstructionStatus superseded(String why) {
        return new InstructionStatus(InstructionState.SUPERSEDED, why, attempt, false, false, requested);
    }

    public boolean isResendDue() {
        return resend && requested == null;
    }
}
