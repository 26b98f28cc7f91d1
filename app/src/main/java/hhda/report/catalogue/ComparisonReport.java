package hhda.report.catalogue;

import hhda.aggregation.Run;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.explain.SystemMovement;
import hhda.market.Progress;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What moved between two runs of a day: each total that was sent, or each Metering System's part in it. */
final class ComparisonReport {
    private static final ReportFilter AGAINST = ReportFilter.run("against", "Against run");
    private static final KeyedLabel SYSTEMS = new KeyedLabel("systems", "The Metering Systems that moved them");
    private static final ReportFilter SHOW =
            ReportFilter.oneOf("show", "Show", new KeyedLabel("totals", "The totals that moved"), SYSTEMS);

    static final Report REPORT = new Report(
            "comparison",
            "Run comparison",
            "How a run differs from another of the same Settlement Day, and why.",
            List.of(ReportFilter.RUN, AGAINST, ReportFilter.SUPPLIER, ReportFilter.GSP_GROUP, SHOW),
            ComparisonReport::make);

    private record Part(RunComparison.Shift shift, SystemMovement movement) {}

    private ComparisonReport() {}

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        Run after = sources.run(asked, ReportFilter.RUN);
        Run before = sources.run(asked, AGAINST);
        RunComparison comparison =
                sources.database().read(sql -> RunComparison.of(sql, before.number(), after.number(), Progress.NONE));
        List<RunComparison.Shift> shifts = comparison.shifts().stream()
                .filter(shift -> asked.admits(ReportFilter.SUPPLIER, shift.key().supplier())
                        && asked.admits(ReportFilter.GSP_GROUP, shift.key().gspGroup()))
                .toList();
        ReportTable table = asked.values(SHOW).contains(SYSTEMS.key()) ? bySystem(comparison, shifts) : byTotal(shifts);
        return table.covering("From " + before.title() + " to " + after.title() + ".");
    }

    private static ReportTable byTotal(List<RunComparison.Shift> shifts) {
        List<ReportColumn<RunComparison.Shift>> columns = naming(RunComparison.Shift::key);
        columns.add(ReportColumn.number("beforeMwh", "Before (MWh)", shift -> TotalsSummary.rounded(shift.before())));
        columns.add(ReportColumn.number("afterMwh", "After (MWh)", shift -> TotalsSummary.rounded(shift.after())));
        columns.add(ReportColumn.number("changeMwh", "Change (MWh)", shift -> TotalsSummary.rounded(shift.change())));
        return ReportTable.of(columns, shifts);
    }

    private static ReportTable bySystem(RunComparison comparison, List<RunComparison.Shift> shifts) {
        List<ReportColumn<Part>> columns = naming(part -> part.shift().key());
        columns.add(ReportColumn.of("mpan", "MPAN", part -> part.movement().mpan()));
        // Unrounded, so that the parts add up to their total's change.
        columns.add(ReportColumn.number(
                "changeMwh", "Change (MWh)", part -> part.movement().mwh(part.shift()::holds)));
        columns.add(ReportColumn.of("why", "Why", part -> part.movement().why()));
        return ReportTable.of(
                columns,
                shifts.stream()
                        .flatMap(shift -> comparison.behind(shift).stream().map(movement -> new Part(shift, movement)))
                        .toList());
    }

    private static <T> List<ReportColumn<T>> naming(Function<T, RunTotal.Key> key) {
        return new ArrayList<>(List.of(
                ReportColumn.of("gspGroup", "GSP Group", row -> key.apply(row).gspGroup()),
                ReportColumn.of("supplier", "Supplier", row -> key.apply(row).supplier()),
                ReportColumn.of("bmUnit", "BM Unit", row -> key.apply(row).bmUnit()),
                ReportColumn.number(
                        "componentClass",
                        "Component class",
                        row -> key.apply(row).componentClass())));
    }
}
