package hhda.registration.processing;

import hhda.ledger.LedgerAction;
import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.instruction.InstructionStatus;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.LoggedReason;
import hhda.registration.problem.RefreshFailure;
import hhda.registration.rules.SupersessionRules;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailureStore;
import hhda.registration.store.ShortRefreshStore;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** HH 2.4.4, NHH 3.4.4: what an analyst may do about failed and discarded instructions. Each goes in the ledger with its explanation. */
public final class ProblemLog {
    private final Transaction tx;
    private final String reason;
    private final InstructionStore instructions;
    private final SupersessionRules supersession;

    public ProblemLog(Transaction tx, String reason) {
        this.tx = tx;
        this.reason = Refusal.requireReason(reason);
        this.instructions = new InstructionStore(tx.sql());
        this.supersession = new SupersessionRules(StandingData.read(tx.sql(), Ledger.NOW), tx.today());
    }

    /** HH 2.4.4 b, NHH 3.4.4 b: why an instruction's data cannot be asked for again, if it cannot. */
    public static Optional<String> whyCannotResend(InstructionWithStatus tracked) {
        InstructionStatus status = tracked.status();
        String title = tracked.instruction().title();
        if (tracked.hasRefreshFailures()) {
            return Optional.empty();
        }
        if (!status.state().isProblem()) {
            return Optional.of(title + " is " + Words.key(status.state())
                    + ", and only a failed instruction or a discarded refresh can be resent.");
        }
        Instant requested = status.requested();
        if (requested != null) {
            return Optional.of(title + " was already reported to its agent, on " + Dates.show(requested) + ".");
        }
        return Optional.empty();
    }

    public void reprocess(long id) {
        InstructionWithStatus tracked = instructions.get(id);
        new ReprocessGuard(tx.sql(), supersession).whyCannotReprocess(tracked).ifPresent(ProblemLog::refuse);
        mark(tracked, true, tracked.status().resend(), "is marked for reprocessing");
    }

    public void resend(long id) {
        resend(id, mpan -> true);
    }

    /** For an accepted refresh, it is the Refresh Failures of some Metering Systems that are marked. */
    public void resend(long id, Predicate<String> systems) {
        InstructionWithStatus tracked = instructions.get(id);
        whyCannotResend(tracked).ifPresent(ProblemLog::refuse);
        if (tracked.hasRefreshFailures()) {
            markFailures(
                    tracked,
                    systems,
                    RefreshFailure.State.OPEN,
                    RefreshFailure.State.RESEND_WANTED,
                    "marked for resending");
            return;
        }
        if (!systems.test(tracked.instruction().subject())) {
            refuse(tracked.instruction().title() + " is for "
                    + tracked.instruction().subject() + ".");
        }
        mark(tracked, tracked.status().reprocess(), true, "is marked for resending");
    }

    /** Takes back marks that have not been acted on. */
    public void unmark(long id) {
        InstructionWithStatus tracked = instructions.get(id);
        InstructionStatus status = tracked.status();
        if (tracked.hasRefreshFailures()) {
            markFailures(
                    tracked,
                    mpan -> true,
                    RefreshFailure.State.RESEND_WANTED,
                    RefreshFailure.State.OPEN,
                    "no longer marked");
            return;
        }
        if (!status.reprocess() && !status.isResendDue()) {
            refuse(tracked.instruction().title() + " has no mark to take back.");
        }
        mark(tracked, false, status.requested() != null, "is no longer marked");
    }

    private void markFailures(
            InstructionWithStatus refresh,
            Predicate<String> systems,
            RefreshFailure.State from,
            RefreshFailure.State to,
            String said) {
        RefreshFailureStore failures = new RefreshFailureStore(tx.sql());
        List<RefreshFailure> chosen = failures
                .unclearedOfRefresh(refresh.instruction().id())
                .stream()
                .filter(each -> each.state() == from && systems.test(each.mpan()))
                .toList();
        if (chosen.isEmpty()) {
            refuse(refresh.instruction().title() + " has no such Refresh Failure to be " + said + ".");
        }
        chosen.forEach(each -> failures.put(each.withState(to), tx.entry()));
        failures.updateMarksOf(refresh.instruction().id(), tx.entry());
        record(
                refresh,
                LedgerAction.PROBLEM_MARKED,
                refresh.instruction().title() + ": "
                        + (chosen.size() == 1
                                ? "the Refresh Failure of " + chosen.get(0).mpan() + " is "
                                : chosen.size() + " Refresh Failures are ")
                        + said + ".");
    }

    private void mark(InstructionWithStatus tracked, boolean reprocess, boolean resend, String said) {
        instructions.setStatus(tracked.instruction().id(), tracked.status().marked(reprocess, resend), tx.entry());
        record(tracked, LedgerAction.PROBLEM_MARKED, tracked.instruction().title() + " " + said + ".");
    }

    /** Says who can resolve those of an instruction's reasons that pass a test. */
    public void resolve(long id, Predicate<LoggedReason> which, LoggedReason.Resolution resolution) {
        InstructionWithStatus tracked = instructions.get(id);
        if (!tracked.status().state().isProblem()) {
            refuse(tracked.instruction().title() + " is no longer in the problem log.");
        }
        FailureReasonStore store = new FailureReasonStore(tx.sql());
        List<LoggedReason> chosen = store.of(id).stream().filter(which).toList();
        if (chosen.isEmpty()) {
            refuse(tracked.instruction().title() + " no longer has that reason.");
        }
        chosen.forEach(each -> store.resolve(each.id(), resolution, tx.entry()));
        record(
                tracked,
                LedgerAction.PROBLEM_MARKED,
                tracked.instruction().title() + ": "
                        + chosen.stream()
                                .map(each -> "'" + each.reason().breach().title() + "' " + resolution.phrase())
                                .distinct()
                                .collect(Collectors.joining("; "))
                        + ".");
    }

    /** Records that an analyst has looked into a short refresh, which takes it off Today. */
    public void acknowledge(long id) {
        InstructionWithStatus tracked = instructions.get(id);
        ShortRefreshStore store = new ShortRefreshStore(tx.sql());
        if (store.of(id).isEmpty()) {
            refuse(tracked.instruction().title() + " is not a short refresh that is waiting to be acknowledged.");
        }
        store.acknowledge(id, tx.entry());
        record(
                tracked,
                LedgerAction.REFRESH_ACKNOWLEDGED,
                tracked.instruction().title() + ": the appointments that it ended have been looked into.");
    }

    public void note(long id) {
        InstructionWithStatus tracked = instructions.get(id);
        record(
                tracked,
                LedgerAction.PROBLEM_NOTED,
                "A note on instruction " + tracked.instruction().number() + " from "
                        + tracked.instruction().source().id() + ".");
    }

    private void record(InstructionWithStatus tracked, LedgerAction action, String detail) {
        tx.record(tracked.instruction().change(action, detail).because(reason));
    }

    private static void refuse(String why) {
        throw new Refusal(why);
    }
}
