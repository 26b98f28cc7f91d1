package hhda.workspace.host;

import hhda.store.SqliteLibrary;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Has SQLite and JavaFX unpack their native libraries into the user's own folder. The temporary folder may forbid
 * running programs, and other accounts use it too.
 */
public final class NativeLibraries {
    private static final Logger LOG = Logger.getLogger(NativeLibraries.class.getName());
    private static final String JAVAFX_FOLDER = "javafx.cachedir";

    private NativeLibraries() {}

    /** Call it before either is used. If the folder will not do, each is left to its own default. */
    public static void keepInUserFolder() {
        try {
            Path folder = UserFolder.locate().toAbsolutePath().resolve("native").resolve(System.getProperty("os.arch"));
            if (SqliteLibrary.unpackInto(folder) && System.getProperty(JAVAFX_FOLDER) == null) {
                // Windows cannot replace a library that another release has loaded.
                String release =
                        Objects.toString(NativeLibraries.class.getPackage().getImplementationVersion(), "development");
                System.setProperty(
                        JAVAFX_FOLDER, folder.resolve("javafx-for-" + release).toString());
            }
        } catch (IOException | InvalidPathException e) {
            LOG.log(Level.FINE, "This account has no folder of its own", e);
        }
    }
}
