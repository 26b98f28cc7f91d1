package hhda.exchange.outbound;

import hhda.flow.FlowHeader;
import hhda.flow.FlowWriter;
import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowLayout;
import hhda.market.Participant;
import java.io.OutputStream;
import java.util.function.Consumer;

/** A flow that is ready to be written. */
public record OutboundFlow(String flow, Participant recipient, String label, Consumer<FlowWriter> records)
        implements OutboundFile {
    @Override
    public void write(SendStamp stamp, FlowCatalogue catalogue, OutputStream out) {
        FlowLayout layout = catalogue.latest(flow);
        SenderDetails senderDetails = stamp.senderDetails();
        FlowWriter writer = new FlowWriter(
                out,
                layout,
                new FlowHeader(
                        senderDetails.envelope(),
                        stamp.fileId(),
                        flow,
                        layout.version(),
                        senderDetails.us(),
                        recipient,
                        stamp.time(),
                        senderDetails.testFlag()));
        records.accept(writer);
        writer.finish();
    }
}
