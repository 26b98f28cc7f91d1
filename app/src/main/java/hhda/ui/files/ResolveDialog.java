package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.ResolutionPlan;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Asks whose problem a file is, shows the steps that follow from that, and does them under one explanation. */
final class ResolveDialog {
    private ResolveDialog() {}

    static void show(ScreenContext context, FilesModel.Detail detail) {
        ResolveModel model = new ResolveModel(context, detail);
        ReceivedFile file = detail.file();
        ToggleGroup causes = new ToggleGroup();
        causes.selectedToggleProperty().addListener((property, before, toggle) -> {
            if (toggle != null) {
                model.cause.set(Optional.of((ResolutionPlan.Cause) toggle.getUserData()));
            }
        });
        RadioButton ours =
                cause(causes, ResolutionPlan.Cause.OURS, "Ours: the file is right, and we have put our side right");
        VBox steps = Widgets.id(Widgets.style(new VBox(6), "panel", "sunken"), "steps");
        steps.getChildren().add(Widgets.text("Choose a cause to see the steps.", "muted"));
        model.steps.addListener((property, before, lines) ->
                steps.getChildren().setAll(lines.stream().map(Widgets::text).toList()));
        new FormDialog(context.dialogs(), "Resolve " + file.arrival().name())
                .width(640)
                .add(Widgets.callout(file.note(), StatusTone.of(file.area())))
                .add(Widgets.label("Whose problem is it? Agree this with the sender.", "subheading"))
                .add(ours)
                .add(cause(causes, ResolutionPlan.Cause.SOURCE, "The source's: it will send a revised file"))
                .add(revisedNumber(model))
                .add(cause(
                        causes,
                        ResolutionPlan.Cause.TRANSMISSION,
                        "Transmission: a file was damaged, lost or delivered twice"))
                .add(steps)
                .add(notice(model, file.arrival().source()))
                .focus(ours)
                .explained(context, "Carry out these steps", model::resolve);
    }

    private static RadioButton cause(ToggleGroup causes, ResolutionPlan.Cause cause, String text) {
        RadioButton button = Widgets.id(new RadioButton(text), "cause-" + Words.key(cause));
        button.setUserData(cause);
        button.setToggleGroup(causes);
        return button;
    }

    private static Node revisedNumber(ResolveModel model) {
        TextField revised = Widgets.id(Widgets.width(new TextField(), 90), "revised");
        revised.setAccessibleText("The revised file's number");
        revised.textProperty().bindBidirectional(model.revised);
        Node row = Widgets.row(Widgets.label("The source says that its revised file is number"), revised);
        VBox.setMargin(row, new Insets(0, 0, 0, 26));
        return Widgets.showWhen(row, model.cause.map(cause -> model.needsRevisedNumber()));
    }

    private static Node notice(ResolveModel model, @Nullable Participant sender) {
        CheckBox notice = Widgets.id(new CheckBox(), "notice");
        notice.setText(
                sender == null
                        ? "A P0035 notice cannot be written: the sender is not known"
                        : "Write a P0035 notice for " + sender.id());
        notice.setDisable(sender == null);
        notice.selectedProperty().bindBidirectional(model.notice);
        return notice;
    }
}
