package hhda.ui.kit.widget;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;

/** Lines over the periods of a day. Each has its own dash as well as its own colour. */
public final class PeriodChart {
    private PeriodChart() {}

    /** A line's values are by period from the first, and may stop short. */
    public static LineChart<Number, Number> of(int periods, String unit, Map<String, List<BigDecimal>> lines) {
        NumberAxis x = new NumberAxis("Settlement Period", 0, periods, 4);
        NumberAxis y = new NumberAxis();
        y.setLabel(unit);
        Stream.of(x, y).forEach(axis -> axis.setMinorTickVisible(false));
        LineChart<Number, Number> chart = new LineChart<>(x, y);
        chart.setAnimated(false);
        chart.setCreateSymbols(false);
        chart.setVerticalGridLinesVisible(false);
        chart.setLegendSide(Side.RIGHT);
        chart.setAccessibleText(unit + " by Settlement Period");
        chart.setMinHeight(150);
        chart.setPrefHeight(190);
        lines.forEach((name, values) -> {
            XYChart.Series<Number, Number> series = new XYChart.Series<>();
            series.setName(name);
            IntStream.range(0, values.size())
                    .forEach(i -> series.getData().add(new XYChart.Data<>(i + 1, values.get(i))));
            chart.getData().add(series);
        });
        return chart;
    }
}
