package hhda.ui;

import hhda.market.Refusal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class Launcher {
    private Launcher() {}

    public static void open(@Nullable Path workspace) {
        throw new Refusal("Name a command; --help lists them.");
    }
}
