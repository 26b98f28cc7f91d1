package hhda.ui.training;

import hhda.training.drill.Exercise;
import hhda.ui.kit.Context;
import hhda.ui.kit.Fetch;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Watches a drill's workspace for its goal, and makes the trainee's telephone call. */
final class CoachModel {
    final BooleanProperty met = new SimpleBooleanProperty();

    private final Context context;
    private final Exercise exercise;

    CoachModel(Context context, Exercise exercise) {
        this.context = context;
        this.exercise = exercise;
        Fetch fetch = new Fetch(context);
        context.factsProperty().subscribe(facts -> fetch.run(exercise::isMet, met::set));
    }

    void ring(Consumer<String> answer) {
        context.worker().change("Ringing " + exercise.drill().call().whom(), progress -> exercise.ring(), said -> {
            context.sync();
            answer.accept(said);
        });
    }
}
