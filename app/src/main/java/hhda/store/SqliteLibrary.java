package hhda.store;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/** SQLite's native library. Left to itself, the driver unpacks it into the temporary folder at every start. */
public final class SqliteLibrary {
    private static final String LIBRARY_FOLDER = "org.sqlite.lib.path";

    /** Held, because a logger that nothing refers to forgets its level. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

    static {
        // The driver prints a stack trace for each place that it tries in vain.
        DRIVER_LOG.setLevel(Level.OFF);
    }

    private SqliteLibrary() {}

    /** Has the driver use a copy under a folder, unless it was told of another. Gives whether it will. */
    public static boolean unpackInto(Path folder) throws IOException {
        if (System.getProperty(LIBRARY_FOLDER) != null) {
            return false;
        }
        Path versionFolder = folder.resolve("sqlite-" + SQLiteJDBCLoader.getVersion());
        Path library = versionFolder.resolve(LibraryLoaderUtil.getNativeLibName());
        if (!Files.exists(library)) {
            unpack(Files.createDirectories(versionFolder), library);
        }
        // No file is executable on a disk that is mounted to forbid it.
        if (!Files.isExecutable(library)) {
            return false;
        }
        System.setProperty(LIBRARY_FOLDER, versionFolder.toString());
        return true;
    }

    private static void unpack(Path folder, Path library) throws IOException {
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library.getFileName();
        // The draft's name is our own, because two commands may start at once.
        Path draft = folder.resolve(UUID.randomUUID() + ".part");
        try (InputStream in = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new NoSuchFileException(resource);
            }
            DiskFiles.write(draft, in::transferTo);
            if (draft.toFile().setExecutable(true) && !Files.exists(library)) {
                DiskFiles.move(draft, library);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static void load() {
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception e) {
            throw new WorkspaceUnavailable(
                    "SQLite's library could not be loaded. It needs a folder in which this account may write and run programs, and"
                            + " neither your own folder nor the temporary folder is one. Name one in the environment, as in"
                            + " JAVA_TOOL_OPTIONS=-Dhhda.home=FOLDER.",
                    e);
        }
    }
}
