package hhda.ui.performance;

import hhda.aggregation.ImportEnergy;
import hhda.aggregation.performance.PerformanceGroup;
import hhda.aggregation.performance.SystemToChase;
import hhda.report.table.PerformanceListings;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.ReportChartView;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The days against the standard, over each group's figures and the Metering Systems that would bring the chosen one up. */
final class StandardPane {
    private final PerformanceModel model;
    private final VBox chart = Widgets.id(new VBox(), "performance-chart");
    private final DataTable<PerformanceGroup> groups;
    private final VBox pane;

    StandardPane(ScreenContext context, PerformanceModel model) {
        this.model = model;
        List<ReportColumn<PerformanceGroup>> figures = PerformanceListings.FIGURES;
        ColumnSpec<PerformanceGroup> name =
                ColumnSpec.text("group", "Group", ColumnSpec.FLEXIBLE, PerformanceGroup::title);
        groups = new DataTable<>(
                        context,
                        "performance-groups",
                        "row",
                        List.of(
                                name,
                                ColumnSpec.of(figures, "percentActual", 86),
                                ColumnSpec.text("standard", "Standard", 110, StandardPane::verdict)
                                        .toned(StandardPane::tone),
                                ColumnSpec.of(figures, "estimatedMwh", 134),
                                ColumnSpec.of(figures, "shortfallMwh", 126)))
                .exporting(Stream.concat(Stream.of(name.column()), figures.stream())
                        .toList())
                .onSelect(model::choose);
        groups.highlight(model::isChosen);
        HBox tables = Widgets.grow(new HBox(10, groups, chase(context)));
        groups.setPrefWidth(550);
        pane = Widgets.style(Widgets.column(chart, tables), "tab-body");
        model.overview.subscribe(overview ->
                groups.show(overview instanceof PerformanceModel.Measured measured ? measured.rows() : List.of()));
        model.chosen.subscribe(this::draw);
    }

    private static @Nullable String verdict(PerformanceGroup group) {
        BigDecimal standard = group.standardPercent();
        if (standard == null) {
            return null;
        }
        return (group.isBelowStandard() ? "Below " : "Meets ") + standard + "%";
    }

    private static Optional<StatusTone> tone(PerformanceGroup group) {
        if (group.standardPercent() == null) {
            return Optional.empty();
        }
        return Optional.of(group.isBelowStandard() ? StatusTone.BAD : StatusTone.GOOD);
    }

    private void draw(Optional<PerformanceGroup> row) {
        chart.getChildren().clear();
        if (row.isPresent() && model.overview.get() instanceof PerformanceModel.Measured measured) {
            measured.chart(row.get()).map(ReportChartView::of).ifPresent(chart.getChildren()::add);
        }
    }

    private Node chase(ScreenContext context) {
        List<ColumnSpec<SystemToChase>> columns = List.of(
                ColumnSpec.<SystemToChase>text(
                                "mpan", "MPAN", 126, each -> each.system().mpan())
                        .linkingSystems(),
                ColumnSpec.text(
                        "collector",
                        "Collector",
                        ColumnSpec.FLEXIBLE,
                        each -> each.system().collector()),
                ColumnSpec.number("days", "Days", 54, each -> each.system().days()),
                ColumnSpec.number(
                        "estimatedMwh",
                        "Estimated (MWh)",
                        134,
                        each -> ImportEnergy.mwh(each.system().estimatedWh())),
                ColumnSpec.number(
                        "percentAfter", "Then (%)", 78, each -> each.after().percentActual()));
        ReportColumn<SystemToChase> defaults = ReportColumn.number(
                "defaultMwh",
                "Of which defaults (MWh)",
                each -> ImportEnergy.mwh(each.system().defaultWh()));
        DataTable<SystemToChase> systems = new DataTable<>(context, "performance-systems", "Metering System", columns)
                .exporting(Stream.concat(columns.stream().map(ColumnSpec::column), Stream.of(defaults))
                        .toList());
        Label sentence = Widgets.text("");
        VBox box = Widgets.id(Widgets.grow(new VBox(6, sentence)), "performance-chase");
        box.setPrefWidth(490);
        model.chase.subscribe(chase -> {
            sentence.setText(chase.sentence());
            systems.show(chase.systems());
            box.setAlignment(chase.systems().isEmpty() ? Pos.CENTER : Pos.TOP_LEFT);
            box.getChildren().setAll(chase.systems().isEmpty() ? List.of(sentence) : List.of(sentence, systems));
        });
        return box;
    }

    Node node() {
        return pane;
    }
}
