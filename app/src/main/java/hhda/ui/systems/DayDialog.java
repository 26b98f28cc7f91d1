package hhda.ui.systems;

import hhda.aggregation.settle.MeteredDay;
import hhda.consumption.ConsumptionVersion;
import hhda.consumption.DayValues;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.PeriodChart;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.chart.LineChart;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One Metering System's day: every version that was sent, as a chart and as a row for each period. */
final class DayDialog {
    private static final int CHARTED = 3;

    private DayDialog() {}

    static StatusTone tone(MeteredDay.Quality quality) {
        return switch (quality) {
            case ACTUAL -> StatusTone.GOOD;
            case ESTIMATED -> StatusTone.INFO;
            case PARTIAL -> StatusTone.WARNING;
            case MISSING -> StatusTone.BAD;
        };
    }

    static void show(ScreenContext context, Mpan mpan, MeteredDay metered) {
        SettlementDay day = new SettlementDay(metered.day());
        String title = mpan + " on " + day;
        if (metered.versions().isEmpty()) {
            context.dialogs().tell(title, Widgets.callout("No collector has sent data for this day.", StatusTone.BAD));
            return;
        }
        VBox senders = Widgets.id(new VBox(3), "versions");
        Map<String, List<BigDecimal>> lines = new LinkedHashMap<>();
        List<ColumnSpec<Integer>> columns = new ArrayList<>(List.of(
                ColumnSpec.number("period", "Period", 70, period -> period),
                ColumnSpec.text(
                        "start",
                        "Starts",
                        ColumnSpec.FLEXIBLE,
                        period -> day.startOf(period).toLocalTime())));
        for (ConsumptionVersion version : metered.versions()) {
            int number = metered.versions().size() - senders.getChildren().size();
            DayValues values = version.values();
            senders.getChildren()
                    .add(Widgets.row(
                            Widgets.label("Version " + number, "subheading"),
                            Widgets.label(version.quantity() + " from "
                                    + version.delivery().collector() + " for " + version.supplier() + ", created "
                                    + Dates.show(version.delivery().created())
                                    + (version.delivery().isBelieved() ? ", " : " (not believed), ")
                                    + ReportColumn.show(kwh(values.totalWh())) + " kWh"),
                            context.link(
                                    "file " + version.delivery().file(),
                                    new Place.File(version.delivery().file()))));
            if (lines.size() < CHARTED) {
                lines.put(
                        "Version " + number,
                        IntStream.range(0, values.size())
                                .mapToObj(i -> kwh(values.wh(i)))
                                .toList());
            }
            columns.add(ColumnSpec.number(
                    "kwh" + number,
                    "Version " + number + " kWh",
                    126,
                    period -> period > values.size() ? null : kwh(values.wh(period - 1))));
            columns.add(ColumnSpec.text(
                    "flag" + number,
                    "Flag",
                    52,
                    period -> period > values.size() ? null : String.valueOf(values.flag(period - 1))));
        }
        DataTable<Integer> table = new DataTable<>(context, "periods", "period", columns)
                .show(IntStream.rangeClosed(1, day.periods()).boxed().toList());
        table.setPrefHeight(300);
        LineChart<Number, Number> chart = PeriodChart.of(day.periods(), "kWh", lines);
        chart.setPrefHeight(chart.getMinHeight());
        ScrollPane list = Widgets.scroll(senders);
        list.setPrefViewportHeight(Math.min(3, metered.versions().size()) * 20.0);
        list.setMinHeight(Region.USE_PREF_SIZE);
        context.dialogs().tell(title, 800, list, chart, table);
    }

    private static BigDecimal kwh(long wh) {
        return BigDecimal.valueOf(wh, 3);
    }
}
