package hhda.ui.training;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.training.scenario.Narration;
import hhda.training.scenario.Played;
import hhda.training.scenario.Script;
import hhda.training.scenario.Slide;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.util.List;
import java.util.Optional;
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
final class Player {
    private final PlayerModel model;
    private final Slides slides;
    private final Projection projection = Ui.id(Ui.grow(new Projection()), "slide");
    private final Label title = Ui.label("", "page-title");
    private final Label market = Ui.id(Ui.label("", "muted"), "example-market");
    private final Label heading = Ui.id(Ui.label("", "slide-title"), "slide-title");
    private final Label key = Ui.id(Ui.text("", "muted"), "legend");
    private final HBox options = new HBox();
    private final VBox supposing = new VBox();
    private final VBox page;

    Player(Classroom room, PlayerModel model) {
        this.model = model;
        this.slides = new Slides(room.host().today());
        WhatIfDialogs whatIf = new WhatIfDialogs(room.dialogs(), model);
        CheckBox ask = Ui.id(new CheckBox("Ask the class first"), "ask-first");
        ask.setMinWidth(Region.USE_PREF_SIZE);
        ask.selectedProperty().bindBidirectional(model.asking);
        options.setMinWidth(Region.USE_PREF_SIZE);
        options.setAlignment(Pos.CENTER_LEFT);
        HBox header = Ui.style(
                Ui.row(
                        Ui.id(Ui.iconButton("All examples and drills", Feather.GRID, model::close), "all-lessons"),
                        title,
                        market,
                        Ui.spacer(),
                        options,
                        Ui.id(Ui.button("Handout…", Feather.PRINTER, model::saveHandout), "handout")),
                "page-header");
        Button back = Ui.id(Ui.button("Back", Feather.ARROW_LEFT, model::back), "previous");
        Button next = Ui.id(Ui.width(Ui.primary("", Feather.ARROW_RIGHT, model::forward), 104), "next");
        next.textProperty().bind(model.hidden.map(hidden -> hidden ? "Reveal" : "Next"));
        HBox footer = Ui.row(
                Ui.label("What if…", "subheading"),
                Ui.id(Ui.button("Change a detail…", null, whatIf::change), "what-if-change"),
                Ui.id(Ui.button("Remove a line…", null, whatIf::remove), "what-if-remove"),
                Ui.spacer(),
                ask,
                Ui.guarded(
                        back,
                        model.slide.map(
                                slide -> Optional.of("This is the first step.").filter(why -> slide == Slide.EVENT))),
                Ui.guarded(
                        next,
                        Bindings.createObjectBinding(
                                () -> Optional.of("This is the last step.")
                                        .filter(why -> model.slide.get() == Slide.RESULT && !model.hidden.get()),
                                model.slide,
                                model.hidden)));
        HBox.setMargin(ask, new Insets(0, 10, 0, 0));
        Ui.showWhen(supposing, Bindings.isNotEmpty(supposing.getChildren()));
        page = Ui.id(
                Ui.style(new VBox(8, header, steps(), supposing, heading, projection, key, footer), "page"), "player");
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

    private Node steps() {
        HBox row = new HBox(4);
        for (Slide slide : Slide.values()) {
            Button button = Ui.id(
                    Ui.style(
                            Ui.grow(Ui.button(
                                    (row.getChildren().size() + 1) + "  " + slide.tab(),
                                    null,
                                    () -> model.slide.set(slide))),
                            "step"),
                    "step-" + Words.key(slide));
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
            case HOME -> model.slide.set(Slide.EVENT);
            case END -> model.slide.set(Slide.RESULT);
            default -> {
                return;
            }
        }
        event.consume();
        focus();
    }

    private void frame(Played played) {
        title.setText(played.scenario().title());
        market.setText(Words.capitalise(played.scenario().market().title()));
        key.setText(played.key());
        List<Script.Variant> variants = played.scenario().script().options();
        options.getChildren().clear();
        for (Script.Variant variant : variants.size() > 1 ? variants : List.<Script.Variant>of()) {
            options.getChildren()
                    .add(Ui.id(
                            Classroom.pill(
                                    variant.title(),
                                    variant.equals(played.variant()),
                                    options.getChildren().isEmpty(),
                                    () -> model.choose(variant)),
                            "option-" + variant.option()));
        }
        supposing.getChildren().clear();
        if (!played.whatIf().isNone()) {
            supposing
                    .getChildren()
                    .add(Ui.id(
                            Ui.style(
                                    Ui.callout(
                                            played.whatIf().question(),
                                            Tone.INFO,
                                            Ui.id(
                                                    Ui.style(
                                                            Ui.button(
                                                                    "Back to the example",
                                                                    Feather.ROTATE_CCW,
                                                                    model::reset),
                                                            Styles.SMALL),
                                                    "what-if-reset")),
                                    "supposing"),
                            "what-if"));
        }
        draw();
    }

    private void draw() {
        model.played.get().ifPresent(played -> {
            Slide slide = model.slide.get();
            heading.setText(new Narration(played).title(slide));
            projection.setAccessibleText(heading.getText() + ". The arrow keys step forward and back.");
            projection.show(model.hidden.get() ? Slides.question(played, slide) : slides.of(played, slide));
        });
    }
}
