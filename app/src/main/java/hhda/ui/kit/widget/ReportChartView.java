package hhda.ui.kit.widget;

import hhda.report.table.ChartScale;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportColumn;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;

/** Draws a report's chart under its title. Lines differ in dash as well as in colour. */
public final class ReportChartView {
    /** The last date on the axis overhangs the plot by half its width. */
    private static final double LEGEND_GAP = 36;

    private ReportChartView() {}

    public static Node of(ReportChart chart) {
        VBox view = Widgets.style(new VBox(2, Widgets.label(chart.title(), "caption")), "report-chart");
        if (chart instanceof ReportChart.Lines lines) {
            view.getChildren().add(Widgets.grow(new HBox(LEGEND_GAP, plot(lines), legend(lines))));
        } else if (chart instanceof ReportChart.Bars bars) {
            view.getChildren().add(bars(bars));
        }
        return view;
    }

    private static Node plot(ReportChart.Lines chart) {
        NumberAxis x = new NumberAxis((double) chart.first(), (double) chart.last(), (double)
                chart.axis().step(chart.first(), chart.last()));
        x.setTickLabelFormatter(InputFields.converter(position -> chart.axis().label(position.longValue())));
        ChartScale scale = chart.scale();
        NumberAxis y = new NumberAxis(
                scale.low().doubleValue(),
                scale.high().doubleValue(),
                scale.step().doubleValue());
        y.setTickLabelFormatter(InputFields.converter(value -> ReportColumn.show(BigDecimal.valueOf(value.doubleValue())
                .setScale(Math.max(0, scale.step().scale()), RoundingMode.HALF_UP))));
        Stream.of(x, y).forEach(axis -> axis.setMinorTickVisible(false));
        LineChart<Number, Number> plot = Widgets.grow(new LineChart<>(x, y));
        plot.setAnimated(false);
        plot.setCreateSymbols(false);
        plot.setLegendVisible(false);
        plot.setVerticalGridLinesVisible(false);
        plot.setHorizontalZeroLineVisible(false);
        plot.setAccessibleText(chart.title());
        plot.setMinHeight(90);
        plot.setPrefHeight(190);
        for (int i = 0; i < chart.lines().size(); i++) {
            add(plot, series(chart, chart.lines().get(i), lineStyle(i)), lineStyle(i));
        }
        for (ReportChart.Threshold threshold : chart.thresholds()) {
            XYChart.Series<Number, Number> across = new XYChart.Series<>();
            Stream.of(chart.first(), chart.last())
                    .forEach(end -> across.getData().add(new XYChart.Data<>(end, threshold.value())));
            add(plot, across, "threshold");
        }
        // Every value is within the axes, and the plot's clip would only halve a line that runs along 100%.
        plot.lookup(".plot-content").getParent().setClip(null);
        return plot;
    }

    private static String lineStyle(int index) {
        return "line-" + index;
    }

    private static XYChart.Series<Number, Number> series(ReportChart.Lines chart, ReportChart.Line line, String style) {
        XYChart.Series<Number, Number> series = new XYChart.Series<>();
        line.points().forEach((position, value) -> {
            XYChart.Data<Number, Number> point = new XYChart.Data<>(position, value);
            if (chart.marksPointsOf(line)) {
                point.setNode(mark(
                        style,
                        () -> line.name() + ", " + chart.axis().label(position) + ": " + ReportColumn.show(value)));
            }
            series.getData().add(point);
        });
        return series;
    }

    /** A shape, because a control for each of a month's points would slow the screen's opening. */
    private static Node mark(String style, Supplier<String> figure) {
        Circle mark = Widgets.style(new Circle(3, 3, 3), "mark", style);
        mark.setOnMouseEntered(first -> {
            Tooltip.install(mark, Widgets.tooltip(figure.get()));
            mark.setOnMouseEntered(null);
        });
        // The chart replaces the style classes of a point's own node, so the mark sits inside it.
        return new Group(mark);
    }

    private static void add(LineChart<Number, Number> plot, XYChart.Series<Number, Number> series, String style) {
        plot.getData().add(series);
        series.getNode().pseudoClassStateChanged(PseudoClass.getPseudoClass(style), true);
    }

    private static Node legend(ReportChart.Lines chart) {
        VBox legend = new VBox();
        legend.setAlignment(Pos.CENTER_LEFT);
        legend.setMinWidth(Region.USE_PREF_SIZE);
        for (int i = 0; i < chart.lines().size(); i++) {
            legend.getChildren().add(legendItem(chart.lines().get(i).name(), lineStyle(i)));
        }
        chart.thresholds().forEach(threshold -> legend.getChildren().add(legendItem(threshold.name(), "threshold")));
        return legend;
    }

    private static Node legendItem(String name, String style) {
        Line sample = Widgets.style(new Line(0, 0, 26, 0), "legend-line");
        sample.pseudoClassStateChanged(PseudoClass.getPseudoClass(style), true);
        return Widgets.style(new Label(name, sample), "caption");
    }

    private static Node bars(ReportChart.Bars chart) {
        GridPane grid = new GridPane(8, 1);
        for (ReportChart.Bar bar : chart.bars()) {
            Region filled = Widgets.style(new Region(), "bar");
            StackPane track = Widgets.style(new StackPane(filled), "bar-track");
            track.setAlignment(Pos.CENTER_LEFT);
            filled.maxWidthProperty().bind(track.widthProperty().multiply(chart.lengthOf(bar)));
            Label name = Widgets.label(bar.name(), "caption");
            Label value = Widgets.label(ReportColumn.show(bar.value()), "caption");
            Stream.of(name, value).forEach(label -> GridPane.setHalignment(label, HPos.RIGHT));
            GridPane.setHgrow(track, Priority.ALWAYS);
            grid.addRow(grid.getRowCount(), name, track, value);
        }
        return grid;
    }
}
