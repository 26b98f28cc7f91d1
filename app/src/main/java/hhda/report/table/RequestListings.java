package hhda.report.table;

import hhda.exchange.outbound.SentFile;
import hhda.market.Words;
import hhda.request.Decided;
import hhda.request.Disagreement;
import java.util.List;

/** The columns of the listings of requests and sent files. Their keys are a public interface. */
public final class RequestListings {
    public static final List<Column<Decided>> REQUESTS = List.of(
            Column.number("id", "Id", each -> each.request().id()),
            Column.of("flow", "Flow", each -> each.request().kind().flow()),
            Column.of("sender", "From", each -> each.request().sender()),
            Column.number("number", "No.", each -> each.request().number()),
            Column.of("mpan", "MPAN", each -> each.request().mpan()),
            Column.of("from", "Start", each -> each.request().from()),
            Column.of("to", "End", each -> each.request().to()),
            Column.of("value", "Value", each -> each.request().value()),
            Column.of("state", "State", each -> Words.key(each.decision().state())),
            Column.of("code", "Code", each -> each.decision().code()),
            Column.of("note", "Note", each -> each.decision().note()),
            Column.of("endedFrom", "Ended from", Decided::endedFrom));

    public static final List<Column<Disagreement>> DISAGREEMENTS = List.of(
            Column.of("nature", "Disagreement", each -> Words.key(each.nature())),
            Column.of("mpan", "MPAN", Disagreement::mpan),
            Column.of("supplier", "Supplier", Disagreement::supplier),
            Column.of("date", "Date", Disagreement::date));

    public static final List<Column<SentFile>> SENT = List.of(
            Column.number("id", "Id", SentFile::id),
            Column.of("name", "Name", SentFile::name),
            Column.of("flow", "Flow", SentFile::flow),
            Column.of("recipient", "To", SentFile::recipient),
            Column.number("run", "Run", SentFile::run),
            Column.number("version", "Version", SentFile::version),
            Column.of("extracted", "Extracted", SentFile::extracted),
            Column.of("collected", "Collected", SentFile::collected));

    private RequestListings() {}
}
