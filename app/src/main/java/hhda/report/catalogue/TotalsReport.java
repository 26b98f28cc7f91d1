package hhda.report.catalogue;

import hhda.aggregation.Run;
import hhda.aggregation.Summary;
import hhda.aggregation.Total;
import hhda.aggregation.run.RunStore;
import hhda.market.Direction;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Coded;
import hhda.report.table.Column;
import hhda.report.table.Tabulation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run's energy and losses, added up from its exact totals and rounded once. */
final class TotalsReport {
    private static final Coded PERIOD = new Coded("period", "Settlement Period");
    private static final List<Level> LEVELS = List.of(
            new Level("gsp", Column.of("gspGroup", "GSP Group", Total.Key::gspGroup)),
            new Level("supplier", Column.of("supplier", "Supplier", Total.Key::supplier)),
            new Level("bm-unit", Column.of("bmUnit", "BM Unit", Total.Key::bmUnit)),
            new Level("class", Column.number("componentClass", "Component class", Total.Key::componentClass)),
            new Level(
                    "quality",
                    Column.of(
                            "quality",
                            "Quality",
                            key -> key.estimated()
                                    ? new Coded("estimated", "Estimated")
                                    : new Coded("actual", "Actual"))));
    private static final Criterion GROUPS = Criterion.groups(
            Stream.concat(LEVELS.stream().map(Level::name), Stream.of(PERIOD)).toList(), "gsp,supplier");

    static final Report REPORT = new Report(
            "totals",
            "Aggregated totals",
            "The energy and line losses that one aggregation run added up.",
            List.of(Criterion.RUN, Criterion.SUPPLIER, Criterion.GSP_GROUP, GROUPS),
            TotalsReport::make);

    private record Level(String key, Column<Total.Key> column) {
        Coded name() {
            return new Coded(key, column.title());
        }
    }

    /** Totals that agree at every level asked for, in one period counted from 1, or for 0 the whole day. */
    private record Part(List<Total> totals, int period) {
        Total.Key key() {
            return totals.get(0).key();
        }

        BigDecimal mwh(Direction direction, boolean loss) {
            return Summary.rounded(totals.stream()
                    .filter(total ->
                            total.key().direction() == direction && total.key().loss() == loss)
                    .map(total -> period == 0
                            ? total.series().totalMwh()
                            : total.series().mwh(period - 1))
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
        }

        int systems() {
            if (period == 0) {
                return new Summary(totals).systems();
            }
            // A Metering System is counted with its energy and again with its losses.
            List<Total> energy =
                    totals.stream().filter(total -> !total.key().loss()).toList();
            return Math.toIntExact(Total.sum(energy.isEmpty() ? totals : energy).count(period - 1));
        }
    }

    private TotalsReport() {}

    private static Tabulation make(Books books, Criteria asked) {
        Run run = books.run(asked, Criterion.RUN);
        List<Column<Total.Key>> levels = asked.picked(GROUPS, LEVELS, Level::name).stream()
                .map(Level::column)
                .toList();
        boolean byPeriod = asked.values(GROUPS).contains(PERIOD.key());
        Map<Total.Key, List<Total>> groups = new TreeMap<>(levels.stream()
                .map(Column::comparator)
                .reduce(Comparator.comparingInt(key -> 0), Comparator::thenComparing));
        books.database().read(sql -> new RunStore(sql).totals(run.number())).stream()
                .filter(total -> asked.admits(Criterion.SUPPLIER, total.key().supplier())
                        && asked.admits(Criterion.GSP_GROUP, total.key().gspGroup()))
                .forEach(total -> groups.computeIfAbsent(total.key(), key -> new ArrayList<>())
                        .add(total));
        List<Part> parts = groups.values().stream()
                .flatMap(totals -> (byPeriod
                                ? IntStream.rangeClosed(1, run.order().day().periods())
                                : IntStream.of(0))
                        .mapToObj(period -> new Part(totals, period)))
                .toList();
        return Tabulation.of(columns(levels, byPeriod), parts).covering(Books.describe(run));
    }

    private static List<Column<Part>> columns(List<Column<Total.Key>> levels, boolean byPeriod) {
        List<Column<Part>> columns = new ArrayList<>();
        levels.forEach(level -> columns.add(
                new Column<>(level.key(), level.title(), level.numeric(), part -> level.value(part.key()))));
        if (byPeriod) {
            columns.add(Column.number("period", "Period", Part::period));
        }
        columns.add(Column.number("systems", "Systems", Part::systems));
        columns.add(Column.number("importMwh", "Import (MWh)", part -> part.mwh(Direction.IMPORT, false)));
        columns.add(Column.number("importLossMwh", "Import losses (MWh)", part -> part.mwh(Direction.IMPORT, true)));
        columns.add(Column.number("exportMwh", "Export (MWh)", part -> part.mwh(Direction.EXPORT, false)));
        columns.add(Column.number("exportLossMwh", "Export losses (MWh)", part -> part.mwh(Direction.EXPORT, true)));
        return columns;
    }
}
