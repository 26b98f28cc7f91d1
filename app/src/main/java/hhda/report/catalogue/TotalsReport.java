package hhda.report.catalogue;

import hhda.aggregation.Run;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.run.RunStore;
import hhda.market.Direction;
import hhda.market.Words;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.ChartScale;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run's energy and losses, added up from its exact totals and rounded once. */
final class TotalsReport {
    private static final KeyedLabel PERIOD = new KeyedLabel("period", "Settlement Period");
    private static final List<Level> LEVELS = List.of(
            new Level("gsp", ReportColumn.of("gspGroup", "GSP Group", RunTotal.Key::gspGroup)),
            new Level("supplier", ReportColumn.of("supplier", "Supplier", RunTotal.Key::supplier)),
            new Level("bm-unit", ReportColumn.of("bmUnit", "BM Unit", RunTotal.Key::bmUnit)),
            new Level("class", ReportColumn.number("componentClass", "Component class", RunTotal.Key::componentClass)),
            new Level(
                    "quality",
                    ReportColumn.of(
                            "quality",
                            "Quality",
                            key -> key.estimated()
                                    ? new KeyedLabel("estimated", "Estimated")
                                    : new KeyedLabel("actual", "Actual"))));
    private static final ReportFilter GROUPS = ReportFilter.groups(
            Stream.concat(LEVELS.stream().map(Level::name), Stream.of(PERIOD)).toList(), "gsp,supplier");

    static final Report REPORT = new Report(
            "totals",
            "Aggregated totals",
            "The energy and line losses that one aggregation run added up.",
            List.of(ReportFilter.RUN, ReportFilter.SUPPLIER, ReportFilter.GSP_GROUP, GROUPS),
            TotalsReport::make);

    private record Level(String key, ReportColumn<RunTotal.Key> column) {
        KeyedLabel name() {
            return new KeyedLabel(key, column.title());
        }
    }

    /** Totals that agree at every level asked for, in one period counted from 1, or for 0 the whole day. */
    private record Part(List<RunTotal> totals, int period) {
        RunTotal.Key key() {
            return totals.get(0).key();
        }

        BigDecimal mwh(Direction direction, boolean loss) {
            return TotalsSummary.rounded(totals.stream()
                    .filter(total ->
                            total.key().direction() == direction && total.key().loss() == loss)
                    .map(total -> period == 0
                            ? total.series().totalMwh()
                            : total.series().mwh(period - 1))
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
        }

        int systems() {
            if (period == 0) {
                return new TotalsSummary(totals).systems();
            }
            // A Metering System is counted with its energy and again with its losses.
            List<RunTotal> energy =
                    totals.stream().filter(total -> !total.key().loss()).toList();
            return Math.toIntExact(
                    RunTotal.sum(energy.isEmpty() ? totals : energy).count(period - 1));
        }
    }

    private TotalsReport() {}

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        Run run = sources.run(asked, ReportFilter.RUN);
        List<ReportColumn<RunTotal.Key>> levels = asked.picked(GROUPS, LEVELS, Level::name).stream()
                .map(Level::column)
                .toList();
        boolean byPeriod = asked.values(GROUPS).contains(PERIOD.key());
        Map<RunTotal.Key, List<RunTotal>> groups = new TreeMap<>(levels.stream()
                .map(ReportColumn::comparator)
                .reduce(Comparator.comparingInt(key -> 0), Comparator::thenComparing));
        sources.database().read(sql -> new RunStore(sql).totals(run.number())).stream()
                .filter(total -> asked.admits(ReportFilter.SUPPLIER, total.key().supplier())
                        && asked.admits(ReportFilter.GSP_GROUP, total.key().gspGroup()))
                .forEach(total -> groups.computeIfAbsent(total.key(), key -> new ArrayList<>())
                        .add(total));
        List<Part> parts = groups.values().stream()
                .flatMap(totals -> (byPeriod
                                ? IntStream.rangeClosed(1, run.scope().day().periods())
                                : IntStream.of(0))
                        .mapToObj(period -> new Part(totals, period)))
                .toList();
        return ReportTable.of(columns(levels, byPeriod), parts)
                .covering(ReportSources.describe(run))
                .charted(() -> chart(
                        groups.values().stream().flatMap(List::stream).toList(),
                        run.scope().day().periods()));
    }

    /** The shape of the day, for all that passes the filters. */
    private static Optional<ReportChart> chart(List<RunTotal> totals, int periods) {
        List<ReportChart.Line> lines = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            if (totals.stream().anyMatch(total -> total.key().direction() == direction)) {
                SortedMap<Long, BigDecimal> points = new TreeMap<>();
                IntStream.rangeClosed(1, periods)
                        .forEach(period -> points.put((long) period, new Part(totals, period).mwh(direction, false)));
                lines.add(new ReportChart.Line(Words.capitalise(Words.key(direction)), points));
            }
        }
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        ChartScale scale = ChartScale.fromZero(
                lines.stream().flatMap(line -> line.points().values().stream()).toList());
        return Optional.of(new ReportChart.Lines(
                "Energy without losses (MWh), by Settlement Period",
                ReportChart.Axis.PERIODS,
                scale,
                lines,
                List.of()));
    }

    private static List<ReportColumn<Part>> columns(List<ReportColumn<RunTotal.Key>> levels, boolean byPeriod) {
        List<ReportColumn<Part>> columns = new ArrayList<>();
        levels.forEach(level -> columns.add(
                new ReportColumn<>(level.key(), level.title(), level.numeric(), part -> level.value(part.key()))));
        if (byPeriod) {
            columns.add(ReportColumn.number("period", "Period", Part::period));
        }
        columns.add(ReportColumn.number("systems", "Systems", Part::systems));
        columns.add(ReportColumn.number("importMwh", "Import (MWh)", part -> part.mwh(Direction.IMPORT, false)));
        columns.add(
                ReportColumn.number("importLossMwh", "Import losses (MWh)", part -> part.mwh(Direction.IMPORT, true)));
        columns.add(ReportColumn.number("exportMwh", "Export (MWh)", part -> part.mwh(Direction.EXPORT, false)));
        columns.add(
                ReportColumn.number("exportLossMwh", "Export losses (MWh)", part -> part.mwh(Direction.EXPORT, true)));
        return columns;
    }
}
