package hhda.ui.performance;

import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.report.table.PerformanceListings;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.ReportChartView;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** How each day's share of actual data moves from its SF run to its latest: a line and a column for each code. */
final class ImprovementPane {
    private final VBox pane;

    ImprovementPane(ScreenContext context, PerformanceModel model) {
        List<ColumnSpec<PerformanceModel.DayByCode>> columns = new ArrayList<>();
        columns.add(ColumnSpec.text("date", "Settlement Day", ColumnSpec.FLEXIBLE, PerformanceModel.DayByCode::day));
        for (SettlementCode code : EnumSet.range(SettlementCode.SF, SettlementCode.DF)) {
            columns.add(ColumnSpec.<PerformanceModel.DayByCode>number(
                            Words.key(code), code + " (%)", 90, day -> day.percentAt(code))
                    .toned(day -> day.partial().contains(code) ? Optional.of(StatusTone.WARNING) : Optional.empty()));
        }
        columns.add(ColumnSpec.number("gain", "Gain since SF (points)", 170, PerformanceModel.DayByCode::gain));
        Label sentence = Widgets.id(Widgets.text("", "muted"), "improvement-scope");
        DataTable<PerformanceModel.DayByCode> days = new DataTable<>(context, "performance-days", "day", columns);
        VBox chart = Widgets.id(new VBox(), "improvement-chart");
        pane = Widgets.style(Widgets.column(sentence, chart, days), "tab-body");
        model.improvement.subscribe(improvement -> {
            sentence.setText(improvement.sentence());
            days.show(improvement.days());
            chart.getChildren()
                    .setAll(PerformanceListings.chart(improvement.codes()).map(ReportChartView::of).stream()
                            .toList());
        });
    }

    Node node() {
        return pane;
    }
}
