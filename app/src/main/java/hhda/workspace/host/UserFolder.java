package hhda.workspace.host;

import java.nio.file.Path;
import java.util.Locale;

/** Where this user's preferences, logs and demo go, by each system's custom unless the property hhda.home says. */
public final class UserFolder {
    private UserFolder() {}

    public static Path locate() {
        String chosen = System.getProperty("hhda.home");
        if (chosen != null) {
            return Path.of(chosen);
        }
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/HHDA Workbench");
        }
        // Local and not roaming, because the demo's database must not be synced.
        return system.startsWith("windows")
                ? variable("LOCALAPPDATA", home.resolve("AppData/Local")).resolve("HHDA Workbench")
                : variable("XDG_DATA_HOME", home.resolve(".local/share")).resolve("hhda-workbench");
    }

    private static Path variable(String name, Path otherwise) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? otherwise : Path.of(value);
    }
}
