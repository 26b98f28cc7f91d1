package hhda.aggregation.output;

import hhda.aggregation.Run;
import hhda.exchange.outbound.OutboundFlow;
import hhda.flow.FlowWriter;
import hhda.market.GspGroup;
import hhda.market.Participant;
import hhda.market.SettlementCode;
import hhda.standing.Settings;
import java.time.format.DateTimeFormatter;
import java.util.function.Consumer;

/** What identifies a run in each of its files. */
public record RunHeading(Run run, Settings settings) {
    /** Runs of one day and code share a label, so their files are versions of each other. */
    String label() {
        return DateTimeFormatter.BASIC_ISO_DATE.format(run.scope().day().date()) + "_"
                + run.scope().code();
    }

    /** A flow about one GSP Group, which opens with the run's own record. */
    OutboundFlow flow(
            String flow, Participant recipient, String opening, GspGroup gspGroup, Consumer<FlowWriter> rest) {
        return new OutboundFlow(
                flow,
                recipient,
                label() + gspGroup,
                out -> rest.accept(out.record(
                        opening,
                        run.scope().day().date(),
                        run.scope().code(),
                        settings.runTypeCode(),
                        run.number(),
                        gspGroup)));
    }

    /** The GSP Group of a file that {@link #flow} made, which ends its label. */
    public static GspGroup gspGroupOf(String label) {
        return new GspGroup(label.substring(label.lastIndexOf('_')));
    }

    /** Whether a file that {@link #flow} made is of a run with some code. */
    public static boolean isOfCode(String label, SettlementCode code) {
        return label.contains("_" + code + "_");
    }
}
