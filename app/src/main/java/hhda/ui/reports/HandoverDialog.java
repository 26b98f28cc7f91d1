package hhda.ui.reports;

import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.handover.HandoverRecipient;
import hhda.workspace.handover.HandoverResult;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;

/** Asks who a hand-over is for, and says afterwards what it holds and lacks. */
public final class HandoverDialog {
    private final ScreenContext context;
    private final HandoverModel model;

    private HandoverDialog(ScreenContext context) {
        this.context = context;
        this.model = new HandoverModel(context);
    }

    public static void open(ScreenContext context) {
        HandoverDialog dialog = new HandoverDialog(context);
        dialog.model.findRecipients(dialog::ask);
    }

    private void ask(List<HandoverRecipient> recipients) {
        ComboBox<HandoverRecipient> recipient =
                Widgets.id(InputFields.choice(recipients, HandoverModel::title), "handover-recipient");
        recipient.setValue(recipients.get(0));
        Label about = Widgets.text("");
        about.textProperty().bind(recipient.valueProperty().map(HandoverModel::describe));
        FormDialog form = new FormDialog(context.dialogs(), "Hand over data")
                .text(
                        "A hand-over is one zip of CSV and flow files, with a read-me and checksums. The ledger records that it was made.")
                .field("For", recipient)
                .add(about);
        form.show(
                "Choose a file and save",
                () -> context.dialogs()
                        .choosers()
                        .save("Save the hand-over", model.suggestedName(recipient.getValue()), List.of("zip"))
                        .ifPresent(file -> {
                            // The form would cover the status bar's progress and its Cancel.
                            form.close();
                            model.make(recipient.getValue(), file, this::tell);
                        }));
    }

    private void tell(HandoverResult result) {
        List<Node> content = new ArrayList<>(List.of(
                Widgets.text("It is in " + result.file() + "."),
                Widgets.text(result.contents().describe())));
        result.contents().lacking().forEach(sentence -> content.add(Widgets.callout(sentence, StatusTone.WARNING)));
        content.add(Widgets.button("Copy its SHA-256", Feather.COPY, () -> Widgets.copy(result.sha256())));
        context.dialogs().tell("Hand-over for " + result.contents().recipient().title(), content.toArray(Node[]::new));
    }
}
