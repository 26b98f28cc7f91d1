package hhda.ui.kit;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.ui.kit.widget.DialogBody;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A dialog that gathers something and acts on it. If the action is refused, it stays open and says why. */
public final class FormDialog {
    private final DialogHost dialogs;
    private final VBox card = new VBox(12);
    private final VBox body = new VBox(12);
    private final Label error = Widgets.id(Widgets.style(Widgets.text(""), "form-error"), "form-error");
    private final Button confirm =
            UiAction.of("confirm", "", () -> {}).primary().plainButton();
    private @Nullable Node focus;
    private Runnable closer = () -> {};

    public FormDialog(DialogHost dialogs, String title) {
        this.dialogs = dialogs;
        card.getChildren().addAll(Widgets.text(title, "heading"), new DialogBody(body));
        card.setMaxWidth(560);
        Widgets.showWhen(error, error.textProperty().isNotEmpty());
    }

    public FormDialog width(double width) {
        card.setMaxWidth(width);
        return this;
    }

    public FormDialog text(String text) {
        return add(Widgets.text(text));
    }

    public FormDialog add(Node node) {
        body.getChildren().add(node);
        return this;
    }

    public FormDialog field(String label, Node control) {
        focus = focus == null ? control : focus;
        return add(Widgets.labelled(label, control));
    }

    public FormDialog focus(Node node) {
        focus = node;
        return this;
    }

    /** Adds the explanation that the ledger needs, and shows the form. The action is given the explanation and returns the work to do. */
    public void explained(ScreenContext context, String verb, Function<String, Function<Progress, String>> action) {
        TextField reason = Widgets.id(new TextField(), "explanation");
        reason.setPromptText("What you did and why. It goes in the ledger.");
        field("Explanation", reason)
                .changing(context, verb, () -> action.apply(Refusal.requireReason(reason.getText())));
    }

    /** Shows the form, whose button makes a change to the workspace. */
    public void changing(ScreenContext context, String verb, Supplier<Function<Progress, String>> action) {
        show(verb, () -> {
            Function<Progress, String> work = action.get();
            confirm.setDisable(true);
            context.change(confirm.getText(), work, this::close, this::refuse);
        });
    }

    /** Shows the form. The action closes it, or throws a refusal. */
    public void show(String verb, Runnable action) {
        confirm.setText(verb);
        confirm.setDefaultButton(true);
        confirm.setOnAction(event -> {
            try {
                error.setText("");
                action.run();
            } catch (Refusal e) {
                refuse(e);
            }
        });
        card.getChildren()
                .addAll(
                        error,
                        Widgets.row(
                                Widgets.spacer(),
                                UiAction.of("cancel", "Cancel", this::close).button(),
                                confirm));
        closer = dialogs.show(card, focus == null ? confirm : focus);
    }

    public void refuse(Throwable failure) {
        confirm.setDisable(false);
        if (card.getScene() == null) {
            dialogs.fail(failure);
        } else {
            error.setText(dialogs.explain(failure));
        }
    }

    public void close() {
        closer.run();
    }

    /** A whole number that the user typed. */
    public static long number(TextField field, String what) {
        return TypedNumbers.whole(field.getText(), what);
    }
}
