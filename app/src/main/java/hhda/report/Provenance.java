package hhda.report;

import hhda.market.Dates;
import hhda.report.table.Column;
import hhda.store.Ledger;
import java.time.Instant;
import java.util.List;

/**
 * What a report says about itself, as BSCP503 4.8.1 asks.
 *
 * @param scope what its filters came to, such as the day and code of a run; it may be empty
 */
public record Provenance(
        String name,
        String title,
        String about,
        Criteria criteria,
        String scope,
        String aggregator,
        String user,
        Instant time,
        Ledger.Head head) {
    /** The keys differ from those of every report's own columns, since a CSV file has both. */
    public static final List<Column<Provenance>> COLUMNS = List.of(
            Column.of("report", "Report", Provenance::title),
            Column.of("reportFilters", "Filters", each -> each.criteria().shown()),
            Column.of("reportScope", "Covers", each -> each.scope().isEmpty() ? null : each.scope()),
            Column.of("aggregator", "Aggregator", Provenance::aggregator),
            Column.of("requestedBy", "Requested by", Provenance::user),
            Column.of("producedAt", "Produced", Provenance::time),
            Column.number("ledgerEntry", "Ledger entry", each -> each.head().entry()),
            Column.of("ledgerHash", "Ledger hash", each -> each.head().hash()));

    /** For a table that is exported from one of the window's screens. */
    public static Provenance ofTable(Books books, String title) {
        return new Provenance(
                "table",
                title,
                "A table from the window, as it was filtered and sorted there.",
                Criteria.NONE,
                "",
                books.aggregator(),
                books.database().user(),
                books.now(),
                books.head());
    }

    /** The facts worth printing under its title. A table's filters are not known here, so none is claimed. */
    public List<Column<Provenance>> facts() {
        return COLUMNS.stream()
                .skip(name.equals("table") ? 2 : 1)
                .filter(column -> column.value(this) != null)
                .toList();
    }

    public String signature() {
        return "Requested by " + user + " on " + Dates.show(time) + ", at ledger entry " + head.entry();
    }
}
