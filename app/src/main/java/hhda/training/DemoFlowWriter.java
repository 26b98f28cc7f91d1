package hhda.training;

import hhda.flow.Envelope;
import hhda.flow.FlowHeader;
import hhda.flow.FlowWriter;
import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowLayout;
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
record DemoFlowWriter(Path folder, String testFlag, Market market) {
    DemoFlowWriter(Path folder, String testFlag) {
        this(folder, testFlag, Market.HH);
    }

    Path write(String name, String flow, Participant sender, LocalDate created, Consumer<FlowWriter> records) {
        FlowLayout layout = FlowCatalogue.builtIn().latest(flow);
        FlowHeader header = new FlowHeader(
                Envelope.USER,
                String.format(Locale.ROOT, "%010d", Integer.toUnsignedLong(name.hashCode())),
                flow,
                layout.version(),
                sender,
                new Participant(market.aggregator(), DemoParticipants.AGGREGATOR),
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
