package hhda.ui;

import hhda.ui.kit.Preferences;
import hhda.workspace.host.Host;
import hhda.workspace.host.UserFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;

/** The JavaFX application. */
public final class App extends Application {
    @Override
    public void start(Stage stage) {
        // The date picker's calendar follows the default locale.
        Locale.setDefault(Locale.UK);
        for (String icon : List.of("icon-32.png", "icon-128.png")) {
            stage.getIcons()
                    .add(new Image(
                            Objects.requireNonNull(App.class.getResource(icon)).toExternalForm()));
        }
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
