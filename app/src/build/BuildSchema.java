import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.stream.Stream;

/** Runs the migrations into a scratch database for jOOQ to generate from, since its DDL parser fails on triggers. */
final class BuildSchema {
    private BuildSchema() {}

    public static void main(String[] args) throws Exception {
        Path database = Path.of(args[1]);
        Files.createDirectories(database.getParent());
        Files.deleteIfExists(database);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement();
                Stream<Path> migrations = Files.list(Path.of(args[0]))) {
            statement.execute("PRAGMA synchronous = OFF");
            for (Path migration : migrations.sorted().toList()) {
                statement.executeUpdate(Files.readString(migration));
            }
        }
    }
}
