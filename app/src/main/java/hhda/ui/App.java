package hhda.ui;

import hhda.ui.kit.Preferences;
import hhda.workspace.Host;
import hhda.workspace.UserFolder;
import java.nio.file.Path;
import java.util.Locale;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The JavaFX application. */
public final class App extends Application {
    @Override
    public void start(Stage stage) {
        // The date picker's calendar follows the default locale.
        Locale.setDefault(Locale.UK);
        Shell shell = new Shell(
                stage,
                Host.system(),
                new Preferences(UserFolder.locate()),
                new SystemChoosers(stage, getHostServices()));
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, failure) ->
                        Platform.runLater(() -> shell.dialogs().fail(failure)));
        shell.start(getParameters().getRaw().stream().findFirst().map(Path::of));
    }
}
