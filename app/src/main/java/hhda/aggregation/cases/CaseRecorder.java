package hhda.aggregation.cases;

import hhda.aggregation.TotalsSummary;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Dates;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Transaction;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Does what an analyst asks to a case, as one ledger entry. */
public record CaseRecorder(Transaction tx) {
    public void apply(CaseAction action, ExceptionCase subject) {
        Optional<String> owner = subject.handling().owner();
        Optional<CaseHandling.Wait> waiting = subject.handling().waiting();
        if (action instanceof CaseAction.Take) {
            record(
                    subject,
                    Optional.of(tx.user()),
                    waiting,
                    LedgerAction.CASE_TAKEN,
                    "was taken by " + tx.user()
                            + owner.map(former -> " from " + former).orElse(""),
                    null);
        } else if (action instanceof CaseAction.GiveUp) {
            record(subject, Optional.empty(), waiting, LedgerAction.CASE_GIVEN_UP, "now has no owner", null);
        } else if (action instanceof CaseAction.AddNote note) {
            record(subject, owner, waiting, LedgerAction.CASE_NOTED, "has a note", Refusal.requireReason(note.text()));
        } else if (action instanceof CaseAction.WaitOn wait) {
            waitOn(subject, wait);
        } else if (action instanceof CaseAction.Close close) {
            requireNotClosed(subject);
            subject.stretches().forEach(days -> new CaseStore(tx.sql()).close(subject.key(), days, tx.entry()));
            record(
                    subject,
                    owner,
                    Optional.empty(),
                    LedgerAction.CASE_CLOSED,
                    "was closed for " + Words.count(subject.dayCount(), "day") + " " + subject.span() + ", with "
                            + TotalsSummary.showWh(subject.wh()) + " at stake",
                    Refusal.requireReason(close.reason()));
        } else if (action instanceof CaseAction.Reopen reopen) {
            reopen(subject, reopen);
        }
    }

    private void waitOn(ExceptionCase subject, CaseAction.WaitOn wait) {
        requireNotClosed(subject);
        if (wait.until().isBefore(tx.today())) {
            throw new Refusal(Dates.show(wait.until()) + " has passed. Choose today or a later day to wait until.");
        }
        ParticipantId own = wait.role().equals(MarketRole.SUPPLIER)
                ? subject.parties().supplier()
                : subject.parties().collectorOrSender();
        Participant party = new Participant(
                wait.role(),
                wait.named()
                        .or(() -> Optional.ofNullable(own))
                        .orElseThrow(() -> new Refusal("We do not know the Supplier of the case " + subject.key()
                                + ", so name the party. Nothing was changed.")));
        record(
                subject,
                subject.handling().owner(),
                Optional.of(new CaseHandling.Wait(party, wait.until())),
                LedgerAction.CASE_WAITING,
                "is waiting on " + party + " until " + Dates.show(wait.until()),
                Refusal.requireReason(wait.reason()));
    }

    private void reopen(ExceptionCase subject, CaseAction.Reopen reopen) {
        if (subject.isCured()) {
            throw new Refusal("The cause of the case " + subject.key()
                    + " has gone. It opens by itself if that returns. Nothing was changed.");
        }
        if (subject.state() == ExceptionCase.State.OPEN
                && subject.handling().closedDays().isEmpty()) {
            throw new Refusal("The case " + subject.key() + " is open already. Nothing was changed.");
        }
        // Ending a wait must not also undo an earlier closing.
        if (subject.state() != ExceptionCase.State.WAITING) {
            new CaseStore(tx.sql()).reopen(subject.key(), tx.entry());
        }
        record(
                subject,
                subject.handling().owner(),
                Optional.empty(),
                LedgerAction.CASE_REOPENED,
                "was opened again",
                Refusal.requireReason(reopen.reason()));
    }

    private static void requireNotClosed(ExceptionCase subject) {
        if (subject.isClosed()) {
            throw new Refusal("The case " + subject.key() + " is closed. Nothing was changed.");
        }
    }

    private void record(
            ExceptionCase subject,
            Optional<String> owner,
            Optional<CaseHandling.Wait> waiting,
            LedgerAction action,
            String what,
            @Nullable String reason) {
        CaseStore store = new CaseStore(tx.sql());
        store.put(subject, owner, waiting, tx.entry());
        store.link(subject.key(), tx.entry());
        tx.record(LedgerChange.of(action, "The case " + subject.key() + " " + what + ".")
                .ofSystem(subject.key().mpan().toString())
                .because(reason));
    }

    /** Records that a party was sent its list, in the story of each case on it. */
    public void chased(ChaseList list, String files) {
        list.keys().forEach(key -> new CaseStore(tx.sql()).link(key, tx.entry()));
        tx.record(LedgerChange.of(
                        LedgerAction.CHASE_LIST_SENT,
                        "A chase list of " + Words.count(list.keys().size(), "case") + " was sent to "
                                + list.recipient() + ": " + files + ".")
                .from(list.party()));
    }
}
