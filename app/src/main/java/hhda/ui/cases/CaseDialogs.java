package hhda.ui.cases;

import hhda.aggregation.cases.CaseAction;
import hhda.aggregation.cases.ExceptionCase;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;

/** What an analyst can do to one case or to the selected ones. */
record CaseDialogs(ScreenContext context, CasesModel model) {
    private static final String COLLECTOR = "Its collector";
    private static final String SUPPLIER = "Its Supplier";
    private static final String ANOTHER = "Another party";

    void take(Supplier<List<ExceptionCase>> rows) {
        context.change("Taking", model.apply(new CaseAction.Take(), rows, "taken"));
    }

    void giveUp(Supplier<List<ExceptionCase>> rows) {
        context.change("Giving up", model.apply(new CaseAction.GiveUp(), rows, "given up"));
    }

    void note(int count, Supplier<List<ExceptionCase>> rows) {
        new FormDialog(context.dialogs(), "Add a note to " + Words.count(count, "case"))
                .explained(context, "Add note", text -> model.apply(new CaseAction.AddNote(text), rows, "noted"));
    }

    void waitOn(int count, Supplier<List<ExceptionCase>> rows) {
        ComboBox<String> party =
                Widgets.id(InputFields.choice(List.of(COLLECTOR, SUPPLIER, ANOTHER), title -> title), "wait-party");
        TextField other = Widgets.id(new TextField(), "wait-other");
        other.setPromptText("Such as P:LOND");
        other.setAccessibleText("The other party");
        Widgets.showWhen(other, party.valueProperty().isEqualTo(ANOTHER));
        DatePicker until = Widgets.id(InputFields.datePicker(model.suggestedWait()), "wait-until");
        Supplier<String> typed = () ->
                Map.of(COLLECTOR, "collector", SUPPLIER, "supplier").getOrDefault(party.getValue(), other.getText());
        new FormDialog(context.dialogs(), "Set " + Words.count(count, "case") + " waiting")
                .text("A waiting case leaves the count on the rail, and opens again after this date.")
                .field("Waiting on", Widgets.row(party, other))
                .field("Until", until)
                .focus(party)
                .explained(
                        context,
                        "Set waiting",
                        reason -> model.apply(
                                CaseAction.WaitOn.of(typed.get(), InputFields.date(until), reason),
                                rows,
                                "set waiting"));
    }

    void close(int count, Supplier<List<ExceptionCase>> rows) {
        new FormDialog(context.dialogs(), "Close " + Words.count(count, "case"))
                .text(
                        "Close only what nothing can cure: a case closes by itself when its cause goes. Runs still report the exception, and another day with it opens the case again.")
                .explained(
                        context,
                        "Close for these days",
                        reason -> model.apply(new CaseAction.Close(reason), rows, "closed"));
    }

    void reopen(Supplier<List<ExceptionCase>> rows) {
        new FormDialog(context.dialogs(), "Open the case again")
                .explained(
                        context, "Reopen", reason -> model.apply(new CaseAction.Reopen(reason), rows, "opened again"));
    }

    void chase(Supplier<List<Participant>> parties) {
        model.chase(parties, context.dialogs().choosers()::reveal);
    }
}
