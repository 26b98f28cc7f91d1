package hhda.ui.requests;

import hhda.market.DateRange;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.request.Appointments;
import hhda.request.Decided;
import hhda.request.Kind;
import hhda.request.Request;
import hhda.ui.kit.Context;
import hhda.ui.kit.Fetch;
import hhda.ui.kit.Form;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Ui;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Answering appointments, ending and retrying requests, and setting senders' numbers, each with its explanation. */
record RequestDialogs(Context context, RequestsModel model) {
    void accept(int count, Supplier<List<Decided>> rows) {
        new Form(context.dialogs(), "Accept " + Words.count(count, "appointment"))
                .text("Each Supplier gets a D0011. Any request that is not a pending appointment is left as it is.")
                .explained(context, "Accept", reason -> model.accept(rows, reason));
    }

    void reject(int count, Supplier<List<Decided>> rows) {
        TextField code = Ui.id(Ui.width(new TextField(Appointments.ASK_THE_AGENT), 60), "code");
        new Form(context.dialogs(), "Reject " + Words.count(count, "appointment"))
                .text("Each Supplier gets a D0261. Any request that is not a pending appointment is left as it is.")
                .add(Ui.labelled("Rejection code. Z tells the Supplier to ask us.", code))
                .explained(context, "Reject", reason -> model.reject(rows, code.getText(), reason));
    }

    void end(Request request) {
        LocalDate today = context.facts().today();
        boolean runsToday = DateRange.of(request.from(), request.to()).contains(today);
        DatePicker from = Ui.id(Inputs.datePicker(runsToday ? today : request.from()), "end-from");
        VBox effect = effectPanel();
        Fetch effects = new Fetch(context);
        from.getEditor().textProperty().subscribe(typed -> {
            showEffect(effect, List.of("Working out what changes…"));
            effects.run(() -> model.effectOfEnding(request.id(), typed), sentences -> showEffect(effect, sentences));
        });
        new Form(context.dialogs(), "End this request")
                .text(request.describe() + ". " + request.sender().id() + " is not told, and you can undo this.")
                .field("First day on which it no longer applies", from)
                .add(effect)
                .explained(context, "End request", reason -> model.end(request.id(), Inputs.date(from), reason));
    }

    void reinstate(Request request) {
        context.worker().read(() -> model.effectOfReinstating(request.id()), sentences -> {
            VBox effect = effectPanel();
            showEffect(effect, sentences);
            new Form(context.dialogs(), "Reinstate this request")
                    .text(request.describe() + ".")
                    .add(effect)
                    .explained(context, "Reinstate", reason -> model.reinstate(request.id(), reason));
        });
    }

    private static VBox effectPanel() {
        return Ui.id(Ui.style(new VBox(6), "panel", "sunken"), "ending-effect");
    }

    private static void showEffect(VBox panel, List<String> sentences) {
        panel.getChildren().setAll(sentences.stream().map(Ui::text).toList());
    }

    void retry(Request request) {
        new Form(context.dialogs(), "Try this request again")
                .text("It is decided and answered now, and keeps its file's delivery time.")
                .explained(context, "Try again", reason -> model.retry(request.id(), reason));
    }

    void sendHistoryAgain(Request request) {
        new Form(context.dialogs(), "Send this history again")
                .text("The SVAA gets a new D0393 for the same days, from the data that is held now.")
                .explained(context, "Send", reason -> model.sendHistoryAgain(request.id(), reason));
    }

    void start() {
        ComboBox<Kind> kind = Inputs.choice(
                Stream.of(Kind.values()).filter(Kind::isNumbered).toList(), each -> each.flow() + " " + each.title());
        TextField sender = Ui.id(Ui.width(new TextField("X:"), 170), "start-source");
        TextField file = Ui.id(Ui.width(new TextField(), 140), "start-file");
        TextField instruction = Ui.id(Ui.width(new TextField(), 140), "start-instruction");
        new Form(context.dialogs(), "A sender's next numbers")
                .field("Flow", kind)
                .add(Ui.row(
                        Ui.labelled("Sender, such as X:LARK", sender),
                        Ui.labelled("Next file", file),
                        Ui.labelled("Next instruction", instruction)))
                .explained(
                        context,
                        "Set numbers",
                        reason -> model.start(
                                Participant.parse(sender.getText()),
                                kind.getValue(),
                                Form.number(file, "The next file"),
                                Form.number(instruction, "The next instruction"),
                                reason));
    }
}
