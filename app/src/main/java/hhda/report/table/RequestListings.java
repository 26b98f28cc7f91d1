package hhda.report.table;

import hhda.exchange.outbound.SentFile;
import hhda.market.Words;
import hhda.request.AppointmentDisagreement;
import hhda.request.DecidedRequest;
import java.util.List;

/** The columns of the listings of requests and sent files. Their keys are a public interface. */
public final class RequestListings {
    public static final List<ReportColumn<DecidedRequest>> REQUESTS = List.of(
            ReportColumn.number("id", "Id", each -> each.request().id()),
            ReportColumn.of("flow", "Flow", each -> each.request().kind().flow()),
            ReportColumn.of("sender", "From", each -> each.request().sender()),
            ReportColumn.number("number", "No.", each -> each.request().number()),
            ReportColumn.of("mpan", "MPAN", each -> each.request().mpan()),
            ReportColumn.of("from", "Start", each -> each.request().from()),
            ReportColumn.of("to", "End", each -> each.request().to()),
            ReportColumn.of("value", "Value", each -> each.request().value()),
            ReportColumn.of("state", "State", each -> Words.key(each.decision().state())),
            ReportColumn.of("code", "Code", each -> each.decision().codeText()),
            ReportColumn.of("note", "Note", each -> each.decision().note()),
            ReportColumn.of("endedFrom", "Ended from", DecidedRequest::endedFrom));

    public static final List<ReportColumn<AppointmentDisagreement>> DISAGREEMENTS = List.of(
            ReportColumn.of("nature", "Disagreement", each -> Words.key(each.nature())),
            ReportColumn.of("mpan", "MPAN", AppointmentDisagreement::mpan),
            ReportColumn.of("supplier", "Supplier", AppointmentDisagreement::supplier),
            ReportColumn.of("date", "Date", AppointmentDisagreement::date));

    public static final List<ReportColumn<SentFile>> SENT = List.of(
            ReportColumn.number("id", "Id", SentFile::id),
            ReportColumn.of("name", "Name", SentFile::name),
            ReportColumn.of("flow", "Flow", SentFile::flow),
            ReportColumn.of("recipient", "To", SentFile::recipient),
            ReportColumn.number("run", "Run", SentFile::run),
            ReportColumn.number("version", "Version", SentFile::version),
            ReportColumn.of("extracted", "Extracted", SentFile::extracted),
            ReportColumn.of("collected", "Collected", SentFile::collected));

    private RequestListings() {}
}
