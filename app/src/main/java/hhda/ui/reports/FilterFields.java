package hhda.ui.reports;

import hhda.report.ReportFilter;
import hhda.report.table.KeyedLabel;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;

/** The field for each kind of filter. Each tells the model its text whenever that changes. */
final class FilterFields {
    private FilterFields() {}

    static Node of(ReportsModel model, ReportFilter criterion) {
        Control control = switch (criterion.kind()) {
            case RUN ->
                choice(
                        model,
                        criterion,
                        model.runs.get().stream()
                                .map(run ->
                                        new KeyedLabel(String.valueOf(run.number()), run.number() + ": " + run.scope()))
                                .toList(),
                        200);
            case ONE_OF ->
                choice(
                        model,
                        criterion,
                        criterion.options(),
                        criterion.options().stream()
                                        .anyMatch(each -> each.title().length() > 15)
                                ? 190
                                : 150);
            case SOME_OF, GROUPS -> several(model, criterion);
            case DATE -> date(model, criterion);
            case MPAN, TEXT -> text(model, criterion, 140);
            case SOURCE, PARTICIPANT, GSP_GROUP -> text(model, criterion, 76);
        };
        return Widgets.labelled(criterion.title(), Widgets.id(control, "filter-" + criterion.key()));
    }

    private static Control choice(ReportsModel model, ReportFilter criterion, List<KeyedLabel> options, double width) {
        ComboBox<KeyedLabel> box = Widgets.width(InputFields.choice(options, KeyedLabel::title), width);
        options.stream()
                .filter(option -> option.key().equals(model.value(criterion)))
                .forEach(box::setValue);
        box.valueProperty().addListener((property, before, now) -> model.set(criterion, now.key()));
        box.setPromptText("None yet");
        return box;
    }

    private static Control several(ReportsModel model, ReportFilter criterion) {
        boolean groups = criterion.kind() == ReportFilter.Kind.GROUPS;
        MenuButton button = Widgets.width(new MenuButton(), groups ? 180 : 140);
        button.setMnemonicParsing(false);
        button.setAlignment(Pos.CENTER_LEFT);
        // Kept in the order of ticking, which is the order of the groups.
        List<KeyedLabel> ticked = Stream.of(model.value(criterion).split(",", -1))
                .flatMap(key -> criterion.options().stream()
                        .filter(option -> option.key().equals(key)))
                .collect(Collectors.toCollection(ArrayList::new));
        String whenNoneTicked = groups ? "Nothing" : "All";
        Runnable describe = () -> button.setText(
                ticked.isEmpty()
                        ? whenNoneTicked
                        : ticked.stream().map(KeyedLabel::title).collect(Collectors.joining(", ")));
        for (KeyedLabel option : criterion.options()) {
            CheckMenuItem item = new CheckMenuItem(option.title());
            item.setSelected(ticked.contains(option));
            item.selectedProperty().addListener((property, before, selected) -> {
                ticked.remove(option);
                if (selected) {
                    ticked.add(option);
                }
                describe.run();
                model.set(
                        criterion,
                        ticked.isEmpty() && groups
                                ? ReportFilter.NONE
                                : ticked.stream().map(KeyedLabel::key).collect(Collectors.joining(",")));
            });
            button.getItems().add(item);
        }
        describe.run();
        return button;
    }

    private static Control date(ReportsModel model, ReportFilter criterion) {
        DatePicker picker = InputFields.datePicker(null);
        picker.setPromptText(criterion.required() ? "" : "Any");
        picker.getEditor().setText(model.value(criterion));
        picker.getEditor().textProperty().addListener((property, before, text) -> model.set(criterion, text));
        return picker;
    }

    private static Control text(ReportsModel model, ReportFilter criterion, double width) {
        TextField field = Widgets.width(new TextField(model.value(criterion)), width);
        field.setPromptText(criterion.required() ? "" : "Any");
        field.textProperty().addListener((property, before, text) -> model.set(criterion, text));
        return field;
    }
}
