package hhda.report;

import hhda.market.Dates;
import hhda.report.table.ReportColumn;
import hhda.store.Ledger;
import java.time.Instant;
import java.util.List;

/**
 * What a report says about itself, as BSCP503 4.8.1 asks.
 *
 * @param scope what its filters came to, such as the day and code of a run; it may be empty
 */
public record ReportProvenance(
        String name,
        String title,
        String about,
        FilterValues criteria,
        String scope,
        String aggregator,
        String user,
        Instant time,
        Ledger.Head head) {
    /** The keys differ from those of every report's own columns, since a CSV file has both. */
    public static final List<ReportColumn<ReportProvenance>> COLUMNS = List.of(
            ReportColumn.of("report", "Report", ReportProvenance::title),
            ReportColumn.of("reportFilters", "Filters", each -> each.criteria().shown()),
            ReportColumn.of("reportScope", "Covers", each -> each.scope().isEmpty() ? null : each.scope()),
            ReportColumn.of("aggregator", "Aggregator", ReportProvenance::aggregator),
            ReportColumn.of("requestedBy", "Requested by", ReportProvenance::user),
            ReportColumn.of("producedAt", "Produced", ReportProvenance::time),
            ReportColumn.number(
                    "ledgerEntry", "Ledger entry", each -> each.head().entry()),
            ReportColumn.of("ledgerHash", "Ledger hash", each -> each.head().hash()));

    /** For a table that is exported from one of the window's screens. */
    public static ReportProvenance ofTable(ReportSources sources, String title) {
        return new ReportProvenance(
                "table",
                title,
                "A table from the window, as it was filtered and sorted there.",
                FilterValues.NONE,
                "",
                sources.aggregator(),
                sources.database().user(),
                sources.now(),
                sources.head());
    }

    /** The facts worth printing under its title. A table's filters are not known here, so none is claimed. */
    public List<ReportColumn<ReportProvenance>> facts() {
        return COLUMNS.stream()
                .skip(name.equals("table") ? 2 : 1)
                .filter(column -> column.value(this) != null)
                .toList();
    }

    public String signature() {
        return "Requested by " + user + " on " + Dates.show(time) + ", at ledger entry " + head.entry();
    }

    public String ledgerHash() {
        return head.hash();
    }
}
