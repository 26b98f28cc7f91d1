package hhda.ui.today;

import hhda.aggregation.settle.DataCompleteness;
import hhda.aggregation.settle.MeteredDay;
import hhda.market.Dates;
import hhda.market.Words;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.today.TodayItem;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.StackedBarChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The morning's list, most urgent first, over a chart of how complete recent days' data is. */
public final class TodayScreen implements Screen {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    private final ScreenContext context;
    private final TodayModel model;
    private final VBox page;

    public TodayScreen(ScreenContext context) {
        this.context = context;
        this.model = new TodayModel(context);
        VBox list = Widgets.id(new VBox(4), "agenda");
        model.items.subscribe(read -> read.ifPresent(items -> list(list, items)));
        list.setPadding(new Insets(0, 6, 0, 0));
        StackPane chart = Widgets.id(new StackPane(Widgets.label("Working it out…", "muted")), "completeness");
        chart.setMinHeight(170);
        chart.setPrefHeight(200);
        model.completeness.subscribe(read -> read.ifPresent(days -> chart.getChildren()
                .setAll(
                        days.isEmpty()
                                ? Widgets.label("There was nothing to settle in the last ten days.", "muted")
                                : chart(days))));
        Label date = Widgets.label("", "muted");
        date.textProperty().bind(context.stateProperty().map(facts -> Dates.show(facts.today())));
        page = !model.hasChart()
                ? Widgets.page("Today", List.of(date), Widgets.grow(Widgets.scroll(list)))
                : Widgets.page(
                        "Today",
                        List.of(date),
                        Widgets.scroll(list),
                        Widgets.grow(Widgets.style(
                                new VBox(
                                        Widgets.label("Data completeness by Settlement Day", "subheading"),
                                        Widgets.grow(chart)),
                                "panel")));
    }

    /** Lists the items. The focus stays on the same line, or moves to the first if the page itself had it. */
    private void list(VBox list, List<TodayItem> items) {
        List<Node> lines = list.getChildren();
        Node owner = list.getScene() == null ? null : list.getScene().getFocusOwner();
        int at = node().equals(owner) ? 0 : lines.indexOf(owner);
        list.getChildren()
                .setAll(
                        items.isEmpty()
                                ? List.of(nothing())
                                : items.stream().map(this::item).toList());
        if (at >= 0 && !items.isEmpty()) {
            lines.get(Math.min(at, items.size() - 1)).requestFocus();
        }
    }

    private Node nothing() {
        return !model.isNewWorkspace()
                ? Widgets.empty(Feather.SUN, "Nothing needs you", "No file or instruction is stuck, and no run is due.")
                : Widgets.empty(
                        Feather.INBOX,
                        "This workspace is empty",
                        "Drop Elexon's Market Domain Data on this window, then loss factors, instructions and consumption.");
    }

    private Node item(TodayItem item) {
        Label urgency = switch (item.urgency()) {
            case LATE -> Widgets.badge("Urgent", StatusTone.BAD);
            case NOW -> Widgets.badge("Today", StatusTone.WARNING);
            case SOON -> Widgets.badge("Soon", StatusTone.INFO);
        };
        Button button = UiAction.of(
                        item.sentence(),
                        () -> model.open(item, () -> BackupDialogs.ask(context), () -> GatewayDialogs.open(context)))
                .style("agenda-item")
                .plainButton();
        button.setGraphic(Widgets.width(urgency, 80));
        button.setWrapText(true);
        button.setMinSize(0, Region.USE_PREF_SIZE);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    /** Metering Systems stacked by the quality of their data, with the share that is whole written under each day. */
    private static Node chart(List<DataCompleteness> days) {
        NumberAxis systems = new NumberAxis();
        systems.setLabel("Systems");
        systems.setMinorTickVisible(false);
        Function<DataCompleteness, String> name =
                day -> DAY.format(day.day()) + "\n" + TodayModel.percentWhole(day) + "% whole";
        StackedBarChart<String, Number> chart = Widgets.style(
                new StackedBarChart<>(
                        new CategoryAxis(FXCollections.observableArrayList(
                                days.stream().map(name).toList())),
                        systems),
                "qualities");
        chart.setAnimated(false);
        chart.setLegendSide(Side.RIGHT);
        chart.setVerticalGridLinesVisible(false);
        chart.setCategoryGap(36);
        chart.setMinHeight(0);
        chart.setAccessibleText("Data completeness: " + days.stream().map(name).collect(Collectors.joining("; ")));
        for (MeteredDay.Quality quality : MeteredDay.Quality.values()) {
            XYChart.Series<String, Number> series = new XYChart.Series<>();
            series.setName(Words.capitalise(Words.key(quality)));
            days.forEach(day -> series.getData()
                    .add(new XYChart.Data<>(name.apply(day), day.counts().getOrDefault(quality, 0))));
            chart.getData().add(series);
            series.getData()
                    .forEach(bar -> Tooltip.install(
                            bar.getNode(),
                            Widgets.tooltip(series.getName() + ": "
                                    + Words.number(bar.getYValue().longValue()))));
        }
        return chart;
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
    }
}
