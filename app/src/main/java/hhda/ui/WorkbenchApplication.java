package hhda.ui;

import hhda.ui.kit.WindowPreferences;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.UserFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The JavaFX application. */
public final class WorkbenchApplication extends Application {
    private @Nullable MainWindow window;

    @Override
    public void start(Stage stage) {
        // The date picker's calendar follows the default locale.
        Locale.setDefault(Locale.UK);
        for (String icon : List.of("icon-32.png", "icon-128.png")) {
            stage.getIcons()
                    .add(new Image(Objects.requireNonNull(WorkbenchApplication.class.getResource(icon))
                            .toExternalForm()));
        }
        MainWindow mainWindow = new MainWindow(
                stage,
                UserAndClock.system(),
                new WindowPreferences(UserFolder.locate()),
                new SystemFileChoosers(stage, getHostServices()));
        window = mainWindow;
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, failure) ->
                        Platform.runLater(() -> mainWindow.dialogs().fail(failure)));
        mainWindow.start(getParameters().getRaw().stream().findFirst().map(Path::of));
    }

    @Override
    public void stop() {
        if (window != null) {
            window.awaitClosing();
        }
    }
}
