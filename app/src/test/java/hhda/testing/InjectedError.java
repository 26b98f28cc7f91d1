package hhda.testing;

import hhda.workspace.host.WorkspaceFolder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** Makes a bench's database throw part-way through a piece of work, as a bug of ours would. */
public final class InjectedError {
    public static final String MESSAGE = "an injected error";

    private InjectedError() {}

    /** The condition is SQL, in which NEW is the row that is being inserted. */
    public static void onInsert(Bench bench, String table, String condition) {
        execute(
                bench,
                "CREATE TRIGGER injected BEFORE INSERT ON " + table + " WHEN " + condition
                        + " BEGIN SELECT RAISE(ABORT, '" + MESSAGE + "'); END");
    }

    public static void remove(Bench bench) {
        execute(bench, "DROP TRIGGER injected");
    }

    private static void execute(Bench bench, String command) {
        try (Connection database =
                        DriverManager.getConnection("jdbc:sqlite:" + new WorkspaceFolder(bench.folder).database());
                Statement statement = database.createStatement()) {
            statement.executeUpdate(command);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
