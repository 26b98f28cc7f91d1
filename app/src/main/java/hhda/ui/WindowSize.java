package hhda.ui;

import hhda.ui.kit.WindowPreferences;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Opens the window at the size that it last had, or maximised if the screen has no room for that. */
final class WindowSize {
    private static final double TITLE_BAR = 30;

    private final WindowPreferences preferences;
    private final Rectangle2D screen;
    private final double width;
    private final double height;

    WindowSize(WindowPreferences preferences) {
        this(preferences, javafx.stage.Screen.getPrimary().getVisualBounds());
    }

    /** The screen's bounds leave out its taskbar. */
    WindowSize(WindowPreferences preferences, Rectangle2D screen) {
        this.preferences = preferences;
        this.screen = screen;
        this.width = Math.min(preferences.number("width", 1280), screen.getWidth());
        this.height = Math.min(preferences.number("height", 770), screen.getHeight() - TITLE_BAR);
    }

    Scene scene(Parent root) {
        return new Scene(root, width, height);
    }

    /** A frame's size is not known before it shows, and only maximising is sure to keep it on the screen. */
    boolean fillsScreen() {
        return width >= screen.getWidth() || height >= screen.getHeight() - TITLE_BAR;
    }

    void show(Stage stage) {
        stage.setMinWidth(Math.min(1200, width));
        stage.setMinHeight(Math.min(680, height));
        stage.setMaximized(fillsScreen());
        stage.show();
        // Under some Linux window managers JavaFX loses the size that it asked for.
        PauseTransition settled = new PauseTransition(javafx.util.Duration.millis(400));
        settled.setOnFinished(event -> {
            Scene scene = stage.getScene();
            if (!stage.isMaximized() && (scene.getWidth() < width - 10 || scene.getHeight() < height - 10)) {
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
