package hhda.ui.inspector;

import hhda.flow.FileFault;
import hhda.flow.inspect.DayProfile;
import hhda.flow.inspect.InspectionResult;
import hhda.market.Words;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.widget.PeriodChart;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Under the tree and text: the file's faults, each leading to its line, and a chart of the day in hand. */
final class FaultsAndChartPane {
    private static final int HEIGHT = 190;

    private FaultsAndChartPane() {}

    static Node of(InspectorModel model, DialogHost dialogs) {
        ObservableValue<Boolean> faulty = model.inspection.map(
                found -> found.filter(each -> !listed(each).isEmpty()).isPresent());
        ObjectBinding<Optional<DayProfile>> curve = Bindings.createObjectBinding(
                () -> model.shown.get().flatMap(shown -> shown.page().curveAt(model.line.get())),
                model.shown,
                model.line);
        VBox chart = half(Widgets.id(new VBox(2), "day-chart"));
        curve.subscribe(day -> day.ifPresent(
                each -> chart.getChildren().setAll(Widgets.label(each.title(), "subheading"), chart(each))));
        HBox row = new HBox(
                14,
                Widgets.showWhen(faults(model, dialogs), faulty),
                Widgets.showWhen(chart, curve.map(Optional::isPresent)));
        row.setMinHeight(HEIGHT);
        row.setMaxHeight(HEIGHT);
        return Widgets.showWhen(row, row.getChildren().get(0).visibleProperty().or(chart.visibleProperty()));
    }

    private static VBox half(VBox box) {
        box.setPrefWidth(400);
        box.setMinWidth(0);
        return Widgets.grow(box);
    }

    private static List<FileFault> listed(InspectionResult inspection) {
        return Stream.concat(
                        inspection.faults().stream(),
                        inspection.warnings().stream()
                                .map(warning -> new FileFault(
                                        warning.line(),
                                        warning.group(),
                                        warning.item(),
                                        warning.cause() + " (only a warning)")))
                .toList();
    }

    private static Node faults(InspectorModel model, DialogHost dialogs) {
        ListView<FileFault> list = Widgets.id(
                Widgets.style(new ListView<>(), "fault-list", atlantafx.base.theme.Tweaks.EDGE_TO_EDGE), "faults");
        list.setAccessibleText("The file's faults");
        list.setCellFactory(view -> new FaultCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, fault) -> {
            if (fault != null) {
                model.goTo(fault.line());
            }
        });
        list.setContextMenu(new ContextMenu(Widgets.item(
                "Copy",
                () -> Widgets.copy(
                        list.getItems().stream().map(FileFault::toString).collect(Collectors.joining("\n"))))));
        model.inspection.subscribe(found ->
                list.getItems().setAll(found.map(FaultsAndChartPane::listed).orElse(List.of())));
        Button export = UiAction.of(
                        "export-faults",
                        "Export the faults as XLSX, CSV or JSON",
                        () -> dialogs.choosers()
                                .save("Export the faults", "faults", InspectorModel.EXPORT_EXTENSIONS)
                                .ifPresent(model::exportFaults))
                .iconOnly(Feather.DOWNLOAD)
                .plainButton();
        return half(Widgets.style(
                new VBox(
                        Widgets.grow(list),
                        Widgets.style(
                                Widgets.row(
                                        Widgets.label("Choose a fault to go to its line", "muted"),
                                        Widgets.spacer(),
                                        export),
                                "table-footer")),
                "data-table"));
    }

    private static Node chart(DayProfile curve) {
        LineChart<Number, Number> chart = PeriodChart.of(curve.periods(), curve.unit(), Map.of());
        chart.setLegendVisible(curve.lines().size() > 1);
        chart.setLegendSide(Side.BOTTOM);
        // A line alone would bridge a missing period as if it had a value.
        chart.setCreateSymbols(curve.lines().values().stream().anyMatch(values -> values.size() < curve.periods()));
        curve.lines().forEach((name, values) -> {
            XYChart.Series<Number, Number> series = new XYChart.Series<>();
            series.setName(name);
            values.forEach((period, value) -> series.getData().add(new XYChart.Data<>(period, value)));
            chart.getData().add(series);
        });
        return Widgets.grow(chart);
    }

    private static final class FaultCell extends ListCell<FileFault> {
        FaultCell() {
            setPrefWidth(0);
            setWrapText(true);
        }

        @Override
        protected void updateItem(@Nullable FileFault fault, boolean empty) {
            super.updateItem(fault, empty);
            setText(fault == null || empty ? null : Words.capitalise(fault.toString()));
        }
    }
}
