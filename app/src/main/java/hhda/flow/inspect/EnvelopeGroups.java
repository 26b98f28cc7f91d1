package hhda.flow.inspect;

import hhda.flow.Envelope;
import hhda.flow.FlowHeader;
import hhda.flow.layout.DataItem;
import hhda.flow.layout.ItemFormat;
import hhda.flow.layout.RecordGroup;
import java.util.List;
import java.util.stream.Stream;

/** Names for the fields of headers and trailers, which no layout describes. */
final class EnvelopeGroups {
    private static final String CORE = "Flow and Version,From Role,From Participant,To Role,To Participant,Created";

    private EnvelopeGroups() {}

    static RecordGroup header(FlowHeader header) {
        return group(
                header.envelope() == Envelope.USER ? "ZHV" : "ZHD",
                "Header",
                header.testFlag() == null
                        ? CORE
                        : "File Id," + CORE + ",Sending Application,Receiving Application,Broadcast,Test Flag");
    }

    static RecordGroup trailer(FlowHeader header) {
        return group(
                "ZPT",
                "Trailer",
                header.envelope() == Envelope.USER
                        ? "File Id,Record Count,Checksum,Flow Count,Completed"
                        : "Record Count,Checksum");
    }

    private static RecordGroup group(String code, String name, String items) {
        return RecordGroup.plain(
                code,
                name,
                Stream.of(items.split(",", -1))
                        .map(item -> new DataItem(
                                "",
                                item,
                                ItemFormat.parse(
                                        item.equals("Created") || item.equals("Completed") ? "DATETIME" : "CHAR(20)"),
                                DataItem.Presence.OPTIONAL,
                                null))
                        .toList(),
                List.of());
    }
}
