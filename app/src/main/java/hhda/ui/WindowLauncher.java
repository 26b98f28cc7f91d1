package hhda.ui;

import hhda.market.Refusal;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Opens the window and waits for it to close. It is no Application, so that asking for it loads nothing of JavaFX. */
public final class WindowLauncher {
    /** Held, because a logger that nothing refers to forgets its level. */
    private static final Logger TOOLKIT = Logger.getLogger("javafx");

    private WindowLauncher() {}

    public static void open(@Nullable Path workspace) {
        // JavaFX warns about running from the class path, which ControlsFX needs.
        TOOLKIT.setLevel(Level.SEVERE);
        try {
            Application.launch(
                    WorkbenchApplication.class,
                    workspace == null ? new String[0] : new String[] {workspace.toString()});
        } catch (UnsupportedOperationException e) {
            throw new Refusal("The window needs a display. The commands do not: see 'hhda --help'.", e);
        }
    }
}
