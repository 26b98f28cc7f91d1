package hhda.exchange;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Words;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A received file, where it is now, and why. */
public record ReceivedFile(
        long id,
        FileArrival arrival,
        FileArea area,
        String note,
        boolean duplicate,
        @Nullable Instant processed,
        boolean withdrawn) {
    /** A file that has just been placed, and so cannot have been withdrawn. */
    public ReceivedFile(
            long id, FileArrival arrival, FileArea area, String note, boolean duplicate, @Nullable Instant processed) {
        this(id, arrival, area, note, duplicate, processed, false);
    }

    /** Its area in a word, or that it is withdrawn. */
    public String state() {
        return withdrawn ? "withdrawn" : Words.key(area);
    }

    public LedgerChange change(LedgerAction action, String detail) {
        return LedgerChange.of(action, detail).ofFile(id).from(arrival.source());
    }
}
