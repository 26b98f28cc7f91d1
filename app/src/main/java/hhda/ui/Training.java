package hhda.ui;

import hhda.training.drill.Drill;
import hhda.training.drill.Exercise;
import hhda.ui.kit.Context;
import hhda.ui.kit.Preferences;
import hhda.ui.kit.Screen;
import hhda.ui.kit.Section;
import hhda.ui.kit.widget.Ui;
import hhda.ui.training.Classroom;
import hhda.ui.training.Coach;
import hhda.ui.training.TrainingScreen;
import hhda.workspace.host.Host;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** Training's place in the window: its screen, with or without a workspace open, and a drill in a workspace's stead. */
record Training(Shell shell, Host host, Preferences preferences) {
    private static final String TITLE = "Training – HHDA Workbench";

    Screen screen() {
        return new TrainingScreen(room(), List.of());
    }

    /** Shows it across the whole window, with no workspace open. */
    void open() {
        Node leave = Ui.id(Ui.button("Leave training", Feather.LOG_OUT, shell::welcome), "leave-training");
        shell.showTraining(TITLE, Optional.empty(), new TrainingScreen(room(), List.of(leave)).node());
    }

    private Classroom room() {
        return new Classroom(host, shell.worker(), shell.dialogs(), this::practise);
    }

    private void practise(Drill drill) {
        shell.worker()
                .change(
                        "Preparing the drill",
                        progress -> {
                            Exercise exercise = Exercise.start(drill, host);
                            return Map.entry(exercise, Context.Facts.of(exercise.workspace()));
                        },
                        ready -> show(
                                ready.getKey(),
                                new Context(
                                        ready.getKey().workspace(),
                                        ready.getValue(),
                                        shell.worker(),
                                        shell.dialogs(),
                                        preferences)));
    }

    private void show(Exercise exercise, Context context) {
        Section first = switch (exercise.drill().topic()) {
            case FILES -> Section.FILES;
            case INSTRUCTIONS -> Section.PROBLEMS;
            case RUNS -> Section.RUNS;
        };
        context.onClose(exercise::close);
        Workbench workbench = new Workbench(context, first, this::screen);
        BorderPane pane = new BorderPane(workbench.node());
        pane.setTop(Coach.of(context, exercise, () -> practise(exercise.drill()), this::open));
        shell.showTraining(exercise.drill().title() + " – " + TITLE, Optional.of(workbench), pane);
    }
}
