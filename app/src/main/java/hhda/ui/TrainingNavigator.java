package hhda.ui;

import hhda.training.drill.Drill;
import hhda.training.drill.DrillSession;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.WindowPreferences;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.training.DrillBar;
import hhda.ui.training.TrainingContext;
import hhda.ui.training.TrainingScreen;
import hhda.workspace.host.UserAndClock;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** Shows the training screen, with or without a workspace open, and shows a drill in place of the workspace. */
record TrainingNavigator(MainWindow mainWindow, UserAndClock host, WindowPreferences preferences) {
    private static final String TITLE = "Training – HHDA Workbench";

    Screen screen() {
        return new TrainingScreen(trainingContext(), List.of());
    }

    /** Shows it across the whole window, with no workspace open. */
    void open() {
        Node leave = UiAction.of("leave-training", "Leave training", mainWindow::welcome)
                .icon(Feather.LOG_OUT)
                .button();
        mainWindow.showTraining(TITLE, Optional.empty(), new TrainingScreen(trainingContext(), List.of(leave)).node());
    }

    private TrainingContext trainingContext() {
        return new TrainingContext(host, mainWindow.worker(), mainWindow.dialogs(), this::practise);
    }

    private void practise(Drill drill) {
        mainWindow.model().startDrill(drill, this::show);
    }

    private void show(MainWindowModel.DrillOpening opening) {
        DrillSession exercise = opening.session();
        ScreenContext context =
                new ScreenContext(opening.opened(), mainWindow.worker(), mainWindow.dialogs(), preferences);
        context.onClose(exercise::close);
        WorkspaceView workbench = new WorkspaceView(context, opening.first(), this::screen);
        BorderPane pane = new BorderPane(workbench.node());
        pane.setTop(DrillBar.of(context, exercise, () -> practise(exercise.drill()), this::open));
        mainWindow.showTraining(exercise.drill().title() + " – " + TITLE, Optional.of(workbench), pane);
    }
}
