package hhda.ui;

import hhda.training.drill.Drill;
import hhda.training.drill.DrillSession;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.WindowPreferences;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.training.DrillBar;
import hhda.ui.training.TrainingContext;
import hhda.ui.training.TrainingScreen;
import hhda.workspace.host.UserAndClock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** Training's place in the window: its screen, with or without a workspace open, and a drill in a workspace's stead. */
record TrainingNavigator(MainWindow mainWindow, UserAndClock host, WindowPreferences preferences) {
    private static final String TITLE = "Training – HHDA Workbench";

    Screen screen() {
        return new TrainingScreen(room(), List.of());
    }

    /** Shows it across the whole window, with no workspace open. */
    void open() {
        Node leave =
                Widgets.id(Widgets.button("Leave training", Feather.LOG_OUT, mainWindow::welcome), "leave-training");
        mainWindow.showTraining(TITLE, Optional.empty(), new TrainingScreen(room(), List.of(leave)).node());
    }

    private TrainingContext room() {
        return new TrainingContext(host, mainWindow.worker(), mainWindow.dialogs(), this::practise);
    }

    private void practise(Drill drill) {
        mainWindow
                .worker()
                .change(
                        "Preparing the drill",
                        progress -> {
                            DrillSession exercise = DrillSession.start(drill, host);
                            return Map.entry(exercise, ModelContext.WorkspaceState.of(exercise.workspace()));
                        },
                        ready -> show(
                                ready.getKey(),
                                new ScreenContext(
                                        ready.getKey().workspace(),
                                        ready.getValue(),
                                        mainWindow.worker(),
                                        mainWindow.dialogs(),
                                        preferences)));
    }

    private void show(DrillSession exercise, ScreenContext context) {
        RailSection first = switch (exercise.drill().topic()) {
            case FILES -> RailSection.FILES;
            case INSTRUCTIONS -> RailSection.PROBLEMS;
            case RUNS -> RailSection.RUNS;
        };
        context.onClose(exercise::close);
        WorkspaceView workbench = new WorkspaceView(context, first, this::screen);
        BorderPane pane = new BorderPane(workbench.node());
        pane.setTop(DrillBar.of(context, exercise, () -> practise(exercise.drill()), this::open));
        mainWindow.showTraining(exercise.drill().title() + " – " + TITLE, Optional.of(workbench), pane);
    }
}
