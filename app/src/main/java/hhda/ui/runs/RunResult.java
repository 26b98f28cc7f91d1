package hhda.ui.runs;

import atlantafx.base.theme.Styles;
import hhda.aggregation.Account;
import hhda.aggregation.Anomaly;
import hhda.aggregation.Run;
import hhda.aggregation.RunWarning;
import hhda.aggregation.Summary;
import hhda.aggregation.Total;
import hhda.market.Dates;
import hhda.market.Direction;
import hhda.market.Words;
import hhda.report.Listings;
import hhda.store.Listing;
import hhda.ui.kit.Context;
import hhda.ui.kit.DataTable;
import hhda.ui.kit.Inputs;
import hhda.ui.kit.PeriodChart;
import hhda.ui.kit.SentFiles;
import hhda.ui.kit.Shown;
import hhda.ui.kit.Tile;
import hhda.ui.kit.Tone;
import hhda.ui.kit.Ui;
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
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;

/** One run's result: its account of Metering Systems, its totals, its exceptions and its files. */
record RunResult(Context context, RunsModel.Result result) {
    Node node() {
        Run run = result.run();
        Account account = run.account();
        HBox head = Ui.row(
                Ui.id(Ui.label("Run " + run.number() + ": " + run.order(), "heading"), "run-title"),
                Ui.spacer(),
                Ui.label(
                        Dates.show(run.started()) + " · " + run.user() + " · as known at entry " + run.knownAt(),
                        "caption"));
        if (account == null) {
            return Ui.column(
                    head,
                    Ui.callout(
                            "This run has not finished. If it was cancelled or cut short it left no files, and its number is not used again.",
                            Tone.QUIET));
        }
        Summary summary = result.summary();
        HBox tiles = Ui.row(
                Tile.of("total-import", "Import", Summary.rounded(summary.energy(Direction.IMPORT)), "MWh"),
                Tile.of("total-export", "Export", Summary.rounded(summary.energy(Direction.EXPORT)), "MWh"),
                Tile.of(
                        "total-import-losses",
                        "Losses on import",
                        Summary.rounded(summary.losses(Direction.IMPORT)),
                        "MWh"),
                Tile.of(
                        "total-export-losses",
                        "Losses on export",
                        Summary.rounded(summary.losses(Direction.EXPORT)),
                        "MWh"));
        TabPane tabs = Ui.style(
                Ui.grow(new TabPane(
                        Ui.tab("Totals", totals()),
                        Ui.tab("Exceptions (" + Words.number(account.exceptions()) + ")", exceptions()),
                        Ui.tab("Warnings (" + Words.number(result.warnings()) + ")", warnings()),
                        Ui.tab(
                                "Files (" + result.files().size() + ")",
                                SentFiles.table(context, "run-files").show(result.files())))),
                Styles.DENSE);
        return Ui.column(
                head,
                tiles,
                Ui.id(
                        Ui.callout(
                                account.toString(),
                                account.excluded() > 0 || account.appointed() == 0 ? Tone.WARNING : Tone.GOOD),
                        "account"),
                tabs);
    }

    private Node totals() {
        Summary summary = result.summary();
        int periods = result.run().order().day().periods();
        Map<String, List<BigDecimal>> lines = new LinkedHashMap<>();
        for (Direction direction : Direction.values()) {
            lines.put(
                    Words.capitalise(Words.key(direction)),
                    IntStream.range(0, periods)
                            .mapToObj(summary.byPeriod(direction, periods)::mwh)
                            .toList());
        }
        Map<String, Function<Total.Key, String>> levels = new LinkedHashMap<>();
        levels.put("By GSP Group", Total.Key::gspGroup);
        levels.put("By Supplier", Total.Key::supplier);
        levels.put("By GSP Group and Supplier", key -> key.gspGroup() + "  " + key.supplier());
        levels.put("By consumption class", key -> String.format(Locale.ROOT, "Class %2d", key.componentClass()));
        ComboBox<String> level =
                Ui.id(Ui.style(Inputs.choice(List.copyOf(levels.keySet()), name -> name), Styles.SMALL), "level");
        level.setAccessibleText("How to group the totals");
        DataTable<Map.Entry<String, Summary>> table = new DataTable<>(
                context,
                "totals",
                "total",
                List.of(
                        Shown.<Map.Entry<String, Summary>>text("of", "Total of", 0, Map.Entry::getKey),
                        Shown.<Map.Entry<String, Summary>>number(
                                "systems", "Systems", 84, row -> row.getValue().systems()),
                        mwh("import", "Import MWh", each -> each.energy(Direction.IMPORT)),
                        mwh("importLosses", "Import losses", each -> each.losses(Direction.IMPORT)),
                        mwh("export", "Export MWh", each -> each.energy(Direction.EXPORT)),
                        mwh("exportLosses", "Export losses", each -> each.losses(Direction.EXPORT))));
        table.with(level).whenEmpty("Nothing was settled");
        level.valueProperty()
                .subscribe(name -> table.show(() -> Listing.of(summary.by(Objects.requireNonNull(levels.get(name))))));
        return Ui.column(PeriodChart.of(periods, "MWh", lines), table);
    }

    private static Shown<Map.Entry<String, Summary>> mwh(
            String key, String title, Function<Summary, BigDecimal> figure) {
        return Shown.number(key, title, 118, row -> Summary.rounded(figure.apply(row.getValue())));
    }

    private Node exceptions() {
        return new DataTable<>(
                        context,
                        "exceptions",
                        "exception",
                        List.of(
                                Shown.of(Listings.EXCEPTIONS, "mpan", 128).linkingSystems(),
                                Shown.<Anomaly>text(
                                        "check",
                                        "What was found",
                                        0,
                                        each -> each.check().title()),
                                Shown.text("gspGroup", "GSP", 52, Anomaly::gspGroup),
                                Shown.of(Listings.EXCEPTIONS, "collector", 84),
                                Shown.of(Listings.EXCEPTIONS, "supplier", 80),
                                Shown.text("other", "Other party", 100, Anomaly::other)))
                .exporting(Listings.EXCEPTIONS)
                .whenEmpty("No exceptions")
                .show(() -> context.workspace().runs().exceptions(result.run().number()));
    }

    private Node warnings() {
        return new DataTable<>(
                        context,
                        "warnings",
                        "warning",
                        List.of(
                                Shown.text("mpan", "MPAN", 128, RunWarning::mpan)
                                        .linkingSystems(),
                                Shown.text("message", "Warning", 0, RunWarning::message)))
                .whenEmpty("No warnings")
                .show(() -> context.workspace().runs().warnings(result.run().number()));
    }
}
