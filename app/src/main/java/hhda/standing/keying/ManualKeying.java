package hhda.standing.keying;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.StandingViews;
import hhda.store.Ledger;
import hhda.store.Transaction;
import java.time.LocalDate;

/** Manual entry: makes one edit, as one ledger entry with its reason. A refusal rolls the transaction back. */
public final class ManualKeying {
    private final Transaction tx;
    private final StandingStore store;

    public ManualKeying(Transaction tx) {
        this.tx = tx;
        this.store = new StandingStore(tx.sql(), Ledger.NOW);
    }

    /** Gives the sentence that the ledger has. */
    public String apply(StandingEdit edit, String reason) {
        String why = Refusal.requireReason(reason);
        LedgerChange change;
        if (edit instanceof StandingEdit.Add add) {
            change = add(add);
        } else if (edit instanceof StandingEdit.Amend amend) {
            change = amend(amend);
        } else if (edit instanceof StandingEdit.End end) {
            change = end(end);
        } else {
            change = remove((StandingEdit.Remove) edit);
        }
        tx.record(change.because(why));
        return change.detail();
    }

    /** Records that a row is right as it stands, so that it counts as keyed. Gives the sentence that the ledger has. */
    public String confirm(StandingRow held, String reason) {
        retire(held);
        store.add(held, tx.entry());
        LedgerChange change = LedgerChange.of(
                LedgerAction.STANDING_CHANGED, held.kind().title() + ": confirmed " + held.describe() + ".");
        tx.record(change.because(Refusal.requireReason(reason)));
        return change.detail();
    }

    private LedgerChange add(StandingEdit.Add add) {
        StandingRow row = DoubleEntry.row(add.kind(), add.first(), add.second());
        put(row);
        return change(LedgerAction.STANDING_ADDED, row, "added " + row.describe());
    }

    private LedgerChange amend(StandingEdit.Amend amend) {
        StandingRow row = DoubleEntry.row(amend.held().kind(), amend.first(), amend.second());
        if (row.equals(amend.held())) {
            throw new Refusal("That is what is already held.");
        }
        retire(amend.held());
        put(row);
        return change(
                LedgerAction.STANDING_CHANGED, row, "changed " + amend.held().describe() + "; now " + row.describe());
    }

    private LedgerChange end(StandingEdit.End end) {
        StandingRow held = end.held();
        if (!held.kind().isDated()) {
            throw new Refusal(held.kind().title() + " have no dates, so they can only be removed.");
        }
        LocalDate last = DoubleEntry.lastDay(end.lastDay(), end.again());
        if (!last.isBefore(held.dates().to())) {
            throw new Refusal("It already ends on " + Dates.show(held.dates().to()) + ". To lengthen it, change it.");
        }
        StandingRow row = held.during(new DateRange(held.dates().from(), last));
        retire(held);
        store.add(row, tx.entry());
        return change(
                LedgerAction.STANDING_ENDED, row, "ended " + held.describe() + "; its last day is " + Dates.show(last));
    }

    private LedgerChange remove(StandingEdit.Remove remove) {
        StandingRow held = remove.held();
        if (held.kind().isKeyedTwice() && !remove.key().strip().equalsIgnoreCase(held.key())) {
            throw new Refusal(
                    "What was typed is not the key of the row chosen, " + held.key() + ". Nothing was removed.");
        }
        retire(held);
        return change(LedgerAction.STANDING_REMOVED, held, "removed " + held.describe());
    }

    private void put(StandingRow row) {
        KeyingRules.check(row, store);
        store.add(row, tx.entry());
    }

    private void retire(StandingRow held) {
        if (!store.find(held.kind(), held.key()).contains(held)) {
            throw new Refusal("That row has been changed or removed meanwhile. Choose it again.");
        }
        store.retire(held, tx.entry());
    }

    private static LedgerChange change(LedgerAction action, StandingRow row, String what) {
        return LedgerChange.of(
                action,
                row.kind().title() + ": " + what + "." + (row.kind().isKeyedTwice() ? " Keyed twice." : "")
                        + (action == LedgerAction.STANDING_REMOVED ? "" : caution(row)));
    }

    /** An EAC that is keyed in the wrong unit can be too small to give any default at all. */
    private static String caution(StandingRow row) {
        boolean givesZero = row.kind() == StandingKind.DEFAULT_EAC
                && StandingViews.DefaultEac.of(row).kwhAPeriod() == 0;
        return givesZero ? " Warning: this rounds to 0 kWh a period, so missing data will settle at zero." : "";
    }
}
