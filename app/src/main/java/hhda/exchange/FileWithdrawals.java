package hhda.exchange;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Refusal;
import hhda.store.Transaction;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Withdraws a loaded file, so that all is as if it had never come, and reinstates it. Earlier runs keep it. */
public record FileWithdrawals(Transaction tx, StandingRebuilder standing) {
    private static final Set<String> METERED_FLOWS = Set.of("D0036", "D0380", "D0375", "D0265");
    private static final Set<String> STANDING_FLOWS =
            Set.of(FileArrival.MDD, FileArrival.IMPORT, "D0269", "D0270", "D0299");

    /** Standing data is merged as it loads, so it has to be worked out again when one of its files goes or returns. */
    @FunctionalInterface
    public interface StandingRebuilder {
        /** Called once the file's new state is stored. It writes under the same ledger entry, and records none. */
        void rebuild(Transaction tx, ReceivedFile changed);
    }

    /** Why a file can be neither withdrawn nor reinstated, if it cannot. */
    public static Optional<String> whyCannotWithdraw(ReceivedFile file) {
        String name = file.arrival().name();
        String flow = Objects.requireNonNullElse(file.arrival().flow(), "");
        if (file.area() != FileArea.VALID) {
            return Optional.of(name + " has not been loaded, so there is nothing to withdraw.");
        }
        if (file.arrival().instructions()) {
            return Optional.of(name + " holds instructions. Only the registration service can correct a registration.");
        }
        if (!METERED_FLOWS.contains(flow) && !STANDING_FLOWS.contains(flow)) {
            return Optional.of(name + " holds requests, which have been answered. End an accepted request instead.");
        }
        if (file.duplicate()) {
            return Optional.of(name + " is a duplicate and changed nothing. Withdraw the file that it is a copy of.");
        }
        return Optional.empty();
    }

    public static boolean isStandingData(ReceivedFile file) {
        return STANDING_FLOWS.contains(Objects.requireNonNullElse(file.arrival().flow(), ""));
    }

    /** Withdraws the file, or with false reinstates it. */
    public void setWithdrawn(long id, boolean withdrawn, String reason) {
        String explanation = Refusal.requireReason(reason);
        ReceivedFile file = new ReceivedFileStore(tx.sql()).get(id);
        Optional<String> obstacle = whyCannotWithdraw(file);
        if (obstacle.isPresent()) {
            throw new Refusal(obstacle.get());
        }
        String name = file.arrival().name();
        if (file.withdrawn() == withdrawn) {
            throw new Refusal(name + (withdrawn ? " is already withdrawn." : " is not withdrawn."));
        }
        WithdrawalStore store = new WithdrawalStore(tx.sql());
        if (withdrawn) {
            store.withdraw(id, tx.entry());
        } else {
            store.reinstate(id, tx.entry());
        }
        if (isStandingData(file)) {
            standing.rebuild(tx, file);
        }
        LedgerChange change = withdrawn
                ? file.change(LedgerAction.FILE_WITHDRAWN, name + " was withdrawn.")
                : file.change(LedgerAction.FILE_REINSTATED, name + " was reinstated.");
        tx.record(change.because(explanation));
    }
}
