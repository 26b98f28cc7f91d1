package hhda.exchange.outbound;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Participant;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A file that we wrote. It counts as sent once it has been collected from the outbox.
 *
 * @param version 1 for the first file of its flow, recipient and label, and so on
 */
public record SentFile(
        long id,
        String name,
        String flow,
        Participant recipient,
        String label,
        long version,
        @Nullable Long run,
        String stored,
        long size,
        Instant extracted,
        String user,
        @Nullable Instant collected) {
    /** Whether this and another file are versions of one thing, so that the later replaces the earlier. */
    boolean isVersionOf(SentFile other) {
        return flow.equals(other.flow) && recipient.equals(other.recipient) && label.equals(other.label);
    }

    LedgerChange change(LedgerAction action, String detail) {
        return LedgerChange.of(action, detail).ofRun(run).from(recipient);
    }
}
