package hhda.report.table;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.Run;
import hhda.exchange.FileFinding;
import hhda.exchange.ReceivedFile;
import hhda.ledger.LedgerEntry;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.FailureCode;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.registration.portfolio.SystemSearch;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.store.archive.Archive;
import java.util.List;
import java.util.Map;

/** The columns of the command line's listings. Their keys are a public interface: add to them, and change none. */
public final class CommandListings {
    public static final List<ReportColumn<ReceivedFile>> FILES = List.of(
            ReportColumn.number("id", "Id", ReceivedFile::id),
            ReportColumn.of("name", "Name", file -> file.arrival().name()),
            ReportColumn.of("flow", "Flow", file -> file.arrival().flow()),
            ReportColumn.of("source", "Source", file -> file.arrival().source()),
            ReportColumn.number("sequence", "No.", file -> file.arrival().sequence()),
            ReportColumn.of("area", "Area", file -> Words.key(file.area())),
            ReportColumn.of("note", "Why it is there", ReceivedFile::note),
            ReportColumn.of("withdrawn", "Withdrawn", ReceivedFile::withdrawn));

    public static final List<ReportColumn<FileFinding>> FINDINGS = List.of(
            ReportColumn.number("line", "Line", FileFinding::line),
            ReportColumn.of("severity", "Severity", finding -> Words.key(finding.severity())),
            ReportColumn.of("message", "What is wrong", finding -> Words.capitalise(finding.message())));

    public static final List<ReportColumn<InstructionWithStatus>> INSTRUCTIONS = List.of(
            ReportColumn.of("source", "Source", each -> each.instruction().source()),
            ReportColumn.number("number", "No.", each -> each.instruction().number()),
            ReportColumn.of("type", "Type", each -> each.instruction().typeCode()),
            ReportColumn.of("mpan", "MPAN", each -> each.instruction().mpan()),
            ReportColumn.of(
                    "significantDate",
                    "Significant Date",
                    each -> each.instruction().significantDate()),
            ReportColumn.of("state", "State", each -> Words.key(each.status().state())),
            ReportColumn.of(
                    "codes",
                    "Codes",
                    each -> each.codes().stream().map(FailureCode::text).toList()),
            ReportColumn.of("note", "Note", each -> each.status().note()));

    public static final List<ReportColumn<Map.Entry<Mpan, Relationship>>> RELATIONSHIPS = List.of(
            ReportColumn.of("mpan", "MPAN", Map.Entry::getKey),
            ReportColumn.of("type", "Type", row -> row.getValue().type()),
            ReportColumn.of(
                    "registration", "Registration", row -> row.getValue().registration()),
            ReportColumn.of("from", "From", row -> row.getValue().from()),
            ReportColumn.of("to", "To", row -> row.getValue().to()),
            ReportColumn.of("value", "Value", row -> row.getValue().value()));

    public static final List<ReportColumn<SystemAuditTrail.Viewed>> COLLECTOR_VIEWS = List.of(
            ReportColumn.of("mpan", "MPAN", SystemAuditTrail.Viewed::mpan),
            ReportColumn.of("collector", "Collector", SystemAuditTrail.Viewed::collector),
            ReportColumn.of("type", "Type", row -> row.relationship().type()),
            ReportColumn.of("from", "From", row -> row.relationship().from()),
            ReportColumn.of("to", "To", row -> row.relationship().to()),
            ReportColumn.of("value", "Value", row -> row.relationship().value()),
            ReportColumn.of(
                    "serviceSays",
                    "The service says",
                    row -> row.contradiction().map(Relationship::value).orElse(null)));

    public static final List<ReportColumn<Run>> RUNS = List.of(
            ReportColumn.number("run", "Run", Run::number),
            ReportColumn.of("date", "Settlement Day", run -> run.scope().day().date()),
            ReportColumn.of("code", "Code", run -> run.scope().code()),
            ReportColumn.of("state", "State", run -> Words.key(run.state())),
            ReportColumn.number("edition", "Edition", run -> run.edition().number()));

    public static final List<ReportColumn<ExceptionRecord>> EXCEPTIONS = List.of(
            ReportColumn.of("mpan", "MPAN", ExceptionRecord::mpan),
            ReportColumn.of("check", "Check", each -> Words.key(each.check())),
            ReportColumn.of("collector", "Collector", ExceptionRecord::collector),
            ReportColumn.of("supplier", "Supplier", ExceptionRecord::supplier),
            ReportColumn.of("other", "Wrongly sending or named", ExceptionRecord::other));

    public static final List<ReportColumn<LedgerEntry>> LEDGER = List.of(
            ReportColumn.number("entry", "Entry", LedgerEntry::entry),
            ReportColumn.of("time", "Time", LedgerEntry::time),
            ReportColumn.of("user", "User", LedgerEntry::user),
            ReportColumn.of("action", "Action", each -> each.change().action()),
            ReportColumn.of("detail", "Detail", each -> each.change().detail()),
            ReportColumn.of("reason", "Explanation", each -> each.change().reason()));

    public static final List<ReportColumn<SystemSearch.Found>> SYSTEMS = List.of(
            ReportColumn.of("mpan", "MPAN", SystemSearch.Found::mpan),
            ReportColumn.of("standing", "Standing", SystemSearch.Found::standing),
            valueOn("supplier", "Supplier", RelationshipType.SUP),
            valueOn("collector", "Collector", RelationshipType.DCA),
            valueOn("gspGroup", "GSP Group", RelationshipType.GGP),
            valueOn("measurementClass", "Measurement class", RelationshipType.MCL),
            valueOn("status", "Status", RelationshipType.EST),
            valueOn("lossClass", "Loss factor class", RelationshipType.LLF));

    public static final List<ReportColumn<Archive>> ARCHIVES = List.of(
            ReportColumn.of("from", "First day", archive -> archive.days().from()),
            ReportColumn.of("to", "Last day", archive -> archive.days().to()),
            ReportColumn.of("name", "File", Archive::name),
            ReportColumn.of("sha256", "SHA-256", Archive::sha256));

    private CommandListings() {}

    private static ReportColumn<SystemSearch.Found> valueOn(String key, String title, RelationshipType type) {
        return ReportColumn.of(key, title, found -> found.values().get(type));
    }

    public static List<ReportColumn<Setting>> settings(Settings settings) {
        return List.of(
                ReportColumn.of("key", "Setting", Words::key),
                ReportColumn.of("value", "Value", settings::get),
                ReportColumn.of("default", "Default", Setting::initial),
                ReportColumn.of("assumed", "Assumed", Setting::assumed),
                ReportColumn.of("purpose", "What it decides", Setting::purpose));
    }

    /** One of a listing's columns, for a table that shows them in its own way. */
    public static <T> ReportColumn<T> pick(List<ReportColumn<T>> columns, String key) {
        return columns.stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
