package hhda.ui.runs;

import hhda.aggregation.Run;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.FigureExplanation;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.instruction.Instruction;
import hhda.report.table.ReportColumn;
import hhda.report.table.RunListings;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.LongFunction;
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
    private final ExplainModel model;
    private final VBox sum = Widgets.id(new VBox(), "adds-up");
    private final VBox origin = Widgets.id(Widgets.width(new VBox(8), 300), "origin");
    private final DataTable<FigureExplanation.Share> table;

    ExplainDialog(ScreenContext context, Run run, TotalsSummary figure) {
        this.context = context;
        this.run = run;
        this.model = new ExplainModel(context, run, figure);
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
                        ColumnSpec.of(columns, "classes", ColumnSpec.FLEXIBLE),
                        ColumnSpec.of(columns, "mwh", 128)));
        table.exporting(columns)
                .onSelect(this::trace)
                .onLoad(first -> first.ifPresent(this::trace))
                .setPrefHeight(420);
    }

    void show(String title) {
        SettlementDay day = run.scope().day();
        ComboBox<OptionalInt> period = Widgets.id(
                InputFields.choice(
                        Stream.concat(
                                        Stream.of(OptionalInt.empty()),
                                        IntStream.rangeClosed(1, day.periods()).mapToObj(OptionalInt::of))
                                .toList(),
                        each -> each.isEmpty()
                                ? "The whole day"
                                : "Period " + each.getAsInt() + ", "
                                        + day.startOf(each.getAsInt()).toLocalTime()),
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

    private void explain(OptionalInt period) {

        sum.getChildren().setAll(Widgets.callout("Working it out…", StatusTone.QUIET));
        origin.getChildren().clear();
        model.explain(period, explanation -> {
            sum.getChildren()
                    .setAll(Widgets.callout(
                            explanation.sentence(), explanation.agrees() ? StatusTone.GOOD : StatusTone.BAD));
            table.highlight(share -> false);
            table.show(explanation.shares());
        });
    }

    private void trace(FigureExplanation.Share share) {
        table.highlight(each -> each.mpan().equals(share.mpan()));
        model.trace(share, read -> {
            LongFunction<Node> file =
                    id -> context.link(Objects.requireNonNull(read.fileNames().get(id)), new Place.File(id));
            DetailGrid facts = new DetailGrid(1);
            share.files().forEach(id -> facts.with("Values", file.apply(id)));
            if (share.defaults() > 0) {
                facts.with("Defaulted", Words.count(share.defaults(), "period"));
            }
            facts.with("Factors", share.factorFile() == null ? "None held: assumed" : file.apply(share.factorFile()));
            for (FigureExplanation.Ground ground : read.grounds()) {
                Instruction instruction = ground.instruction();
                facts.with(
                        ground.relationship().type().heading(),
                        Widgets.row(
                                Widgets.label(
                                        Objects.toString(ground.relationship().value(), "Ours")),
                                Widgets.spacer(),
                                context.link(
                                        instruction.source().id() + " " + instruction.number(),
                                        new Place.Instruction(instruction.id()))));
            }
            origin.getChildren().setAll(Widgets.label("Where " + share.mpan() + " came from", "subheading"), facts);
        });
    }
}
