package hhda.ui.training;

import hhda.market.Words;
import hhda.training.scenario.ScenarioNarration;
import hhda.training.scenario.ScenarioResult;
import hhda.training.scenario.ScenarioScript;
import hhda.training.scenario.ScenarioStep;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One example, a step at a time. Arrow keys, and a presenter's Page Up and Page Down, work wherever its focus is. */
final class ScenarioPlayer {
    private final ScenarioPlayerModel model;
    private final SlideViews slides;
    private final SlideScaler projection = Widgets.id(Widgets.grow(new SlideScaler()), "slide");
    private final Label title = Widgets.label("", "page-title");
    private final Label market = Widgets.id(Widgets.label("", "muted"), "example-market");
    private final Label heading = Widgets.id(Widgets.label("", "slide-title"), "slide-title");
    private final Label key = Widgets.id(Widgets.text("", "muted"), "legend");
    private final HBox options = new HBox();
    private final VBox supposing = new VBox();
    private final VBox page;

    ScenarioPlayer(TrainingContext room, ScenarioPlayerModel model) {
        this.model = model;
        this.slides = new SlideViews(room.host().today());
        WhatIfDialogs whatIf = new WhatIfDialogs(room.dialogs(), model);
        CheckBox ask = Widgets.id(new CheckBox("Ask the class first"), "ask-first");
        ask.setMinWidth(Region.USE_PREF_SIZE);
        ask.selectedProperty().bindBidirectional(model.asking);
        options.setMinWidth(Region.USE_PREF_SIZE);
        options.setAlignment(Pos.CENTER_LEFT);
        HBox header = Widgets.style(
                Widgets.row(
                        Widgets.id(
                                Widgets.iconButton("All examples and drills", Feather.GRID, model::close),
                                "all-lessons"),
                        title,
                        market,
                        Widgets.spacer(),
                        options,
                        UiAction.of("handout", "Handout…", () -> saveHandout(room.dialogs()))
                                .icon(Feather.PRINTER)
                                .button()),
                "page-header");
        Button back = UiAction.of("previous", "Back", model::back)
                .icon(Feather.ARROW_LEFT)
                .plainButton();
        Button next = UiAction.of("next", "", model::forward)
                .icon(Feather.ARROW_RIGHT)
                .primary()
                .plainButton();
        Widgets.width(next, 104);
        next.textProperty().bind(model.hidden.map(hidden -> hidden ? "Reveal" : "Next"));
        HBox footer = Widgets.row(
                Widgets.label("What if…", "subheading"),
                UiAction.of("what-if-change", "Change a detail…", whatIf::change)
                        .button(),
                UiAction.of("what-if-remove", "Remove a line…", whatIf::remove).button(),
                Widgets.spacer(),
                ask,
                Widgets.guarded(back, model.whyCannotGoBack()),
                Widgets.guarded(next, model.whyCannotGoForward()));
        HBox.setMargin(ask, new Insets(0, 10, 0, 0));
        Widgets.showWhen(supposing, Bindings.isNotEmpty(supposing.getChildren()));
        page = Widgets.id(
                Widgets.style(new VBox(8, header, steps(), supposing, heading, projection, key, footer), "page"),
                "player");
        page.setMinSize(0, 0);
        page.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        model.played.addListener((property, before, now) -> now.ifPresent(this::frame));
        model.slide.addListener((property, before, now) -> draw());
        model.hidden.addListener((property, before, now) -> draw());
        // A button that is disabled under the focus would hand it to something outside the player.
        for (Button button : List.of(back, next)) {
            button.setFocusTraversable(false);
        }
        projection.setFocusTraversable(true);
        page.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (!room.dialogs().isShowing()) {
                focus();
            }
        });
    }

    Node node() {
        return page;
    }

    void focus() {
        projection.requestFocus();
    }

    private void saveHandout(DialogHost dialogs) {
        model.played
                .get()
                .ifPresent(played -> dialogs.choosers()
                        .save("Save the handout", ScenarioPlayerModel.handoutName(played), List.of("pdf"))
                        .ifPresent(file -> model.saveHandout(played, file)));
    }

    private Node steps() {
        HBox row = new HBox(4);
        for (ScenarioStep slide : ScenarioStep.values()) {
            String label = (row.getChildren().size() + 1) + "  " + slide.tab();
            Button button = UiAction.of("step-" + Words.key(slide), label, () -> model.slide.set(slide))
                    .plainButton();
            Widgets.grow(Widgets.style(button, "step"));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setPrefWidth(110);
            button.setMinWidth(0);
            model.slide.subscribe(
                    now -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), now == slide));
            row.getChildren().add(button);
        }
        return row;
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case RIGHT, PAGE_DOWN -> model.forward();
            case LEFT, PAGE_UP -> model.back();
            case HOME -> model.slide.set(ScenarioStep.EVENT);
            case END -> model.slide.set(ScenarioStep.RESULT);
            default -> {
                return;
            }
        }
        event.consume();
        focus();
    }

    private void frame(ScenarioResult played) {
        title.setText(played.scenario().title());
        market.setText(Words.capitalise(played.scenario().market().title()));
        key.setText(played.key());
        List<ScenarioScript.Variant> variants = played.scenario().script().options();
        options.getChildren().clear();
        if (variants.size() > 1) {
            for (ScenarioScript.Variant variant : variants) {
                options.getChildren()
                        .add(TrainingContext.pill(
                                "option-" + variant.option(),
                                variant.title(),
                                variant.equals(played.variant()),
                                options.getChildren().isEmpty(),
                                () -> model.choose(variant)));
            }
        }
        supposing.getChildren().clear();
        if (!played.whatIf().isNone()) {
            UiAction reset = UiAction.of("what-if-reset", "Back to the example", model::reset)
                    .icon(Feather.ROTATE_CCW)
                    .small();
            HBox question = Widgets.callout(played.whatIf().question(), StatusTone.INFO, reset.button());
            supposing.getChildren().add(Widgets.id(Widgets.style(question, "supposing"), "what-if"));
        }
        draw();
    }

    private void draw() {
        model.played.get().ifPresent(played -> {
            ScenarioStep slide = model.slide.get();
            heading.setText(new ScenarioNarration(played).title(slide));
            projection.setAccessibleText(heading.getText() + ". The arrow keys step forward and back.");
            projection.show(model.hidden.get() ? SlideViews.question(played, slide) : slides.of(played, slide));
        });
    }
}
