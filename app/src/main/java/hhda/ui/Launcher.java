package hhda.ui;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class Launcher {
    private Launcher() {}

    public static void open(@Nullable Path workspace) {
        System.err.println("Name a command; --help lists them.");
    }
}
