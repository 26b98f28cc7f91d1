package hhda.ui.runs;

import hhda.aggregation.CheckResult;
import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.market.Dates;
import hhda.report.table.CheckListings;
import hhda.ui.files.WithdrawDialog;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.PeriodChart;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A run's findings, largest first, over the chosen one with its cause and what can be done about it. */
final class FindingsPane {
    private static final double TABLE_HEIGHT = 150;
    private static final double CHART_WIDTH = 330;

    private final ScreenContext context;
    private final RunScope scope;
    private final long knownAt;
    private final FindingsModel model;
    private final FindingDialogs dialogs;
    private final DataTable<CheckListings.Row> table;
    private final VBox words = Widgets.id(Widgets.grow(new VBox(6)), "finding");
    private final VBox chart = Widgets.id(new VBox(), "finding-chart");

    FindingsPane(ScreenContext context, RunScope scope, long knownAt, List<RunFinding> findings) {
        this.context = context;
        this.scope = scope;
        this.knownAt = knownAt;
        this.model = new FindingsModel(context, scope.day().date(), knownAt, findings);
        this.dialogs = new FindingDialogs(context, model);
        this.table = new DataTable<>(
                context,
                "run-findings",
                "finding",
                List.of(
                        ColumnSpec.<CheckListings.Row>text("state", "State", 100, row -> state(row.finding()))
                                .toned(row -> Optional.of(tone(row.finding()))),
                        ColumnSpec.<CheckListings.Row>text(
                                "check",
                                "Check",
                                158,
                                row -> row.finding().type().title()),
                        ColumnSpec.of(CheckListings.FINDINGS, "mwh", 112),
                        ColumnSpec.<CheckListings.Row>text(
                                "message",
                                "What was found",
                                ColumnSpec.FLEXIBLE,
                                row -> row.finding().message())));
        table.exporting(CheckListings.KEPT_FINDINGS)
                .whenEmpty("The checks found nothing")
                .onSelect(row -> choose(row.finding()))
                .onLoad(first -> {
                    if (model.chosen.get().isEmpty()) {
                        model.mostPressing().ifPresent(this::choose);
                    }
                })
                .show(CheckListings.rows(scope, findings));
        chart.setAlignment(Pos.TOP_RIGHT);
        chart.setPadding(new Insets(0, 8, 0, 0));
        table.setMinHeight(TABLE_HEIGHT);
        table.setPrefHeight(TABLE_HEIGHT);
        model.chosen.subscribe(chosen -> chosen.ifPresent(this::describe));
        model.lines.subscribe(this::draw);
    }

    /** For a run that has not been done. */
    static Node ahead(ScreenContext context, CheckResult checked) {
        return new VBox(
                8,
                Widgets.id(Widgets.label("What " + checked.scope() + " would find", "heading"), "check-title"),
                Widgets.text(checked.balance().sentence()),
                new FindingsPane(context, checked.scope(), ModelContext.KNOWN_NOW, checked.findings()).node());
    }

    Node node() {
        HBox detail = new HBox(10, words, chart);
        detail.setMinHeight(Region.USE_PREF_SIZE);
        return Widgets.grow(new VBox(8, Widgets.grow(table), detail));
    }

    private static String state(RunFinding finding) {
        return finding.acceptance() == null ? finding.type().severity() : "accepted";
    }

    private static StatusTone tone(RunFinding finding) {
        if (finding.acceptance() != null) {
            return StatusTone.QUIET;
        }
        return finding.isOpenStop() ? StatusTone.BAD : StatusTone.INFO;
    }

    private void choose(RunFinding finding) {
        table.highlight(row -> row.finding().key().equals(finding.key()));
        model.choose(finding);
    }

    private void describe(RunFinding finding) {
        RunFinding.Acceptance accepted = finding.acceptance();
        String next = accepted == null
                ? finding.type().advice()
                : "Accepted by " + accepted.user() + " on " + Dates.show(accepted.time()) + ": " + accepted.reason();
        words.getChildren()
                .setAll(Widgets.text(finding.message()), Widgets.text(next, "muted"), links(finding), actions(finding));
    }

    private Node links(RunFinding finding) {
        RunFinding.Cause cause = finding.cause();
        FlowPane links = new FlowPane(12, 2);
        if (cause.mpan() != null) {
            links.getChildren()
                    .add(context.link(cause.mpan().toString(), new Place.MeteringSystem(cause.mpan(), knownAt)));
        }
        if (cause.file() != null) {
            links.getChildren().add(context.link("File " + cause.file(), new Place.File(cause.file())));
        }
        if (cause.instruction() != null) {
            links.getChildren().add(context.link("The instruction", new Place.Instruction(cause.instruction())));
        }
        FindingsModel.standingDataFor(finding)
                .ifPresent(place -> links.getChildren().add(context.link("Standing Data", place)));
        return links;
    }

    private Node actions(RunFinding finding) {
        List<UiAction> actions = new ArrayList<>();
        Long file = finding.cause().file();
        if (file != null && FindingsModel.isFromData(finding)) {
            actions.add(UiAction.of("withdraw-file", "Withdraw file…", () -> WithdrawDialog.open(context, file)));
            actions.add(UiAction.of("query-collector", "Query…", () -> dialogs.query(finding)));
        }
        if (finding.type() == FindingType.SHIPPED_DEFAULT) {
            actions.add(UiAction.of("set-default-eac", "Confirm or replace…", () -> dialogs.setDefaultEac(finding)));
        }
        actions.add(
                finding.acceptance() == null
                        ? UiAction.of("accept-finding", "Accept…", () -> dialogs.accept(finding))
                        : UiAction.of("reopen-finding", "Reopen…", () -> dialogs.reopen(finding)));
        FlowPane row = new FlowPane(6, 6);
        actions.forEach(action -> row.getChildren()
                .add(action.small().unless(context.whyCannotChange()).button()));
        return row;
    }

    private void draw(Map<String, List<BigDecimal>> lines) {
        chart.getChildren().clear();
        if (!lines.isEmpty()) {
            LineChart<Number, Number> drawn =
                    Widgets.width(PeriodChart.of(scope.day().periods(), "kWh", lines), CHART_WIDTH);
            drawn.setLegendVisible(false);
            drawn.setPrefHeight(drawn.getMinHeight());
            // A legend would take a third of so small a chart.
            String key = lines.size() == 1
                    ? "This day. There are no recent days."
                    : "Solid: this day. Dashed: usual. Dotted: highest.";
            chart.getChildren().addAll(Widgets.label(key, "caption"), drawn);
        }
    }
}
