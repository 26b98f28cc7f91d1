package hhda.exchange.outbound;

import hhda.flow.layout.Catalogue;
import hhda.market.Participant;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Locale;

/** Something for the outbox. Its bytes follow from it and its postmark alone, so that it can be made again and compared. */
public sealed interface Sendable permits Outgoing, Notice {
    /** What marks one sending: who we are, the file's id, and when and by whom it was extracted. */
    record Postmark(Stationery stationery, long id, Instant time, String user) {
        String fileId() {
            return String.format(Locale.ROOT, "%010d", id);
        }
    }

    String flow();

    Participant recipient();

    /** What it is about. It goes in the file's name, and files that share it, their flow and their recipient are versions of one thing. */
    String label();

    void write(Postmark postmark, Catalogue catalogue, OutputStream out) throws IOException;
}
