package hhda.ui.runs;

import hhda.aggregation.Run;
import hhda.aggregation.Series;
import hhda.aggregation.Summary;
import hhda.aggregation.Total;
import hhda.aggregation.explain.Explanation;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.instruction.Instruction;
import hhda.report.table.Column;
import hhda.report.table.RunListings;
import hhda.ui.kit.Context;
import hhda.ui.kit.Fetch;
import hhda.ui.kit.Place;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Facts;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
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
    private final Context context;
    private final Run run;
    private final Summary figure;
    private final Fetch explanations;
    private final Fetch origins;
    private final VBox sum = Ui.id(new VBox(), "adds-up");
    private final VBox origin = Ui.id(Ui.width(new VBox(8), 300), "origin");
    private final DataTable<Explanation.Share> table;

    ExplainDialog(Context context, Run run, Summary figure) {
        this.context = context;
        this.run = run;
        this.figure = figure;
        this.explanations = new Fetch(context);
        this.origins = new Fetch(context);
        List<Column<Explanation.Share>> columns = RunListings.SHARES;
        this.table = new DataTable<>(
                context,
                "shares",
                "Metering System",
                List.of(
                        Shown.of(columns, "mpan", 126).linkingSystems(run.knownAt()),
                        Shown.of(columns, "kwh", 104),
                        Shown.of(columns, "factor", 116),
                        Shown.of(columns, "lossKwh", 116),
                        Shown.of(columns, "classes", 0),
                        Shown.of(columns, "mwh", 128)));
        table.exporting(columns)
                .onSelect(this::trace)
                .onLoad(first -> first.ifPresent(this::trace))
                .setPrefHeight(420);
    }

    void show(String title) {
        SettlementDay day = run.order().day();
        ComboBox<Integer> period = Ui.id(
                Inputs.choice(
                        IntStream.rangeClosed(Explanation.WHOLE_DAY, day.periods())
                                .boxed()
                                .toList(),
                        each -> each == Explanation.WHOLE_DAY
                                ? "The whole day"
                                : "Period " + each + ", " + day.startOf(each).toLocalTime()),
                "period");
        period.setAccessibleText("Settlement Period");
        period.valueProperty().subscribe(this::explain);
        context.dialogs()
                .tell(run.title() + ". " + title, 1060, Ui.row(period, Ui.grow(sum)), new HBox(14, table, origin));
    }

    private void explain(int period) {
        Set<Total.Key> keys = figure.totals().stream().map(Total::key).collect(Collectors.toSet());
        Series stored = Total.sum(figure.totals());
        BigDecimal expected = period == Explanation.WHOLE_DAY ? stored.totalMwh() : stored.mwh(period - 1);
        sum.getChildren().setAll(Ui.callout("Working it out…", Tone.QUIET));
        origin.getChildren().clear();
        explanations.runLong(
                progress -> context.workspace().runs().explain(run.number(), keys::contains, period, progress),
                explanation -> {
                    boolean agrees = explanation.totalMwh().compareTo(expected) == 0;
                    sum.getChildren()
                            .setAll(Ui.callout(
                                    "These add up to " + Column.show(explanation.totalMwh()) + " MWh"
                                            + (agrees
                                                    ? ", which rounds to the run's "
                                                            + Column.show(Summary.rounded(expected)) + "."
                                                    : ", but the run stored " + Column.show(expected)
                                                            + ". Verify the workspace."),
                                    agrees ? Tone.GOOD : Tone.BAD));
                    table.highlight(share -> false);
                    table.show(explanation.shares());
                });
    }

    private void trace(Explanation.Share share) {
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
                    Facts facts = new Facts(1);
                    share.files().forEach(id -> facts.with("Values", file.apply(id)));
                    if (share.defaults() > 0) {
                        facts.with("Defaulted", Words.count(share.defaults(), "period"));
                    }
                    facts.with(
                            "Factors",
                            share.factorFile() == null ? "None held: assumed" : file.apply(share.factorFile()));
                    for (Explanation.Ground ground : read.getKey()) {
                        Instruction instruction = ground.instruction();
                        facts.with(
                                ground.relationship().type().heading(),
                                Ui.row(
                                        Ui.label(Objects.toString(
                                                ground.relationship().value(), "Ours")),
                                        Ui.spacer(),
                                        context.link(
                                                instruction.source().id() + " " + instruction.number(),
                                                new Place.Instruction(instruction.id()))));
                    }
                    origin.getChildren().setAll(Ui.label("Where " + share.mpan() + " came from", "subheading"), facts);
                });
    }
}
