package hhda.workspace.host;

import hhda.market.Refusal;
import hhda.store.ErrorLog;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Turns any failure into a message for the user, and logs the ones that we did not foresee. */
public final class ErrorMessages {
    private ErrorMessages() {}

    /** Whether a failure carries a message that was written for the user. */
    public static boolean isForeseen(Throwable failure) {
        return failure instanceof Refusal
                || failure instanceof WorkspaceUnavailable
                || failure instanceof UncheckedIOException
                || failure instanceof IOException;
    }

    /** The message, after writing an unforeseen failure's details to a log in a folder, or failing that in the user's own. */
    public static String explain(Throwable failure, Path logs) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof IOException io) {
            return DiskFiles.describe(io);
        }
        if (isForeseen(failure)) {
            return String.valueOf(failure.getMessage());
        }
        String what = failure instanceof OutOfMemoryError
                ? "There was not enough memory"
                : "Something went wrong that should not have";
        try {
            Path log = log(details(failure), logs);
            return what + ", and the step in hand was undone. The details are in " + log + ".";
        } catch (IOException e) {
            return what + ", and the step in hand was undone: " + failure;
        }
    }

    private static Path log(String details, Path logs) throws IOException {
        try {
            return new ErrorLog(logs).append(details);
        } catch (IOException readOnlyFolder) {
            return new ErrorLog(UserFolder.locate()).append(details);
        }
    }

    public static String details(Throwable failure) {
        return ErrorLog.details(failure);
    }
}
