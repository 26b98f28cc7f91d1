package hhda.ui.requests;

import hhda.market.Participant;
import hhda.market.Words;
import hhda.request.AppointmentOffers;
import hhda.request.DecidedRequest;
import hhda.request.Request;
import hhda.request.RequestKind;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Answering appointments, ending and retrying requests, and setting senders' numbers, each with its explanation. */
record RequestDialogs(ScreenContext context, RequestsModel model) {
    void accept(int count, Supplier<List<DecidedRequest>> rows) {
        new FormDialog(context.dialogs(), "Accept " + Words.count(count, "appointment"))
                .text("Each Supplier gets a D0011. Any request that is not a pending appointment is left as it is.")
                .explained(context, "Accept", reason -> model.accept(rows, reason));
    }

    void reject(int count, Supplier<List<DecidedRequest>> rows) {
        TextField code = Widgets.id(Widgets.width(new TextField(AppointmentOffers.ASK_THE_AGENT), 60), "code");
        new FormDialog(context.dialogs(), "Reject " + Words.count(count, "appointment"))
                .text("Each Supplier gets a D0261. Any request that is not a pending appointment is left as it is.")
                .add(Widgets.labelled("Rejection code. Z tells the Supplier to ask us.", code))
                .explained(context, "Reject", reason -> model.reject(rows, code.getText(), reason));
    }

    void end(Request request) {
        DatePicker from = Widgets.id(InputFields.datePicker(model.suggestedEnd(request)), "end-from");
        VBox effect = effectPanel();

        from.getEditor().textProperty().subscribe(typed -> {
            showEffect(effect, List.of("Working out what changes…"));
            model.previewEnding(request.id(), typed, sentences -> showEffect(effect, sentences));
        });
        new FormDialog(context.dialogs(), "End this request")
                .text(request.describe() + ". " + request.sender().id() + " is not told, and you can undo this.")
                .field("First day on which it no longer applies", from)
                .add(effect)
                .explained(context, "End request", reason -> model.end(request.id(), InputFields.date(from), reason));
    }

    void reinstate(Request request) {
        model.previewReinstating(request.id(), sentences -> {
            VBox effect = effectPanel();
            showEffect(effect, sentences);
            new FormDialog(context.dialogs(), "Reinstate this request")
                    .text(request.describe() + ".")
                    .add(effect)
                    .explained(context, "Reinstate", reason -> model.reinstate(request.id(), reason));
        });
    }

    private static VBox effectPanel() {
        return Widgets.id(Widgets.style(new VBox(6), "panel", "sunken"), "ending-effect");
    }

    private static void showEffect(VBox panel, List<String> sentences) {
        panel.getChildren().setAll(sentences.stream().map(Widgets::text).toList());
    }

    void retry(Request request) {
        new FormDialog(context.dialogs(), "Try this request again")
                .text("It is decided and answered now, and keeps its file's delivery time.")
                .explained(context, "Try again", reason -> model.retry(request.id(), reason));
    }

    void sendHistoryAgain(Request request) {
        new FormDialog(context.dialogs(), "Send this history again")
                .text("The SVAA gets a new D0393 for the same days, from the data that is held now.")
                .explained(context, "Send", reason -> model.sendHistoryAgain(request.id(), reason));
    }

    void setNextNumbers() {
        ComboBox<RequestKind> kind = InputFields.choice(
                Stream.of(RequestKind.values()).filter(RequestKind::isNumbered).toList(),
                each -> each.flow() + " " + each.title());
        TextField sender = Widgets.id(Widgets.width(new TextField("X:"), 170), "start-source");
        TextField file = Widgets.id(Widgets.width(new TextField(), 140), "start-file");
        TextField instruction = Widgets.id(Widgets.width(new TextField(), 140), "start-instruction");
        new FormDialog(context.dialogs(), "A sender's next numbers")
                .field("Flow", kind)
                .add(Widgets.row(
                        Widgets.labelled("Sender, such as X:LARK", sender),
                        Widgets.labelled("Next file", file),
                        Widgets.labelled("Next instruction", instruction)))
                .explained(
                        context,
                        "Set numbers",
                        reason -> model.setNextNumbers(
                                Participant.parse(sender.getText()),
                                kind.getValue(),
                                FormDialog.number(file, "The next file"),
                                FormDialog.number(instruction, "The next instruction"),
                                reason));
    }
}
