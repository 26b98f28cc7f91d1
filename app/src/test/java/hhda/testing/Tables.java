package hhda.testing;

import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a workspace's database directly, to see what a file really left in it. */
public final class Tables {
    /** Where a file is recorded and answered even if it fails. */
    private static final Set<String> BOOKKEEPING =
            Set.of("ledger", "received_file", "file_state", "file_finding", "source_state", "sent_file");

    private Tables() {}

    /** Every row that files load, by table, without the columns that match a pattern. */
    public static SortedMap<String, List<String>> facts(Path workspace, String without) {
        SortedMap<String, List<String>> facts = new TreeMap<>();
        try (Connection database =
                DriverManager.getConnection("jdbc:sqlite:" + new WorkspaceFolder(workspace).database())) {
            for (String table : rows(database, "SELECT name FROM sqlite_schema WHERE type = 'table'", "")) {
                if (!BOOKKEEPING.contains(table) && !table.startsWith("sqlite_")) {
                    facts.put(table, rows(database, "SELECT * FROM " + table, without));
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return facts;
    }

    private static List<String> rows(Connection database, String query, String without) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            List<Integer> kept = new ArrayList<>();
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                if (!result.getMetaData().getColumnName(column).matches(without)) {
                    kept.add(column);
                }
            }
            while (result.next()) {
                StringJoiner row = new StringJoiner(" ");
                for (int column : kept) {
                    Object value = result.getObject(column);
                    row.add(value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value));
                }
                rows.add(row.toString());
            }
        }
        return rows;
    }

    /** A bench of its own with a copy of another's closed workspace, which is quicker than loading one again. */
    public static Bench copy(Bench original, Path scratch) throws IOException {
        Bench copy = new Bench(Files.createDirectories(scratch));
        try (Stream<Path> paths = Files.walk(original.folder)) {
            for (Path path : paths.toList()) {
                Files.copy(path, copy.folder.resolve(original.folder.relativize(path)));
            }
        }
        return copy;
    }
}
