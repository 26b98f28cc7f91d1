package hhda.ui.runs;

import atlantafx.base.theme.Styles;
import hhda.aggregation.RunCounts;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.market.Direction;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.FigureTile;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.PeriodChart;
import hhda.ui.kit.widget.Widgets;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A run's headline figures, over its totals at a chosen level. Each total opens its explanation. */
record RunTotalsPane(ScreenContext context, RunsModel model, RunsModel.Result result) {
    private record Level(String title, Function<RunTotal.Key, String> name) {}

    private List<Level> levels() {
        return List.of(
                new Level("By GSP Group", key -> model.named(key.gspGroup())),
                new Level("By Supplier", key -> key.supplier().text()),
                new Level("By BM Unit", key -> Objects.toString(key.bmUnit(), "Not split by BM Unit")),
                new Level("By class", key -> String.format(Locale.ROOT, "Class %2d", key.componentClass())),
                new Level("As sent", RunTotal.Key::sentAs),
                new Level(
                        "As sent, by loss class",
                        key -> key.sentAs() + (key.lossClass() == null ? "" : " " + key.lossClass())),
                new Level("The whole run", key -> "Everything"));
    }

    Node node(RunCounts counts) {
        TotalsSummary summary = result.summary();
        TotalsSummary.Shares shares = summary.shares(counts);
        HBox tiles = Widgets.row(
                FigureTile.of("total-import", "Import", TotalsSummary.rounded(summary.energy(Direction.IMPORT)), "MWh"),
                FigureTile.of("total-export", "Export", TotalsSummary.rounded(summary.energy(Direction.EXPORT)), "MWh"),
                FigureTile.of("share-actual", "Actual", shares.actual(), "%"),
                FigureTile.of("share-estimated", "Estimated", shares.estimated(), "%"),
                FigureTile.of("share-defaulted", "Defaulted", shares.defaulted(), "%"));
        return Widgets.style(
                new VBox(6, tiles, Widgets.id(Widgets.text(counts.toString()), "account"), table()), "tab-body");
    }

    /** The run's energy in each period. */
    Node chart() {
        TotalsSummary summary = result.summary();
        int periods = result.run().scope().day().periods();
        Map<String, List<BigDecimal>> lines = new LinkedHashMap<>();
        for (Direction direction : Direction.values()) {
            lines.put(
                    Words.capitalise(Words.key(direction)),
                    IntStream.range(0, periods)
                            .mapToObj(summary.byPeriod(direction, periods)::mwh)
                            .toList());
        }
        return PeriodChart.of(periods, "MWh", lines);
    }

    private Node table() {
        ComboBox<Level> level =
                Widgets.id(Widgets.style(InputFields.choice(levels(), Level::title), Styles.SMALL), "level");
        level.setAccessibleText("How to group the totals");
        DataTable<Map.Entry<String, TotalsSummary>> table = new DataTable<>(
                context,
                "totals",
                "total",
                List.of(
                        ColumnSpec.<Map.Entry<String, TotalsSummary>>text(
                                "of", "Total of", ColumnSpec.FLEXIBLE, Map.Entry::getKey),
                        ColumnSpec.<Map.Entry<String, TotalsSummary>>number(
                                "systems", "Systems", 74, row -> row.getValue().systems()),
                        figure("import", "Import MWh", Direction.IMPORT, false),
                        figure("importLosses", "Import losses", Direction.IMPORT, true),
                        figure("export", "Export MWh", Direction.EXPORT, false),
                        figure("exportLosses", "Export losses", Direction.EXPORT, true)));
        table.with(Widgets.label("Choose a figure to explain it", "caption"), level)
                .whenEmpty("Nothing was settled");
        level.valueProperty()
                .subscribe(chosen ->
                        table.show(() -> PagedQuery.of(result.summary().by(chosen.name()))));
        return table;
    }

    private ColumnSpec<Map.Entry<String, TotalsSummary>> figure(
            String id, String title, Direction direction, boolean loss) {
        Function<Map.Entry<String, TotalsSummary>, TotalsSummary> part =
                row -> row.getValue().only(key -> key.direction() == direction && key.loss() == loss);
        return ColumnSpec.<Map.Entry<String, TotalsSummary>>number(
                        id,
                        title,
                        108,
                        row -> part.apply(row).totals().isEmpty()
                                ? null
                                : TotalsSummary.rounded(part.apply(row).mwh(key -> true)))
                .opening(row -> new ExplainDialog(context, result.run(), part.apply(row))
                        .show(row.getKey() + ": " + Words.key(direction) + (loss ? " losses" : "")));
    }
}
