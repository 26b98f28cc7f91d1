package hhda.ui.runs;

import hhda.aggregation.CheckResult;
import hhda.aggregation.RunScope;
import hhda.aggregation.run.RunPreview;
import hhda.market.GspGroup;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.CheckComboBox;
import org.kordamp.ikonli.feather.Feather;

/** What to run by hand, and the line that says what such a run would find. */
final class RunControls {
    private final ScreenContext context;
    private final RunsModel model;
    private final DatePicker day = Widgets.id(InputFields.datePicker(null), "run-day");
    private final ComboBox<SettlementCode> code = Widgets.id(
            InputFields.choice(List.of(SettlementCode.values()), each -> each + "  " + each.title()), "run-code");
    private final CheckComboBox<GspGroup> groups = Widgets.id(Widgets.width(new CheckComboBox<>(), 160), "run-groups");
    private final CheckBox trial = Widgets.id(new CheckBox("Trial"), "trial");

    RunControls(ScreenContext context, RunsModel model) {
        this.context = context;
        this.model = model;
        day.setAccessibleText("Settlement Day");
        code.setValue(SettlementCode.SF);
        code.setAccessibleText("Settlement code");
        Widgets.tip(trial, "A trial takes a run number and sends nothing. It can be released later.");
        groups.setConverter(InputFields.converter(model::named));
        groups.setAccessibleText("GSP Groups");
        groups.titleProperty()
                .bind(Bindings.size(groups.getCheckModel().getCheckedItems())
                        .map(size ->
                                size.intValue() == 0 ? "All GSP Groups" : Words.count(size.longValue(), "GSP Group")));
        model.gspGroups.subscribe(known -> known.keySet().stream()
                .filter(id -> !groups.getItems().contains(id))
                .forEach(groups.getItems()::add));
        // The form follows the timetable until someone chooses another run.
        model.suggested.subscribe((before, suggested) -> {
            if (day.getValue() == null || before.equals(Optional.of(scope(day.getValue())))) {
                suggested.ifPresent(this::set);
            }
        });
        code.valueProperty().addListener((property, before, now) -> preview());
        day.valueProperty().addListener((property, before, now) -> preview());
        groups.getCheckModel().getCheckedItems().addListener((ListChangeListener<GspGroup>) change -> preview());
    }

    List<Node> nodes() {
        UiAction run = UiAction.of("run", "Run", this::run)
                .icon(Feather.PLAY)
                .primary()
                .unless(context.whyCannotChange())
                .unless(model.whyMustWait());
        return List.of(Widgets.label("Settlement Day", "muted"), day, code, groups, trial, run.button());
    }

    private void run() {
        try {
            model.run(scope(InputFields.date(day)), trial.isSelected());
        } catch (Refusal e) {
            context.dialogs().fail(e);
        }
    }

    Node previewLine() {
        StackPane line = Widgets.id(new StackPane(), "preview-line");
        // Room for two lines, so that the screen does not jump as the sentence changes.
        Region room = new Region();
        room.setMinHeight(38);
        line.setMinHeight(Region.USE_PREF_SIZE);
        Runnable update = () -> line.getChildren().setAll(room, previewCallout());
        model.preview.subscribe(update);
        model.ahead.subscribe(update);
        update.run();
        return line;
    }

    private Node previewCallout() {
        Optional<RunPreview> preview = model.preview.get();
        Optional<CheckResult> ahead = model.ahead.get();
        if (preview.isEmpty() || ahead.isEmpty()) {
            return Widgets.callout("Checking what a run of this day would find…", StatusTone.QUIET);
        }
        CheckResult checked = ahead.get();
        List<String> cautions = new ArrayList<>(preview.get().cautions());
        if (!checked.stops().isEmpty()) {
            cautions.add(
                    0,
                    "the checks would hold it (" + Words.count(checked.stops().size(), "stop finding") + ")");
        }
        String sentence = new RunPreview(preview.get().counts(), cautions).sentence();
        StatusTone tone = cautions.isEmpty() ? StatusTone.GOOD : StatusTone.WARNING;
        if (checked.findings().isEmpty()) {
            return Widgets.callout(sentence, tone);
        }
        return Widgets.callout(
                sentence,
                tone,
                UiAction.of("see-findings", "See findings", () -> context.go(new Place.RunCheck(checked.scope())))
                        .small()
                        .button());
    }

    void set(RunScope scope) {
        code.setValue(scope.code());
        day.setValue(scope.day().date());
        if (!scope.equals(scope(scope.day().date()))) {
            groups.getCheckModel().clearChecks();
            scope.gspGroups().forEach(groups.getCheckModel()::check);
        }
    }

    void preview() {
        if (day.getValue() != null) {
            model.preview(scope(day.getValue()));
        }
    }

    private RunScope scope(LocalDate date) {
        return new RunScope(
                new SettlementDay(date),
                code.getValue(),
                List.copyOf(groups.getCheckModel().getCheckedItems()));
    }
}
