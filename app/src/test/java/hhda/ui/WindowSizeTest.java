package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.ui.kit.WindowPreferences;
import java.nio.file.Path;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowSizeTest {
    @TempDir
    Path scratch;

    private boolean opensMaximised(WindowPreferences preferences, double width, double height) {
        return new WindowSize(preferences, new Rectangle2D(0, 0, width, height)).fillsScreen();
    }

    @Test
    void theWindowIsMaximisedOnlyWhereItsSizeWouldNotFit() {
        WindowPreferences preferences = new WindowPreferences(scratch);
        assertThat(opensMaximised(preferences, 1920, 1032)).isFalse();
        assertThat(opensMaximised(preferences, 1280, 672))
                .as("full HD at 150%%, less a taskbar")
                .isTrue();
        assertThat(opensMaximised(preferences, 1366, 720))
                .as("wide enough, but too low")
                .isTrue();
        preferences.put("width", 1200);
        preferences.put("height", 610);
        assertThat(opensMaximised(preferences, 1280, 672))
                .as("a smaller size that the user chose")
                .isFalse();
    }
}
