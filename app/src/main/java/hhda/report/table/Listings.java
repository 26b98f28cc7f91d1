package hhda.report.table;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Run;
import hhda.exchange.Finding;
import hhda.exchange.ReceivedFile;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Tracked;
import hhda.registration.store.Chronicle;
import hhda.registration.store.SystemSearch;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.store.LedgerEntry;
import hhda.store.archive.Archive;
import java.util.List;
import java.util.Map;

/** The columns of the command line's listings. Their keys are a public interface: add to them, and change none. */
public final class Listings {
    public static final List<Column<ReceivedFile>> FILES = List.of(
            Column.number("id", "Id", ReceivedFile::id),
            Column.of("name", "Name", file -> file.arrival().name()),
            Column.of("flow", "Flow", file -> file.arrival().flow()),
            Column.of("source", "Source", file -> file.arrival().source()),
            Column.number("sequence", "No.", file -> file.arrival().sequence()),
            Column.of("area", "Area", file -> Words.key(file.area())),
            Column.of("note", "Why it is there", ReceivedFile::note),
            Column.of("withdrawn", "Withdrawn", ReceivedFile::withdrawn));

    public static final List<Column<Finding>> FINDINGS = List.of(
            Column.number("line", "Line", Finding::line),
            Column.of("severity", "Severity", finding -> Words.key(finding.severity())),
            Column.of("message", "What is wrong", finding -> Words.capitalise(finding.message())));

    public static final List<Column<Tracked>> INSTRUCTIONS = List.of(
            Column.of("source", "Source", each -> each.instruction().source()),
            Column.number("number", "No.", each -> each.instruction().number()),
            Column.of("type", "Type", each -> each.instruction().typeCode()),
            Column.of("mpan", "MPAN", each -> each.instruction().mpan()),
            Column.of(
                    "significantDate",
                    "Significant Date",
                    each -> each.instruction().significantDate()),
            Column.of("state", "State", each -> Words.key(each.status().state())),
            Column.of("codes", "Codes", Tracked::codes),
            Column.of("note", "Note", each -> each.status().note()));

    public static final List<Column<Map.Entry<Mpan, Relationship>>> RELATIONSHIPS = List.of(
            Column.of("mpan", "MPAN", Map.Entry::getKey),
            Column.of("type", "Type", row -> row.getValue().type()),
            Column.of("registration", "Registration", row -> row.getValue().registration()),
            Column.of("from", "From", row -> row.getValue().from()),
            Column.of("to", "To", row -> row.getValue().to()),
            Column.of("value", "Value", row -> row.getValue().value()));

    public static final List<Column<Chronicle.Viewed>> COLLECTOR_VIEWS = List.of(
            Column.of("mpan", "MPAN", Chronicle.Viewed::mpan),
            Column.of("collector", "Collector", Chronicle.Viewed::collector),
            Column.of("type", "Type", row -> row.relationship().type()),
            Column.of("from", "From", row -> row.relationship().from()),
            Column.of("to", "To", row -> row.relationship().to()),
            Column.of("value", "Value", row -> row.relationship().value()),
            Column.of(
                    "serviceSays",
                    "The service says",
                    row -> row.contradiction().map(Relationship::value).orElse(null)));

    public static final List<Column<Run>> RUNS = List.of(
            Column.number("run", "Run", Run::number),
            Column.of("date", "Settlement Day", run -> run.order().day().date()),
            Column.of("code", "Code", run -> run.order().code()),
            Column.of("state", "State", run -> Words.key(run.state())),
            Column.number("edition", "Edition", run -> run.edition().number()));

    public static final List<Column<Anomaly>> EXCEPTIONS = List.of(
            Column.of("mpan", "MPAN", Anomaly::mpan),
            Column.of("check", "Check", each -> Words.key(each.check())),
            Column.of("collector", "Collector", Anomaly::collector),
            Column.of("supplier", "Supplier", Anomaly::supplier),
            Column.of("other", "Wrongly sending or named", Anomaly::other));

    public static final List<Column<LedgerEntry>> LEDGER = List.of(
            Column.number("entry", "Entry", LedgerEntry::entry),
            Column.of("time", "Time", LedgerEntry::time),
            Column.of("user", "User", LedgerEntry::user),
            Column.of("action", "Action", each -> each.change().action()),
            Column.of("detail", "Detail", each -> each.change().detail()),
            Column.of("reason", "Explanation", each -> each.change().reason()));

    public static final List<Column<SystemSearch.Found>> SYSTEMS = List.of(
            Column.of("mpan", "MPAN", SystemSearch.Found::mpan),
            Column.of("standing", "Standing", SystemSearch.Found::standing),
            valueOn("supplier", "Supplier", RelationshipType.SUP),
            valueOn("collector", "Collector", RelationshipType.DCA),
            valueOn("gspGroup", "GSP Group", RelationshipType.GGP),
            valueOn("measurementClass", "Measurement class", RelationshipType.MCL),
            valueOn("status", "Status", RelationshipType.EST),
            valueOn("lossClass", "Loss factor class", RelationshipType.LLF));

    public static final List<Column<Archive>> ARCHIVES = List.of(
            Column.of("from", "First day", archive -> archive.days().from()),
            Column.of("to", "Last day", archive -> archive.days().to()),
            Column.of("name", "File", Archive::name),
            Column.of("sha256", "SHA-256", Archive::sha256));

    private Listings() {}

    private static Column<SystemSearch.Found> valueOn(String key, String title, RelationshipType type) {
        return Column.of(key, title, found -> found.values().get(type));
    }

    public static List<Column<Setting>> settings(Settings settings) {
        return List.of(
                Column.of("key", "Setting", Words::key),
                Column.of("value", "Value", settings::get),
                Column.of("default", "Default", Setting::initial),
                Column.of("assumed", "Assumed", Setting::assumed),
                Column.of("purpose", "What it decides", Setting::purpose));
    }

    /** One of a listing's columns, for a table that shows them in its own way. */
    public static <T> Column<T> pick(List<Column<T>> columns, String key) {
        return columns.stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
