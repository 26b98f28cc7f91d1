package hhda.ui.training;

import hhda.market.Words;
import hhda.training.drill.Drill;
import hhda.training.drill.Exercise;
import hhda.ui.kit.Context;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The bar above a drill's screens: it marks them as training, states the goal, and says when it is reached. */
public final class Coach {
    private Coach() {}

    public static Node of(Context context, Exercise exercise, Runnable again, Runnable leave) {
        Drill drill = exercise.drill();
        CoachModel model = new CoachModel(context, exercise);
        StackPane state = Ui.id(new StackPane(), "drill-state");
        VBox words = Ui.grow(new VBox(
                1,
                Ui.label("Training drill: " + drill.title(), "subheading"),
                Ui.id(Ui.text("Goal: " + drill.goal()), "drill-goal")));
        HBox actions = Ui.row(
                Ui.id(
                        Ui.button(
                                "Ring " + drill.call().whom(),
                                Feather.PHONE,
                                () -> model.ring(said -> context.dialogs()
                                        .tell(
                                                Words.capitalise(drill.call().whom()) + " says",
                                                Ui.id(Ui.text("“" + said + "”", "quotation"), "reply")))),
                        "ring"),
                Ui.id(Ui.button("Hint", Feather.HELP_CIRCLE, () -> hint(context, drill)), "hint"),
                Ui.id(Ui.iconButton("Start the drill again", Feather.ROTATE_CCW, again), "drill-again"),
                Ui.id(Ui.button("Leave", null, leave), "drill-leave"));
        actions.disableProperty().bind(context.worker().busy());
        HBox bar = Ui.id(Ui.style(Ui.row(words, state, actions), "callout", "banner", "coach"), "coach");
        bar.setMinHeight(Region.USE_PREF_SIZE);
        model.met.subscribe(met -> {
            Tone tone = met ? Tone.GOOD : Tone.WAITING;
            bar.getStyleClass().removeAll(Tone.GOOD.style(), Tone.WAITING.style());
            Ui.style(bar, tone.style());
            state.getChildren().setAll(Ui.badge(met ? "Goal reached" : "Not there yet", tone));
        });
        return Classroom.styled(bar);
    }

    private static void hint(Context context, Drill drill) {
        VBox steps = Ui.id(Ui.style(new VBox(6), "panel", "sunken"), "drill-steps");
        drill.steps()
                .forEach(step ->
                        steps.getChildren().add(Ui.text((steps.getChildren().size() + 1) + ".  " + step)));
        context.dialogs().tell(drill.title(), Ui.text(drill.situation()), steps);
    }
}
