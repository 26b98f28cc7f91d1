package hhda.exchange.outbound;

import hhda.flow.layout.FlowCatalogue;
import hhda.market.Participant;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Locale;

/** Something for the outbox. Its bytes follow from it and its {@link SendStamp} alone, so that it can be made again and compared. */
public sealed interface OutboundFile permits OutboundFlow, PrintableNotice {
    /** What marks one sending: who we are, the file's id, and when and by whom it was extracted. */
    record SendStamp(SenderDetails senderDetails, long id, Instant time, String user) {
        String fileId() {
            return String.format(Locale.ROOT, "%010d", id);
        }
    }

    String flow();

    Participant recipient();

    /** What it is about. It goes in the file's name, and files that share it, their flow and their recipient are versions of one thing. */
    String label();

    void write(SendStamp stamp, FlowCatalogue catalogue, OutputStream out) throws IOException;
}
