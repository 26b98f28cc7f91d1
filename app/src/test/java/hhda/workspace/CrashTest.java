package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Flow;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A child process is killed outright, and what follows must end as if it never had been. */
class CrashTest {
    private static final int SYSTEMS = 1500;
    private static final String[] RUN = {"aggregate", "--date", "2026-06-15", "--code", "SF"};

    @TempDir
    static Path shared;

    private static Bench unbroken;

    @TempDir
    Path scratch;

    @BeforeAll
    static void runUnbroken() throws IOException {
        unbroken = withInbox(shared);
        assertThat(unbroken.run("process").status()).isEqualTo(1);
        unbroken.ok(RUN);
    }

    /** Three instruction files, in which every hundredth instruction fails, and a day's data. */
    private static Bench withInbox(Path scratch) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        List<Flow> flows = new ArrayList<>(List.of(
                Flow.instructions("DIST", 1),
                Flow.instructions("DIST", 2),
                Flow.instructions("DIST", 3),
                Flow.of("D0036001", "C|COLA")));
        for (int i = 0; i < SYSTEMS; i++) {
            flows.get(i * 3 / SYSTEMS)
                    .appoint(i + 1, Flow.mpan(12, i), i % 100 == 7 ? "NONE" : i % 2 == 0 ? "SUPA" : "SUPB");
            flows.get(3).day(Flow.mpan(12, i), "AI", "SUPA", "20260615", 48, "A|" + i + ".1");
        }
        for (int i = 0; i < flows.size(); i++) {
            Path file = Files.writeString(
                    bench.folder.resolve("inbox/file" + i), flows.get(i).text());
            Files.setLastModifiedTime(file, FileTime.fromMillis(1_781_600_000_000L + i * 1000L));
        }
        return bench;
    }

    private Bench processed() throws IOException {
        Bench bench = withInbox(scratch);
        bench.run("process");
        return bench;
    }

    private static boolean holds(Path folder, String pattern) {
        String[] names = folder.toFile().list();
        return names != null && Stream.of(names).anyMatch(name -> name.matches(pattern));
    }

    private static long ask(Bench bench, String query) {
        try (Connection connection =
                        DriverManager.getConnection("jdbc:sqlite:" + new WorkspaceFolder(bench.folder).database());
                Statement statement = connection.createStatement()) {
            return statement.executeQuery(query).getLong(1);
        } catch (SQLException e) {
            return -1;
        }
    }

    private static void assertAsUnbroken(Bench bench) throws IOException {
        assertThat(DiskFiles.list(bench.folder.resolve("inbox"))).isEmpty();
        for (String listing : List.of("files", "sources", "instructions", "relationships")) {
            assertThat(bench.json(listing)).as(listing).isEqualTo(unbroken.json(listing));
        }
        bench.ok("verify");
    }

    private static List<List<String>> figures(Bench bench) {
        return bench.sent("D0040").stream()
                .map(flow -> Bench.body(flow).stream()
                        .filter(line -> !line.matches("(ZPD|HDR).*"))
                        .toList())
                .toList();
    }

    /** Each kill comes later than the one before, on what that one left. */
    @Test
    void whileTakingInAndProcessing() throws Exception {
        Bench bench = withInbox(scratch);
        String entries = "SELECT count(*) FROM ledger WHERE action = ";
        List<Callable<Boolean>> moments = List.of(
                () -> Files.notExists(bench.folder.resolve("inbox/file0")),
                () -> ask(bench, entries + "'file-received'") >= 5,
                () -> ask(bench, entries + "'file-loaded'") >= 3,
                () -> ask(bench, entries + "'instruction-applied'") > 0);
        for (Callable<Boolean> moment : moments) {
            assertThat(new ChildJvm(bench).killWhen(moment, "process"))
                    .as("killed at moment %d", moments.indexOf(moment) + 1)
                    .isTrue();
        }
        bench.run("process");
        bench.ok(RUN);

        assertAsUnbroken(bench);
        assertThat(figures(bench)).hasSize(3).isEqualTo(figures(unbroken));
    }

    /** Run with -Dhhda.kills=100 for a longer search. */
    @Test
    void atRandomMoments() throws Exception {
        Random random = new Random(7);
        for (int round = 0; round < Integer.getInteger("hhda.kills", 1); round++) {
            Bench bench = withInbox(Files.createDirectory(scratch.resolve("round" + round)));
            long delay = random.nextInt(1800) * 1_000_000L;
            long[] began = {0};
            new ChildJvm(bench)
                    .killWhen(
                            () -> {
                                began[0] = Files.exists(bench.folder.resolve("inbox/file0"))
                                        ? System.nanoTime()
                                        : began[0];
                                return System.nanoTime() - began[0] > delay;
                            },
                            "process");
            bench.run("process");

            assertAsUnbroken(bench);
        }
    }

    @Test
    void whileRunning() throws Exception {
        Bench bench = processed();
        assertThat(new ChildJvm(bench).killWhen(() -> holds(bench.folder.resolve("work/leaving"), ".*"), RUN))
                .isTrue();
        bench.ok("process");
        assertThat(bench.sent("")).isEmpty();

        // Once its first file is out a run is committed, and the next start lets out the rest.
        new ChildJvm(bench).killWhen(() -> holds(bench.folder.resolve("outbox"), ".*"), RUN);
        bench.ok("process");

        assertThat(bench.rows("runs", "run", "state")).containsExactly("1 incomplete", "2 done");
        assertThat(bench.sent(""))
                .hasSameSizeAs(unbroken.sent(""))
                .allMatch(flow -> flow.matches("(?s).*\nZPT\\|[^\n]*\n"));
        assertThat(figures(bench)).isEqualTo(figures(unbroken));
        assertAsUnbroken(bench);
    }

    @Test
    void whileExportingOrBackingUp() throws Exception {
        Bench bench = processed();
        Path out = Files.createDirectory(scratch.resolve("out"));
        Path report = Files.writeString(out.resolve("trail.xlsx"), "yesterday's");
        String[] export = {"report", "audit-trail", "--out", report.toString()};
        String[] backup = {"backup", out.resolve("safe.zip").toString()};

        assertThat(new ChildJvm(bench).killWhen(() -> holds(out, ".*xlsx.part"), export))
                .isTrue();
        assertThat(new ChildJvm(bench).killWhen(() -> holds(out, ".*zip.part"), backup))
                .isTrue();
        assertThat(report).hasContent("yesterday's");
        assertThat(out.resolve("safe.zip")).doesNotExist();

        bench.ok(export);
        bench.ok(backup);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("trail.xlsx", "safe.zip");
        Bench copy = new Bench(Files.createDirectory(scratch.resolve("copy")));
        assertThat(new ChildJvm(copy).killWhen(() -> holds(copy.folder, "restoring.db"), "restore", backup[1]))
                .isTrue();
        copy.ok("restore", backup[1]);
        assertAsUnbroken(copy);
    }

    /** The child is a later release, by having one more migration among its resources. */
    @Test
    void whileMigrating() throws Exception {
        Bench bench = processed();
        long format = ask(bench, "PRAGMA user_version");
        Path release = scratch.resolve("release");
        Files.writeString(
                Files.createDirectories(release.resolve("hhda/store"))
                        .resolve(String.format(Locale.ROOT, "%03d.sql", format + 1)),
                """
                ALTER TABLE consumption ADD COLUMN remark TEXT;
                CREATE TABLE later AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 600000)
                SELECT i, zeroblob(100) FROM n;
                """);
        ChildJvm later = new ChildJvm(bench).withResources(release);

        assertThat(later.killWhen(
                        () -> bench.folder.resolve("hhda.db-wal").toFile().length() > 1_000_000, "files"))
                .isTrue();
        assertThat(ask(bench, "PRAGMA user_version")).isEqualTo(format);
        assertAsUnbroken(bench);

        assertThat(later.run("verify").err()).contains("all are as they should be");
        assertThat(ask(bench, "SELECT count(*) FROM later")).isEqualTo(600_000);
        assertThat(bench.run("files").err()).contains("from a later release");
        Bench before = new Bench(Files.createDirectory(scratch.resolve("before")));
        before.ok(
                "restore",
                bench.folder.resolve("backups/format-" + format + ".zip").toString());
        assertAsUnbroken(before);
    }
}
