package hhda.ui.training;

import hhda.market.Words;
import hhda.training.drill.Drill;
import hhda.training.drill.DrillSession;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The bar above a drill's screens: it marks them as training, states the goal, and says when it is reached. */
public final class DrillBar {
    private DrillBar() {}

    public static Node of(ScreenContext context, DrillSession exercise, Runnable again, Runnable leave) {
        Drill drill = exercise.drill();
        DrillModel model = new DrillModel(context, exercise);
        StackPane state = Widgets.id(new StackPane(), "drill-state");
        VBox words = Widgets.grow(new VBox(
                1,
                Widgets.label("Training drill: " + drill.title(), "subheading"),
                Widgets.id(Widgets.text("Goal: " + drill.goal()), "drill-goal")));
        UiAction ring = UiAction.of(
                        "ring",
                        "Ring " + drill.call().whom(),
                        () -> model.ring(said -> showReply(context, drill, said)))
                .icon(Feather.PHONE);
        UiAction hint = UiAction.of("hint", "Hint", () -> hint(context, drill)).icon(Feather.HELP_CIRCLE);
        HBox actions = Widgets.row(
                ring.button(),
                hint.button(),
                Widgets.id(Widgets.iconButton("Start the drill again", Feather.ROTATE_CCW, again), "drill-again"),
                UiAction.of("drill-leave", "Leave", leave).button());
        actions.disableProperty().bind(context.worker().busy());
        HBox bar = Widgets.id(Widgets.style(Widgets.row(words, state, actions), "callout", "banner", "coach"), "coach");
        bar.setMinHeight(Region.USE_PREF_SIZE);
        model.met.subscribe(met -> {
            StatusTone tone = met ? StatusTone.GOOD : StatusTone.WAITING;
            bar.getStyleClass().removeAll(StatusTone.GOOD.style(), StatusTone.WAITING.style());
            Widgets.style(bar, tone.style());
            state.getChildren().setAll(Widgets.badge(met ? "Goal reached" : "Not there yet", tone));
        });
        return TrainingContext.styled(bar);
    }

    private static void hint(ScreenContext context, Drill drill) {
        VBox steps = Widgets.id(Widgets.style(new VBox(6), "panel", "sunken"), "drill-steps");
        drill.steps()
                .forEach(step -> steps.getChildren()
                        .add(Widgets.text((steps.getChildren().size() + 1) + ".  " + step)));
        context.dialogs().tell(drill.title(), Widgets.text(drill.situation()), steps);
    }

    private static void showReply(ScreenContext context, Drill drill, String said) {
        context.dialogs()
                .tell(
                        Words.capitalise(drill.call().whom()) + " says",
                        Widgets.id(Widgets.text("“" + said + "”", "quotation"), "reply"));
    }
}
