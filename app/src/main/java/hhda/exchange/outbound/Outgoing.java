package hhda.exchange.outbound;

import hhda.flow.FlowWriter;
import hhda.flow.Header;
import hhda.flow.layout.Catalogue;
import hhda.flow.layout.Layout;
import hhda.market.Participant;
import java.io.OutputStream;
import java.util.function.Consumer;

/** A flow that is ready to be written. */
public record Outgoing(String flow, Participant recipient, String label, Consumer<FlowWriter> records)
        implements Sendable {
    @Override
    public void write(Postmark postmark, Catalogue catalogue, OutputStream out) {
        Layout layout = catalogue.latest(flow);
        Stationery stationery = postmark.stationery();
        FlowWriter writer = new FlowWriter(
                out,
                layout,
                new Header(
                        stationery.envelope(),
                        postmark.fileId(),
                        flow,
                        layout.version(),
                        stationery.us(),
                        recipient,
                        postmark.time(),
                        stationery.testFlag()));
        records.accept(writer);
        writer.finish();
    }
}
