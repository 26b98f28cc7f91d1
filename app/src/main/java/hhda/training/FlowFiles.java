package hhda.training;

import hhda.flow.Envelope;
import hhda.flow.FlowWriter;
import hhda.flow.Header;
import hhda.flow.layout.Catalogue;
import hhda.flow.layout.Layout;
import hhda.market.Market;
import hhda.market.Participant;
import hhda.market.SettlementDay;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes flows for the fictional aggregator into a folder. */
record FlowFiles(Path folder, String testFlag, Market market) {
    FlowFiles(Path folder, String testFlag) {
        this(folder, testFlag, Market.HH);
    }

    Path write(String name, String flow, Participant sender, LocalDate created, Consumer<FlowWriter> records) {
        Layout layout = Catalogue.builtIn().latest(flow);
        Header header = new Header(
                Envelope.USER,
                String.format(Locale.ROOT, "%010d", Integer.toUnsignedLong(name.hashCode())),
                flow,
                layout.version(),
                sender,
                new Participant(market.aggregator(), Cast.AGGREGATOR),
                SettlementDay.midnight(created),
                testFlag);
        Path file = folder.resolve(name + ".txt");
        try (OutputStream out = Files.newOutputStream(file)) {
            FlowWriter writer = new FlowWriter(out, layout, header);
            records.accept(writer);
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }
}
