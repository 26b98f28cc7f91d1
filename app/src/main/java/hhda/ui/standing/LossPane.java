package hhda.ui.standing;

import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.LossClassId;
import hhda.market.ParticipantId;
import hhda.standing.losses.LossFactorGap;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.PeriodChart;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The days that lack loss factors on the left, and one class's factors for a day on the right. */
final class LossPane {
    /** The Final Reconciliation reaches back about this far. */
    private static final int MONTHS_BACK = 14;

    private final ScreenContext context;
    private final LossModel model;
    private final ComboBox<String> distributor =
            Widgets.id(Widgets.width(InputFields.choice(List.<String>of(), id -> id), 110), "loss-distributor");
    private final ComboBox<String> lossClass =
            Widgets.id(Widgets.width(InputFields.choice(List.<String>of(), id -> id), 100), "loss-class");
    private final DatePicker day;
    private final DatePicker from;
    private final DatePicker to;
    private final DataTable<LossFactorGap> gaps;
    private final VBox factors = Widgets.id(Widgets.grow(Widgets.column()), "loss-day");
    private final Node pane;

    LossPane(ScreenContext context) {
        this.context = context;
        this.model = new LossModel(context);
        LocalDate today = context.state().today();
        day = Widgets.id(InputFields.datePicker(today.minusDays(1)), "loss-date");
        from = Widgets.id(InputFields.datePicker(today.minusMonths(MONTHS_BACK)), "gaps-from");
        to = Widgets.id(InputFields.datePicker(today), "gaps-to");
        gaps = new DataTable<LossFactorGap>(
                context,
                "loss-gaps",
                "gap",
                List.of(
                        ColumnSpec.text("distributor", "Distributor", ColumnSpec.FLEXIBLE, LossFactorGap::distributor),
                        ColumnSpec.text("from", "From", 100, gap -> gap.days().from()),
                        ColumnSpec.text("to", "To", 100, gap -> gap.days().to()),
                        ColumnSpec.number(
                                "days",
                                "Days",
                                60,
                                gap -> (int) ChronoUnit.DAYS.between(
                                                gap.days().from(), gap.days().to())
                                        + 1)));
        gaps.whenEmpty("No distributor lacks factors for these days.");
        Stream.of(from, to)
                .forEach(picker -> picker.valueProperty().addListener((property, before, now) -> showGaps()));
        distributor.valueProperty().addListener((property, before, now) -> offerClasses());
        Stream.<ObservableValue<?>>of(lossClass.valueProperty(), day.valueProperty())
                .forEach(input -> input.addListener((property, before, now) -> choose()));
        model.chosen.subscribe(this::show);
        VBox left = Widgets.width(
                Widgets.column(
                        Widgets.label("Days without factors", "subheading"),
                        Widgets.row(Widgets.labelled("From", from), Widgets.labelled("To", to)),
                        gaps),
                380);
        VBox right = Widgets.grow(Widgets.column(
                Widgets.label("A class's day", "subheading"),
                Widgets.row(
                        Widgets.labelled("Distributor", distributor),
                        Widgets.labelled("Class", lossClass),
                        Widgets.labelled("Settlement Day", day)),
                factors));
        pane = Widgets.style(new HBox(24, left, right), "tab-body");
    }

    Node node() {
        return pane;
    }

    void refresh() {
        showGaps();
        model.refresh(() -> {
            offer(distributor, List.copyOf(model.classes.get().keySet()));
            offerClasses();
        });
    }

    private void offerClasses() {
        offer(lossClass, model.classes.get().getOrDefault(Objects.toString(distributor.getValue(), ""), List.of()));
        choose();
    }

    private static void offer(ComboBox<String> box, List<String> options) {
        String before = box.getValue();
        if (!options.equals(box.getItems())) {
            box.getItems().setAll(options);
            box.getSelectionModel().clearSelection();
            box.getSelectionModel().select(before == null ? 0 : Math.max(0, options.indexOf(before)));
        }
    }

    private void choose() {
        if (distributor.getValue() != null && lossClass.getValue() != null && day.getValue() != null) {
            model.choose(
                    new LossClassId(new ParticipantId(distributor.getValue()), lossClass.getValue()), day.getValue());
        }
    }

    private void showGaps() {
        Optional<DateRange> days = LossModel.daysBetween(from.getValue(), to.getValue());
        if (days.isEmpty()) {
            gaps.whenEmpty("Give a first day, and a last that is not before it.")
                    .show(List.of());
        } else {
            gaps.whenEmpty("No distributor lacks factors for these days.").show(model.gaps(days.get()));
        }
    }

    private void show(Optional<LossModel.Chosen> choice) {
        if (choice.isEmpty()) {
            showNothing("No loss factors yet");
            return;
        }
        LossModel.Chosen chosen = choice.get();
        if (chosen.held().isEmpty()) {
            showNothing("No factors for " + chosen.id() + " on " + Dates.show(chosen.day()));
            return;
        }
        LineChart<Number, Number> chart = PeriodChart.of(
                chosen.factors().size(), "Loss factor", Map.of(chosen.id().toString(), chosen.factors()));
        // Factors lie close to 1, and would look flat on an axis from zero.
        ((NumberAxis) chart.getYAxis()).setForceZeroInRange(false);
        chart.setLegendVisible(false);
        chart.setPrefHeight(170);
        // With no legend beside it, the last period's label would be cut off.
        chart.setStyle("-fx-padding: 0 12 0 0;");
        long file = chosen.held().orElseThrow().file();
        DataTable<LossModel.Factor> periods = new DataTable<>(
                context,
                "loss-factors",
                "period",
                List.of(
                        ColumnSpec.number("period", "Period", 70, LossModel.Factor::period),
                        ColumnSpec.text("start", "Starts", ColumnSpec.FLEXIBLE, LossModel.Factor::start),
                        ColumnSpec.number("factor", "Loss factor", 110, LossModel.Factor::value)));
        factors.getChildren()
                .setAll(
                        chart,
                        periods.with(context.link("From file " + file, new Place.File(file)))
                                .show(chosen.periods()));
    }

    private void showNothing(String title) {
        factors.getChildren()
                .setAll(Widgets.grow(Widgets.empty(
                        Feather.ACTIVITY, title, "Take in the distributor's D0265 on the Files screen.")));
    }
}
