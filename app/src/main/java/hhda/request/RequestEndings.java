package hhda.request;

import hhda.ledger.LedgerAction;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.store.Transaction;
import java.time.LocalDate;

/** Ends an accepted allocation or reporting request by hand, and undoes that. Earlier runs keep what they knew. */
public record RequestEndings(Transaction tx) {
    /** Refuses a request that cannot be ended from a day. */
    public static void requireEndable(DecidedRequest decided, LocalDate from) {
        Request request = decided.request();
        String title = "Request " + request.id();
        if (!decided.isArrangement()) {
            throw new Refusal(title + " is not an accepted allocation or reporting request, so it cannot be ended.");
        }
        LocalDate endedFrom = decided.endedFrom();
        if (endedFrom != null) {
            throw new Refusal(title + " is already ended from " + Dates.show(endedFrom) + ". Reinstate it first.");
        }
        DateRange days = DateRange.of(request.from(), request.to());
        if (!days.contains(from)) {
            throw new Refusal(title + " runs " + days + ", so it cannot be ended from " + Dates.show(from) + ".");
        }
    }

    /** The day from which a request is ended. One that is not ended is refused. */
    public static LocalDate requireEnded(DecidedRequest decided) {
        LocalDate endedFrom = decided.endedFrom();
        if (endedFrom == null) {
            throw new Refusal("Request " + decided.request().id() + " has not been ended by hand.");
        }
        return endedFrom;
    }

    public void end(long id, LocalDate from, String reason) {
        RequestStore store = new RequestStore(tx.sql());
        DecidedRequest decided = store.get(id);
        requireEndable(decided, from);
        store.end(id, new RequestEnding(from, store.nextId() - 1), tx.entry());
        tx.record(decided.request()
                .change(LedgerAction.REQUEST_ENDED, "It was ended from " + Dates.show(from) + ".")
                .because(Refusal.requireReason(reason)));
    }

    public void reinstate(long id, String reason) {
        RequestStore store = new RequestStore(tx.sql());
        DecidedRequest decided = store.get(id);
        LocalDate from = requireEnded(decided);
        store.reinstate(id, tx.entry());
        tx.record(decided.request()
                .change(LedgerAction.REQUEST_REINSTATED, "Its ending from " + Dates.show(from) + " was undone.")
                .because(Refusal.requireReason(reason)));
    }
}
