package hhda.ui.runs;

import hhda.aggregation.RunFinding;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;

/** The forms for acting on a finding. */
record FindingDialogs(ScreenContext context, FindingsModel model) {
    void accept(RunFinding finding) {
        List<RunFinding> alike = model.openLike(finding);
        CheckBox all = Widgets.id(
                new CheckBox("Accept all " + Words.number(alike.size()) + " open findings of this check"),
                "accept-all");
        FormDialog form = new FormDialog(context.dialogs(), "Accept this finding")
                .text(finding.message())
                .text("It stays quiet in every run of this day, until its figures change.");
        if (alike.size() > 1) {
            form.add(all);
        }
        form.explained(context, "Accept", reason -> model.accept(all.isSelected() ? alike : List.of(finding), reason));
    }

    void reopen(RunFinding finding) {
        new FormDialog(context.dialogs(), "Reopen this finding")
                .text(finding.message())
                .text("Later runs of this day raise it again. A run that has been sent keeps its acceptance.")
                .explained(context, "Reopen", reason -> model.reopen(finding, reason));
    }

    void query(RunFinding finding) {
        TextField question =
                Widgets.id(new TextField("Please confirm these values, or send corrected ones."), "question");
        new FormDialog(context.dialogs(), "Query to " + finding.cause().collector())
                .text("A notice that names the Metering System, the day and the file goes to the outbox.")
                .field("What you ask", question)
                .changing(context, "Write the query", () -> model.query(finding, question.getText()));
    }

    void setDefaultEac(RunFinding finding) {
        TextField mwh = Widgets.id(new TextField(), "eac");
        TextField again = Widgets.id(new TextField(), "eac-again");
        new FormDialog(
                        context.dialogs(),
                        "Default EAC of measurement class " + finding.key().subject())
                .text(finding.message())
                .text(
                        "To replace it, key the new figure twice. To confirm it, leave both boxes empty. Then run the day again.")
                .field("MWh a year", mwh)
                .field("The same again", again)
                .explained(
                        context,
                        "Record",
                        reason -> model.setDefaultEac(finding, mwh.getText(), again.getText(), reason));
    }
}
