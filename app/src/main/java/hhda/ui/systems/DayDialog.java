package hhda.ui.systems;

import hhda.aggregation.settle.MeteredDay;
import hhda.consumption.DayValues;
import hhda.consumption.Version;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.report.table.Column;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.PeriodChart;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** One Metering System's day: every version that was sent, as a chart and as a row for each period. */
final class DayDialog {
    private static final int CHARTED = 3;

    private DayDialog() {}

    static Tone tone(MeteredDay.Quality quality) {
        return switch (quality) {
            case ACTUAL -> Tone.GOOD;
            case ESTIMATED -> Tone.INFO;
            case PARTIAL -> Tone.WARNING;
            case MISSING -> Tone.BAD;
        };
    }

    static void show(Context context, Mpan mpan, MeteredDay metered) {
        SettlementDay day = new SettlementDay(metered.day());
        String title = mpan + " on " + day;
        if (metered.versions().isEmpty()) {
            context.dialogs().tell(title, Ui.callout("No collector has sent data for this day.", Tone.BAD));
            return;
        }
        VBox senders = Ui.id(new VBox(3), "versions");
        Map<String, List<BigDecimal>> lines = new LinkedHashMap<>();
        List<Shown<Integer>> columns = new ArrayList<>(List.of(
                Shown.number("period", "Period", 70, period -> period),
                Shown.text("start", "Starts", 0, period -> day.startOf(period).toLocalTime())));
        for (Version version : metered.versions()) {
            int number = metered.versions().size() - senders.getChildren().size();
            DayValues values = version.values();
            senders.getChildren()
                    .add(Ui.row(
                            Ui.label("Version " + number, "subheading"),
                            Ui.label(version.quantity() + " from "
                                    + version.delivery().collector() + " for " + version.supplier() + ", created "
                                    + Dates.show(version.delivery().created())
                                    + (version.delivery().isBelieved() ? ", " : " (not believed), ")
                                    + Column.show(kwh(values.totalWh())) + " kWh"),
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
            columns.add(Shown.number(
                    "kwh" + number,
                    "Version " + number + " kWh",
                    126,
                    period -> period > values.size() ? null : kwh(values.wh(period - 1))));
            columns.add(Shown.text(
                    "flag" + number,
                    "Flag",
                    52,
                    period -> period > values.size() ? null : String.valueOf(values.flag(period - 1))));
        }
        DataTable<Integer> table = new DataTable<>(context, "periods", "period", columns)
                .show(IntStream.rangeClosed(1, day.periods()).boxed().toList());
        table.setPrefHeight(236);
        ScrollPane list = Ui.scroll(senders);
        list.setPrefViewportHeight(Math.min(3, metered.versions().size()) * 20.0);
        context.dialogs().tell(title, 800, list, PeriodChart.of(day.periods(), "kWh", lines), table);
    }

    private static BigDecimal kwh(long wh) {
        return BigDecimal.valueOf(wh, 3);
    }
}
