package hhda.ui.requests;

import hhda.market.Participant;
import hhda.market.Words;
import hhda.request.Appointments;
import hhda.request.Decided;
import hhda.request.Kind;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.Inputs;
import hhda.ui.kit.Ui;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Answering appointments and setting senders' numbers, each with its explanation. */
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
