package hhda.store;

import hhda.market.Refusal;
import hhda.store.disk.DiskFiles;
import hhda.store.disk.FilePermissions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.concurrent.CancellationException;

/** The file that keeps the details of errors that we did not foresee, so that a message can stay plain. */
public record ErrorLog(Path folder) {
    private static final String NAME = "errors.log";

    /**
     * Whether an error can be put down to the one thing in hand. Cancelling, and trouble with the database or the disk,
     * would hit whatever came next too, and must stop the work instead.
     */
    public static boolean isOurOwn(RuntimeException error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof CancellationException
                    || cause instanceof WorkspaceUnavailable
                    || cause instanceof UncheckedIOException
                    || (cause instanceof SQLException failure && WorkspaceUnavailable.describe(failure) != null)) {
                return false;
            }
        }
        return true;
    }

    /** Logs an error that failed one file, instruction or request, and gives the note to keep with it. */
    public String explain(String subject, RuntimeException error) {
        String message = "An error in this program stopped it, and nothing of it was applied. "
                + (error instanceof Refusal ? error.getMessage() + " " : "");
        try {
            append(subject + ": " + details(error));
            return message + "The details are in the workspace's logs/" + NAME + ".";
        } catch (IOException e) {
            return message + "The details could not be logged: " + error;
        }
    }

    /** Adds some text under the present time, and gives the file. */
    public Path append(String text) throws IOException {
        Path log = Files.writeString(
                DiskFiles.createDirectories(folder).resolve(NAME),
                Instant.now() + " " + text + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        FilePermissions.inherit(log);
        return log;
    }

    public static String details(Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }
}
