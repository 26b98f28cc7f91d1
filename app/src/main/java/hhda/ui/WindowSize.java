package hhda.ui;

import hhda.ui.kit.WindowPreferences;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Opens the window at the size that it last had, as far as the screen allows. */
final class WindowSize {
    private final WindowPreferences preferences;
    private final Rectangle2D screen = javafx.stage.Screen.getPrimary().getVisualBounds();
    private final double width;
    private final double height;

    WindowSize(WindowPreferences preferences) {
        this.preferences = preferences;
        this.width = Math.min(preferences.number("width", 1280), screen.getWidth());
        this.height = Math.min(preferences.number("height", 770), screen.getHeight() - 30);
    }

    Scene scene(Parent root) {
        return new Scene(root, width, height);
    }

    void show(Stage stage) {
        stage.setMinWidth(Math.min(1200, width));
        stage.setMinHeight(Math.min(680, height));
        stage.show();
        // Under some Linux window managers JavaFX loses the size that it asked for.
        PauseTransition settled = new PauseTransition(javafx.util.Duration.millis(400));
        settled.setOnFinished(event -> {
            Scene scene = stage.getScene();
            if (scene.getWidth() < width - 10 || scene.getHeight() < height - 10) {
                stage.setWidth(Math.min(screen.getWidth(), stage.getWidth() + width - scene.getWidth()));
                stage.setHeight(Math.min(screen.getHeight(), stage.getHeight() + height - scene.getHeight()));
                stage.centerOnScreen();
            }
        });
        settled.play();
    }

    void remember(Scene scene) {
        preferences.put("width", scene.getWidth());
        preferences.put("height", scene.getHeight());
    }
}
