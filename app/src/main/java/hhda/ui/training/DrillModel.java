package hhda.ui.training;

import hhda.training.drill.DrillSession;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Watches a drill's workspace for its goal, and makes the trainee's telephone call. */
final class DrillModel {
    final BooleanProperty met = new SimpleBooleanProperty();

    private final ModelContext context;
    private final DrillSession exercise;

    DrillModel(ModelContext context, DrillSession exercise) {
        this.context = context;
        this.exercise = exercise;
        LatestRead fetch = new LatestRead(context);
        context.stateProperty().subscribe(facts -> fetch.run(exercise::isMet, met::set));
    }

    void ring(Consumer<String> answer) {
        context.worker().change("Ringing " + exercise.drill().call().whom(), progress -> exercise.ring(), said -> {
            context.sync();
            answer.accept(said);
        });
    }
}
