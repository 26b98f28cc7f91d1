package hhda.ui.runs;

import hhda.aggregation.RunOrder;
import hhda.aggregation.run.Timetable;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.ui.kit.Context;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckComboBox;
import org.kordamp.ikonli.feather.Feather;

/** What to run by hand, and the line that says what such a run would find. */
final class RunControls {
    private final Context context;
    private final RunsModel model;
    private final DatePicker day = Ui.id(Inputs.datePicker(null), "run-day");
    private final ComboBox<SettlementCode> code =
            Ui.id(Inputs.choice(List.of(SettlementCode.values()), each -> each + "  " + each.title()), "run-code");
    private final CheckComboBox<String> groups = Ui.id(Ui.width(new CheckComboBox<>(), 160), "run-groups");
    private final CheckBox trial = Ui.id(new CheckBox("Trial"), "trial");

    RunControls(Context context, RunsModel model) {
        this.context = context;
        this.model = model;
        day.setAccessibleText("Settlement Day");
        code.setValue(SettlementCode.SF);
        code.setAccessibleText("Settlement code");
        Ui.tip(trial, "A trial takes a run number and sends nothing. It can be released later.");
        groups.setConverter(
                Inputs.converter(id -> id + "  " + model.gspGroups.get().getOrDefault(id, "")));
        groups.setAccessibleText("GSP Groups");
        groups.titleProperty()
                .bind(Bindings.size(groups.getCheckModel().getCheckedItems())
                        .map(size ->
                                size.intValue() == 0 ? "All GSP Groups" : Words.count(size.longValue(), "GSP Group")));
        model.gspGroups.subscribe(known -> known.keySet().stream()
                .filter(id -> !groups.getItems().contains(id))
                .forEach(groups.getItems()::add));
        model.suggestedDay.subscribe((before, suggested) -> {
            if (day.getValue() == null || before.equals(Optional.of(day.getValue()))) {
                suggested.ifPresent(day::setValue);
            }
        });
        day.valueProperty().addListener((property, before, now) -> preview());
        groups.getCheckModel().getCheckedItems().addListener((ListChangeListener<String>) change -> preview());
    }

    List<Node> nodes() {
        Button run = Ui.id(
                Ui.primary("Run", Feather.PLAY, () -> {
                    try {
                        model.run(order(Inputs.date(day)), trial.isSelected());
                    } catch (Refusal e) {
                        context.dialogs().fail(e);
                    }
                }),
                "run");
        return List.of(
                Ui.label("Settlement Day", "muted"), day, code, groups, trial, Ui.guarded(run, bar(Optional::empty)));
    }

    /** Why a run cannot be started now, with a further reason of the caller's. */
    ObservableValue<Optional<String>> bar(Supplier<Optional<String>> more) {
        return Bindings.createObjectBinding(
                () -> context.bar()
                        .or(() -> Optional.of("Wait for the work in hand to finish.")
                                .filter(why -> context.worker().busy().get()))
                        .or(more),
                context.factsProperty(),
                context.worker().busy(),
                model.slots);
    }

    Node previewLine() {
        VBox line = Ui.id(new VBox(), "preview-line");
        // Room for two lines, so that the screen does not jump as the sentence changes.
        line.setPrefHeight(48);
        line.setMinHeight(48);
        model.preview.subscribe(preview -> line.getChildren()
                .setAll(Ui.grow(preview.map(found ->
                                Ui.callout(found.sentence(), found.cautions().isEmpty() ? Tone.GOOD : Tone.WARNING))
                        .orElse(Ui.callout("Checking what a run of this day would find…", Tone.QUIET)))));
        return line;
    }

    void set(Timetable.Slot slot) {
        day.setValue(slot.day());
        code.setValue(slot.code());
    }

    void preview() {
        Optional.ofNullable(day.getValue()).map(this::order).ifPresent(model::preview);
    }

    private RunOrder order(LocalDate date) {
        return new RunOrder(
                new SettlementDay(date),
                code.getValue(),
                List.copyOf(groups.getCheckModel().getCheckedItems()));
    }
}
