package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.training.FormatFixture;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a released version made opens whole in this one. Never change a fixture to make this pass: write a migration. */
class ReleasedFormatsTest {
    private static final Path FORMATS = Path.of("src", "test", "formats");

    @TempDir
    Path scratch;

    static Stream<Path> fixtures() throws IOException {
        return DiskFiles.list(FORMATS).stream()
                .flatMap(version -> Stream.of(version.resolve("hh"), version.resolve("nhh")));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aWorkspace(Path fixture) throws IOException {
        Bench bench = new Bench(scratch);
        FormatFixture.copyTree(fixture.resolve("workspace"), bench.folder);
        assertWhole(bench, fixture);
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aBackup(Path fixture) throws IOException {
        Bench bench = new Bench(scratch);
        bench.ok("restore", fixture.resolve("backup.zip").toString());
        assertWhole(bench, fixture);
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void openingReadOnlyChangesNothing(Path fixture) throws IOException {
        Bench bench = new Bench(scratch);
        FormatFixture.copyTree(fixture.resolve("workspace"), bench.folder);
        Files.copy(fixture.resolve("backup.zip"), scratch.resolve("backup.zip"));
        Map<Path, String> before = hashes();
        for (Path source : List.of(bench.folder, scratch.resolve("backup.zip"))) {
            try (Workspace workspace = Workspace.open(source, bench.host(), true)) {
                assertThat(workspace.files().list(null, "").count())
                        .isEqualTo(
                                Files.readAllLines(fixture.resolve("files.txt")).size());
                assertThat(workspace.audit().verify(null, Progress.NONE).faults())
                        .isEmpty();
                assertThatThrownBy(() -> workspace.files().withdraw(1, "No")).hasMessageContaining("read-only");
            }
        }
        assertThat(hashes()).isEqualTo(before);
    }

    private Map<Path, String> hashes() throws IOException {
        Map<Path, String> hashes = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(scratch)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                hashes.put(file, DiskFiles.sha256(file));
            }
        }
        return hashes;
    }

    private static void assertWhole(Bench bench, Path fixture) throws IOException {
        for (String listing : FormatFixture.LISTINGS.keySet()) {
            List<String> then = Files.readAllLines(fixture.resolve(listing + ".txt"));
            List<String> now = FormatFixture.rows(bench, listing);
            assertThat(now).as(listing).isEqualTo(then);
        }
        int runs = bench.json("runs").size();
        assertThat(bench.ok("verify").err()).contains(Words.count(runs, "run") + ": all are as they should be");
        if (fixture.endsWith("hh")) {
            assertThat(runs).isPositive();
            Map<String, Object> last = bench.json("runs").get(runs - 1);
            int sent = bench.sent("D0040").size();
            bench.ok("aggregate", "--date", last.get("date").toString(), "--code", "R1");
            assertThat(bench.sent("D0040")).hasSizeGreaterThan(sent);
        }
    }

    /** An edit to a released migration would leave old workspaces and new ones with different tables. */
    @ParameterizedTest
    @MethodSource("fixtures")
    void itEndsUpWithTheTablesOfANewOne(Path fixture) throws IOException, SQLException {
        Bench old = new Bench(Files.createDirectory(scratch.resolve("old")));
        FormatFixture.copyTree(fixture.resolve("workspace"), old.folder);
        old.ok("sources");
        Bench fresh = new Bench(scratch);
        fresh.ok("init", "--participant", "AGGR");
        assertThat(schema(old)).contains("CREATE TABLE ledger").isEqualTo(schema(fresh));
    }

    private static String schema(Bench bench) throws SQLException {
        try (Connection database =
                        DriverManager.getConnection("jdbc:sqlite:" + new WorkspaceFolder(bench.folder).database());
                Statement statement = database.createStatement()) {
            return statement
                    .executeQuery("SELECT group_concat(sql, char(10) ORDER BY name) FROM sqlite_schema")
                    .getString(1);
        }
    }
}
