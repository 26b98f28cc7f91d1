package hhda.ui.runs;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.Run;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.FigureExplanation;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.instruction.Instruction;
import hhda.report.table.ReportColumn;
import hhda.report.table.RunListings;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** From a figure to the Metering Systems in it, and from one of those to its files and instructions, all as known at the run. */
final class ExplainDialog {
    private final ScreenContext context;
    private final Run run;
    private final TotalsSummary figure;
    private final LatestRead explanations;
    private final LatestRead origins;
    private final VBox sum = Widgets.id(new VBox(), "adds-up");
    private final VBox origin = Widgets.id(Widgets.width(new VBox(8), 300), "origin");
    private final DataTable<FigureExplanation.Share> table;

    ExplainDialog(ScreenContext context, Run run, TotalsSummary figure) {
        this.context = context;
        this.run = run;
        this.figure = figure;
        this.explanations = new LatestRead(context);
        this.origins = new LatestRead(context);
        List<ReportColumn<FigureExplanation.Share>> columns = RunListings.SHARES;
        this.table = new DataTable<>(
                context,
                "shares",
                "Metering System",
                List.of(
                        ColumnSpec.of(columns, "mpan", 126).linkingSystems(run.knownAt()),
                        ColumnSpec.of(columns, "kwh", 104),
                        ColumnSpec.of(columns, "factor", 116),
                        ColumnSpec.of(columns, "lossKwh", 116),
                        ColumnSpec.of(columns, "classes", 0),
                        ColumnSpec.of(columns, "mwh", 128)));
        table.exporting(columns)
                .onSelect(this::trace)
                .onLoad(first -> first.ifPresent(this::trace))
                .setPrefHeight(420);
    }

    void show(String title) {
        SettlementDay day = run.scope().day();
        ComboBox<Integer> period = Widgets.id(
                InputFields.choice(
                        IntStream.rangeClosed(FigureExplanation.WHOLE_DAY, day.periods())
                                .boxed()
                                .toList(),
                        each -> each == FigureExplanation.WHOLE_DAY
                                ? "The whole day"
                                : "Period " + each + ", " + day.startOf(each).toLocalTime()),
                "period");
        period.setAccessibleText("Settlement Period");
        period.valueProperty().subscribe(this::explain);
        context.dialogs()
                .tell(
                        run.title() + ". " + title,
                        1060,
                        Widgets.row(period, Widgets.grow(sum)),
                        new HBox(14, table, origin));
    }

    private void explain(int period) {
        Set<RunTotal.Key> keys = figure.totals().stream().map(RunTotal::key).collect(Collectors.toSet());
        PeriodSums stored = RunTotal.sum(figure.totals());
        BigDecimal expected = period == FigureExplanation.WHOLE_DAY ? stored.totalMwh() : stored.mwh(period - 1);
        sum.getChildren().setAll(Widgets.callout("Working it out…", StatusTone.QUIET));
        origin.getChildren().clear();
        explanations.runLong(
                progress -> context.workspace().runs().explain(run.number(), keys::contains, period, progress),
                explanation -> {
                    boolean agrees = explanation.totalMwh().compareTo(expected) == 0;
                    sum.getChildren()
                            .setAll(Widgets.callout(
                                    "These add up to " + ReportColumn.show(explanation.totalMwh()) + " MWh"
                                            + (agrees
                                                    ? ", which rounds to the run's "
                                                            + ReportColumn.show(TotalsSummary.rounded(expected)) + "."
                                                    : ", but the run stored " + ReportColumn.show(expected)
                                                            + ". Verify the workspace."),
                                    agrees ? StatusTone.GOOD : StatusTone.BAD));
                    table.highlight(share -> false);
                    table.show(explanation.shares());
                });
    }

    private void trace(FigureExplanation.Share share) {
        table.highlight(each -> each.mpan().equals(share.mpan()));
        origins.run(
                () -> Map.entry(
                        context.workspace().runs().grounds(run, share.mpan()),
                        Stream.concat(share.files().stream(), Stream.ofNullable(share.factorFile()))
                                .distinct()
                                .collect(Collectors.toMap(
                                        id -> id,
                                        id -> context.workspace()
                                                .files()
                                                .get(id)
                                                .arrival()
                                                .name()))),
                read -> {
                    LongFunction<Node> file = id ->
                            context.link(Objects.requireNonNull(read.getValue().get(id)), new Place.File(id));
                    DetailGrid facts = new DetailGrid(1);
                    share.files().forEach(id -> facts.with("Values", file.apply(id)));
                    if (share.defaults() > 0) {
                        facts.with("Defaulted", Words.count(share.defaults(), "period"));
                    }
                    facts.with(
                            "Factors",
                            share.factorFile() == null ? "None held: assumed" : file.apply(share.factorFile()));
                    for (FigureExplanation.Ground ground : read.getKey()) {
                        Instruction instruction = ground.instruction();
                        facts.with(
                                ground.relationship().type().heading(),
                                Widgets.row(
                                        Widgets.label(Objects.toString(
                                                ground.relationship().value(), "Ours")),
                                        Widgets.spacer(),
                                        context.link(
                                                instruction.source().id() + " " + instruction.number(),
                                                new Place.Instruction(instruction.id()))));
                    }
                    origin.getChildren()
                            .setAll(Widgets.label("Where " + share.mpan() + " came from", "subheading"), facts);
                });
    }
}
