package hhda.registration.instruction;

import hhda.market.SettlementDay;
import hhda.market.WorkingDays;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An instruction with its status.
 *
 * @param codes the D0023 codes of its latest attempt, without repeats
 * @param firstFailed when it first failed, from which the time to report it runs
 */
public record InstructionWithStatus(
        Instruction instruction,
        InstructionStatus status,
        List<FailureCode> codes,
        @Nullable Instant firstFailed) {
    /** Working days, as BSCP503 3.2.1 allows. */
    public static final int DAYS_TO_REPORT = 2;

    /** The last day for reporting its failure, while that is still to be done. */
    public Optional<LocalDate> reportBy(WorkingDays calendar) {
        boolean unreported = (status.state().isProblem() || hasRefreshFailures()) && status.requested() == null;
        if (!unreported || firstFailed == null) {
            return Optional.empty();
        }
        return Optional.of(calendar.after(SettlementDay.dateAt(firstFailed), DAYS_TO_REPORT));
    }

    /** Whether it is a refresh that was accepted although it failed for Metering Systems that nothing has put right since. */
    public boolean hasRefreshFailures() {
        return status.state() == InstructionState.APPLIED && !codes.isEmpty();
    }
}
