package hhda.ui.training;

import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.training.scenario.ScenarioLabels;
import hhda.training.scenario.ScenarioNarration;
import hhda.training.scenario.ScenarioResult;
import hhda.training.scenario.ScenarioStep;
import hhda.training.scenario.WhatIf;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Asks how to depart from the example. Departures add up until the trainer goes back to it. */
record WhatIfDialogs(DialogHost dialogs, ScenarioPlayerModel model) {
    void change() {
        model.played.get().ifPresent(this::change);
    }

    void remove() {
        model.played.get().ifPresent(this::remove);
    }

    private void change(ScenarioResult played) {
        ScenarioLabels legend = played.scenario().legend();
        ScenarioNarration narration = new ScenarioNarration(played);
        List<Relationship> details = played.whatIf().after().relationships();
        ComboBox<Relationship> detail = Widgets.id(InputFields.choice(details, narration::choice), "detail");
        detail.setMaxWidth(Double.MAX_VALUE);
        // What the event brought in is the likeliest thing to vary.
        details.stream()
                .filter(each -> !played.scenario().before().relationships().contains(each))
                .findFirst()
                .ifPresent(detail::setValue);
        DatePicker from = Widgets.id(Widgets.width(InputFields.datePicker(null), 170), "from");
        DatePicker to = Widgets.id(Widgets.width(InputFields.datePicker(null), 170), "to");
        TextField value = Widgets.id(new TextField(), "value");
        Label advice = Widgets.text("", "muted");
        detail.valueProperty().subscribe(each -> {
            fill(from, each.from());
            fill(to, each.to());
            to.setDisable(!each.type().hasOwnEnd());
            value.setText(legend.label(each).text());
            advice.setText(advice(played, each));
        });
        FormDialog form = new FormDialog(
                dialogs, "What if the " + played.scenario().senderKind().noun() + "'s details were different?");
        form.field("The detail, as it is after the event", detail)
                .add(Widgets.row(Widgets.labelled("From", from), Widgets.labelled("To", to)))
                .field("Value", value)
                .add(advice)
                .show(
                        "Play it this way",
                        () -> play(
                                form,
                                played.whatIf()
                                        .changing(
                                                detail.getValue(),
                                                InputFields.date(from),
                                                InputFields.optionalDate(to),
                                                value.getText(),
                                                legend),
                                ScenarioStep.INSTRUCTION));
    }

    private static String advice(ScenarioResult played, Relationship each) {
        String values = Words.list(WhatIf.values(each.type(), played.scenario().legend()));
        return switch (each.type()) {
            case AA, EAC -> "Give each regime's kWh a year, as in " + values + ". Leave a regime out to see it fail.";
            case DAA -> "The examples use " + values + ". With no end, the appointment is open.";
            default ->
                "The examples use " + values + ". Try an unknown value to see it fail. It lasts until the next starts."
                        + (played.whatIf().carriesOthers(each)
                                ? " What starts with a registration moves with it."
                                : "");
        };
    }

    private static void fill(DatePicker picker, @Nullable LocalDate date) {
        picker.setValue(date);
        picker.getEditor().setText(picker.getConverter().toString(date));
    }

    private void remove(ScenarioResult played) {
        if (played.lines().isEmpty()) {
            dialogs.tell(
                    "There is no line to remove",
                    Widgets.text("No instruction holds a relationship. Go back to the example first."));
            return;
        }
        ScenarioLabels legend = played.scenario().legend();
        ScenarioNarration narration = new ScenarioNarration(played);
        ComboBox<WhatIf.Line> line = Widgets.id(
                InputFields.choice(
                        played.lines(),
                        each -> legend.label(RelationshipType.DAA, each.aggregator()) + ". "
                                + narration.choice(each.relationship())),
                "line");
        line.setMaxWidth(Double.MAX_VALUE);
        FormDialog form = new FormDialog(dialogs, "What if the instruction lacked a line?");
        form.field("The line to leave out", line)
                .show(
                        "Play it without",
                        () -> play(form, played.whatIf().without(line.getValue(), legend), ScenarioStep.CHECKS));
    }

    private void play(FormDialog form, WhatIf whatIf, ScenarioStep telling) {
        form.close();
        model.suppose(whatIf, telling);
    }
}
