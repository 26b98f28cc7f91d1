package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.ResolutionPlan;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** Asks whose problem a file is, shows the steps that follow from that, and does them under one explanation. */
final class ResolveDialog {
    private final ScreenContext context;
    private final FilesModel model;
    private final ReceivedFile file;
    private final boolean numbered;
    private final ToggleGroup causes = new ToggleGroup();
    private final TextField revised = Widgets.id(Widgets.width(new TextField(), 90), "revised");
    private final CheckBox notice = Widgets.id(new CheckBox(), "notice");
    private final VBox steps = Widgets.id(Widgets.style(new VBox(6), "panel", "sunken"), "steps");
    private final LatestRead fetch;

    ResolveDialog(ScreenContext context, FilesModel model, FilesModel.Detail detail) {
        this.context = context;
        this.model = model;
        this.file = detail.file();
        this.numbered = detail.source().isPresent();
        this.fetch = new LatestRead(context);
        detail.source()
                .ifPresent(source -> revised.setText(Long.toString(source.sequence().files().stream()
                                .map(each -> each.arrival().sequence())
                                .filter(Objects::nonNull)
                                .mapToLong(Long::longValue)
                                .max()
                                .orElse(0)
                        + 1)));
    }

    void show() {
        Participant sender = file.arrival().source();
        notice.setText(
                sender == null
                        ? "A P0035 notice cannot be written: the sender is not known"
                        : "Write a P0035 notice for " + sender.id());
        notice.setDisable(sender == null);
        RadioButton ours = cause(ResolutionPlan.Cause.OURS, "Ours: the file is right, and we have put our side right");
        Node number = Widgets.row(Widgets.label("The source says that its revised file is number"), revised);
        VBox.setMargin(number, new Insets(0, 0, 0, 26));
        revised.setAccessibleText("The revised file's number");
        Widgets.showWhen(
                number,
                causes.selectedToggleProperty()
                        .map(toggle -> numbered && toggle.getUserData() == ResolutionPlan.Cause.SOURCE)
                        .orElse(false));
        causes.selectedToggleProperty().addListener((property, before, toggle) -> {
            notice.setSelected(sender != null && cause() != ResolutionPlan.Cause.OURS);
            plan();
        });
        revised.textProperty().addListener((property, before, text) -> plan());
        steps.getChildren().add(Widgets.text("Choose a cause to see the steps.", "muted"));
        new FormDialog(context.dialogs(), "Resolve " + file.arrival().name())
                .width(640)
                .add(Widgets.callout(file.note(), StatusTone.of(file.area())))
                .add(Widgets.label("Whose problem is it? Agree this with the sender.", "subheading"))
                .add(ours)
                .add(cause(ResolutionPlan.Cause.SOURCE, "The source's: it will send a revised file"))
                .add(number)
                .add(cause(
                        ResolutionPlan.Cause.TRANSMISSION, "Transmission: a file was damaged, lost or delivered twice"))
                .add(steps)
                .add(notice)
                .focus(ours)
                .explained(
                        context,
                        "Carry out these steps",
                        reason -> model.resolve(file, cause(), number(), notice.isSelected(), reason));
    }

    private RadioButton cause(ResolutionPlan.Cause cause, String text) {
        RadioButton button = Widgets.id(new RadioButton(text), "cause-" + Words.key(cause));
        button.setUserData(cause);
        button.setToggleGroup(causes);
        return button;
    }

    private ResolutionPlan.Cause cause() {
        if (causes.getSelectedToggle() == null) {
            throw new Refusal("Choose whose problem it is.");
        }
        return (ResolutionPlan.Cause) causes.getSelectedToggle().getUserData();
    }

    private long number() {
        return numbered && cause() == ResolutionPlan.Cause.SOURCE
                ? FormDialog.number(revised, "The revised file's number")
                : 0;
    }

    private void plan() {
        try {
            ResolutionPlan.Cause cause = cause();
            long number = number();
            fetch.run(
                    () -> describe(cause, number),
                    lines -> steps.getChildren()
                            .setAll(lines.stream().map(Widgets::text).toList()));
        } catch (Refusal e) {
            fetch.abandon();
            steps.getChildren().setAll(Widgets.text(e.getMessage()));
        }
    }

    private List<String> describe(ResolutionPlan.Cause cause, long number) {
        try {
            ResolutionPlan plan = context.workspace().files().plan(file.id(), cause, number);
            List<String> lines = new ArrayList<>();
            plan.steps().forEach(step -> lines.add((lines.size() + 1) + ".  " + step.describe()));
            if (lines.size() > 8) {
                lines.subList(6, lines.size() - 1).clear();
                lines.add(6, "… and so on for each file.");
            }
            lines.add((lines.isEmpty() ? "Nothing needs moving. " : "") + plan.afterwards());
            return lines;
        } catch (Refusal e) {
            return List.of(e.getMessage());
        }
    }
}
