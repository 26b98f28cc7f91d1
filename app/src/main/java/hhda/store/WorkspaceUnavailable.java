package hhda.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** The workspace is busy, or cannot be opened or written. Its message says what to do. */
public final class WorkspaceUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WorkspaceUnavailable(String message) {
        super(message);
    }

    public WorkspaceUnavailable(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Words a failure of SQLite's for the user. One that can only be our own mistake stays unexpected. */
    static RuntimeException from(SQLException e, Path database) {
        String cause = describe(e);
        return cause == null
                ? new IllegalStateException(e)
                : new WorkspaceUnavailable("The database " + database + " " + cause, e);
    }

    /** What is wrong with the database, or null if the mistake is ours. */
    static @Nullable String describe(SQLException e) {
        return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
            case SQLITE_BUSY, SQLITE_LOCKED ->
                "is busy: another program is writing to it. Try again when that has finished.";
            case SQLITE_FULL -> "cannot grow: the disk is full. Free some space and try again; nothing was lost.";
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                "cannot be opened for writing. Check the folder's permissions.";
            case SQLITE_CORRUPT, SQLITE_NOTADB ->
                "is damaged. Restore the latest backup into a new folder, and salvage from this one the files that came after it.";
            case SQLITE_IOERR -> "could not be read or written. Check that the disk is connected and has space.";
            default -> null;
        };
    }
}
