package hhda.ui.training;

import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.training.scenario.Legend;
import hhda.training.scenario.Narration;
import hhda.training.scenario.Played;
import hhda.training.scenario.Slide;
import hhda.training.scenario.WhatIf;
import hhda.ui.kit.Dialogs;
import hhda.ui.kit.Form;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Ui;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Asks how to depart from the example. Departures add up until the trainer goes back to it. */
record WhatIfDialogs(Dialogs dialogs, PlayerModel model) {
    void change() {
        model.played.get().ifPresent(this::change);
    }

    void remove() {
        model.played.get().ifPresent(this::remove);
    }

    private void change(Played played) {
        Legend legend = played.scenario().legend();
        Narration narration = new Narration(played);
        List<Relationship> details = played.whatIf().after().relationships();
        ComboBox<Relationship> detail = Ui.id(Inputs.choice(details, narration::choice), "detail");
        detail.setMaxWidth(Double.MAX_VALUE);
        // What the event brought in is the likeliest thing to vary.
        details.stream()
                .filter(each -> !played.scenario().before().relationships().contains(each))
                .findFirst()
                .ifPresent(detail::setValue);
        DatePicker from = Ui.id(Ui.width(Inputs.datePicker(null), 170), "from");
        DatePicker to = Ui.id(Ui.width(Inputs.datePicker(null), 170), "to");
        TextField value = Ui.id(new TextField(), "value");
        Label advice = Ui.text("", "muted");
        detail.valueProperty().subscribe(each -> {
            fill(from, each.from());
            fill(to, each.to());
            to.setDisable(!each.type().hasOwnEnd());
            value.setText(legend.label(each).text());
            advice.setText(advice(played, each));
        });
        Form form =
                new Form(dialogs, "What if the " + played.scenario().keeper().noun() + "'s details were different?");
        form.field("The detail, as it is after the event", detail)
                .add(Ui.row(Ui.labelled("From", from), Ui.labelled("To", to)))
                .field("Value", value)
                .add(advice)
                .show(
                        "Play it this way",
                        () -> play(
                                form,
                                played.whatIf()
                                        .changing(
                                                detail.getValue(),
                                                Inputs.date(from),
                                                Inputs.optionalDate(to),
                                                value.getText(),
                                                legend),
                                Slide.INSTRUCTION));
    }

    private static String advice(Played played, Relationship each) {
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

    private void remove(Played played) {
        if (played.lines().isEmpty()) {
            dialogs.tell(
                    "There is no line to remove",
                    Ui.text("No instruction holds a relationship. Go back to the example first."));
            return;
        }
        Legend legend = played.scenario().legend();
        Narration narration = new Narration(played);
        ComboBox<WhatIf.Line> line = Ui.id(
                Inputs.choice(
                        played.lines(),
                        each -> legend.label(RelationshipType.DAA, each.aggregator()) + ". "
                                + narration.choice(each.relationship())),
                "line");
        line.setMaxWidth(Double.MAX_VALUE);
        Form form = new Form(dialogs, "What if the instruction lacked a line?");
        form.field("The line to leave out", line)
                .show(
                        "Play it without",
                        () -> play(form, played.whatIf().without(line.getValue(), legend), Slide.CHECKS));
    }

    private void play(Form form, WhatIf whatIf, Slide telling) {
        form.close();
        model.suppose(whatIf, telling);
    }
}
