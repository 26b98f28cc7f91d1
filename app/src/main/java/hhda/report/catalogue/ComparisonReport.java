package hhda.report.catalogue;

import hhda.aggregation.Run;
import hhda.aggregation.Summary;
import hhda.aggregation.Total;
import hhda.aggregation.explain.Movement;
import hhda.aggregation.explain.RunComparison;
import hhda.market.Progress;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Coded;
import hhda.report.table.Column;
import hhda.report.table.Tabulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What moved between two runs of a day: each total that was sent, or each Metering System's part in it. */
final class ComparisonReport {
    private static final Criterion AGAINST = Criterion.run("against", "Against run");
    private static final Coded SYSTEMS = new Coded("systems", "The Metering Systems that moved them");
    private static final Criterion SHOW =
            Criterion.oneOf("show", "Show", new Coded("totals", "The totals that moved"), SYSTEMS);

    static final Report REPORT = new Report(
            "comparison",
            "Run comparison",
            "How a run differs from another of the same Settlement Day, and why.",
            List.of(Criterion.RUN, AGAINST, Criterion.SUPPLIER, Criterion.GSP_GROUP, SHOW),
            ComparisonReport::make);

    private record Part(RunComparison.Shift shift, Movement movement) {}

    private ComparisonReport() {}

    private static Tabulation make(Books books, Criteria asked) {
        Run after = books.run(asked, Criterion.RUN);
        Run before = books.run(asked, AGAINST);
        RunComparison comparison =
                books.database().read(sql -> RunComparison.of(sql, before.number(), after.number(), Progress.NONE));
        List<RunComparison.Shift> shifts = comparison.shifts().stream()
                .filter(shift -> asked.admits(Criterion.SUPPLIER, shift.key().supplier())
                        && asked.admits(Criterion.GSP_GROUP, shift.key().gspGroup()))
                .toList();
        Tabulation table = asked.values(SHOW).contains(SYSTEMS.key()) ? bySystem(comparison, shifts) : byTotal(shifts);
        return table.covering("From " + before.title() + " to " + after.title() + ".");
    }

    private static Tabulation byTotal(List<RunComparison.Shift> shifts) {
        List<Column<RunComparison.Shift>> columns = naming(RunComparison.Shift::key);
        columns.add(Column.number("beforeMwh", "Before (MWh)", shift -> Summary.rounded(shift.before())));
        columns.add(Column.number("afterMwh", "After (MWh)", shift -> Summary.rounded(shift.after())));
        columns.add(Column.number("changeMwh", "Change (MWh)", shift -> Summary.rounded(shift.change())));
        return Tabulation.of(columns, shifts);
    }

    private static Tabulation bySystem(RunComparison comparison, List<RunComparison.Shift> shifts) {
        List<Column<Part>> columns = naming(part -> part.shift().key());
        columns.add(Column.of("mpan", "MPAN", part -> part.movement().mpan()));
        // Unrounded, so that the parts add up to their total's change.
        columns.add(Column.number(
                "changeMwh", "Change (MWh)", part -> part.movement().mwh(part.shift()::holds)));
        columns.add(Column.of("why", "Why", part -> part.movement().why()));
        return Tabulation.of(
                columns,
                shifts.stream()
                        .flatMap(shift -> comparison.behind(shift).stream().map(movement -> new Part(shift, movement)))
                        .toList());
    }

    private static <T> List<Column<T>> naming(Function<T, Total.Key> key) {
        return new ArrayList<>(List.of(
                Column.of("gspGroup", "GSP Group", row -> key.apply(row).gspGroup()),
                Column.of("supplier", "Supplier", row -> key.apply(row).supplier()),
                Column.of("bmUnit", "BM Unit", row -> key.apply(row).bmUnit()),
                Column.number(
                        "componentClass",
                        "Component class",
                        row -> key.apply(row).componentClass())));
    }
}
