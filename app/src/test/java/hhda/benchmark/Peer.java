package hhda.benchmark;

import hhda.store.disk.DiskFiles;
import hhda.training.Workload;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A database with a row per period, which works a run's totals out in SQL. Values, factors and classes come straight from the
 * files, by none of the product's code. Only the relationships come from the workspace.
 */
final class Peer implements AutoCloseable {
    private final Connection connection;
    private final boolean duck;
    private final String query;

    Peer(String url, Workload workload, Workspace workspace) throws IOException, SQLException {
        this.connection = DriverManager.getConnection(url);
        this.duck = url.contains("duckdb");
        this.query = script("totals.sql")
                .replace(":day", String.valueOf(workload.runDay().toEpochDay()))
                .replaceAll(
                        ":latest\\((\\w+)\\)",
                        (duck
                                        ? "arg_max(value, coalesce(registration, 0) * 100000 + from_day) %s"
                                        : "substr(max((10000000000 + coalesce(registration, 0) * 100000 + from_day) || value) %s, 12)")
                                .formatted("FILTER (WHERE type = '$1')"));
        connection.setAutoCommit(false);
        execute(script("tables.sql"));
        Path root = workload.root();
        load(root, "relationship", relationships(workspace.folder().database()));
        loadFactors(root, DateTimeFormatter.BASIC_ISO_DATE.format(workload.runDay()));
        loadValues(root, root.resolve("data-" + workload.runDay()));
        if (!duck) {
            execute(
                    "CREATE INDEX reading_version ON reading (version, period, estimated, wh); CREATE INDEX relationship_mpan ON relationship (mpan); PRAGMA cache_size = -500000");
        }
        execute("ANALYZE");
        connection.commit();
    }

    private static String script(String name) throws IOException {
        try (InputStream in = Peer.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private void execute(String statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String each : statements.strip().split(";")) {
                statement.execute(each);
            }
        }
    }

    static List<Object[]> relationships(Path database) throws SQLException {
        List<Object[]> rows = new ArrayList<>();
        try (Connection from = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = from.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT mpan, type, registration_day, from_day, to_day, value FROM relationship WHERE retired IS NULL")) {
            while (row.next()) {
                rows.add(new Object[] {
                    row.getObject(1),
                    row.getObject(2),
                    row.getObject(3),
                    row.getObject(4),
                    row.getObject(5),
                    row.getObject(6)
                });
            }
        }
        return rows;
    }

    private static List<String[]> records(Path file) throws IOException {
        return Files.readAllLines(file).stream().map(line -> line.split("\\|")).toList();
    }

    private void loadFactors(Path root, String date) throws IOException, SQLException {
        List<Object[]> factors = new ArrayList<>();
        for (Path file : DiskFiles.list(root.resolve("standing")).stream()
                .filter(each -> each.toString().contains("D0265"))
                .toList()) {
            Map<String, String> open = new HashMap<>();
            for (String[] record : records(file)) {
                open.put(record[0], record[1]);
                if (record[0].equals("SPL") && open.get("SDT").equals(date)) {
                    factors.add(new Object[] {
                        open.get("DIS") + "/" + open.get("LLF"),
                        Integer.valueOf(record[1]),
                        new BigDecimal(record[2]).movePointRight(3).intValueExact()
                    });
                }
            }
        }
        load(root, "factor", factors);
        // Each class has one definition, which stands in for it once it has ended.
        load(
                root,
                "loss_class",
                Files.readAllLines(root.resolve("standing/Line_Loss_Factor_Class_1.csv")).stream()
                        .map(line -> line.replace("\"", "").split(",", -1))
                        .map(row -> new Object[] {
                            row[0] + "/" + row[1], "AB".contains(row[4]) ? "AI" : "AE", "BD".contains(row[4]) ? 1 : 0
                        })
                        .toList());
    }

    private void loadValues(Path root, Path folder) throws IOException, SQLException {
        List<Object[]> versions = new ArrayList<>();
        for (Path file : DiskFiles.list(folder)) {
            List<String[]> records = records(file);
            List<Object[]> readings = new ArrayList<>();
            Object[] version = {};
            for (String[] record : records) {
                if (record[0].equals("101")) {
                    version = new Object[] {
                        versions.size(),
                        Long.valueOf(record[1]),
                        record[2],
                        records.get(0)[4],
                        Long.valueOf(records.get(0)[7]),
                        0,
                        0
                    };
                    versions.add(version);
                } else if (record[0].equals("103") || record[0].equals("65L")) {
                    long wh = new BigDecimal(record[2]).movePointRight(3).longValueExact();
                    version[5] = (int) version[5] + 1;
                    version[6] = wh == 0 ? version[6] : 1;
                    readings.add(new Object[] {version[0], version[5], record[1].equals("A") ? 0 : 1, wh});
                }
            }
            load(root, "reading", readings);
        }
        load(root, "version", versions);
    }

    private void load(Path root, String table, List<Object[]> rows) throws IOException, SQLException {
        if (!duck) {
            insert(connection, table, rows.stream());
            return;
        }
        Path csv = Files.write(
                root.resolve("rows.csv"),
                rows.stream()
                        .map(row -> Stream.of(row)
                                .map(value -> Objects.toString(value, ""))
                                .collect(Collectors.joining(",")))
                        .toList());
        execute("COPY " + table + " FROM '" + csv.toString().replace("'", "''") + "' (HEADER false)");
    }

    static void insert(Connection connection, String table, Stream<Object[]> rows) throws SQLException {
        List<Object[]> all = rows.toList();
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(all.get(0).length - 1) + ")")) {
            for (int i = 0; i < all.size(); i++) {
                for (int column = 0; column < all.get(i).length; column++) {
                    insert.setObject(column + 1, all.get(i)[column]);
                }
                insert.addBatch();
                if (i % 5000 == 4999 || i == all.size() - 1) {
                    insert.executeBatch();
                }
            }
        }
    }

    Map<String, String> totals() throws SQLException {
        Map<String, String> totals = new HashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            while (row.next()) {
                totals.put(
                        row.getString(1) + " " + row.getString(2) + " " + row.getInt(3) + " " + row.getInt(4),
                        row.getLong(5) + " " + row.getLong(6));
            }
        }
        return totals;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
