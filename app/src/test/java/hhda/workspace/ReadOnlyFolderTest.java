package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.ledger.UserRole;
import hhda.store.Database;
import hhda.store.WorkspaceUnavailable;
import hhda.store.audit.UserStore;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Flow;
import hhda.testing.Restrictions;
import hhda.training.FormatFixture;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A workspace that this account cannot write can still be read, and is left as it was. */
class ReadOnlyFolderTest {
    @TempDir
    Path scratch;

    private Bench.Result runReadOnly(Bench bench, String... args) throws Exception {
        ChildJvm child = new ChildJvm(bench).under(Restrictions.heedingPermissions());
        Restrictions.setWritable(bench.folder, false);
        try {
            return child.run(args);
        } finally {
            Restrictions.setWritable(bench.folder, true);
        }
    }

    @Test
    void itIsReadAndVerifiedAndAChangeIsRefusedInPlainWords() throws Exception {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "II");

        Bench.Result verified = runReadOnly(bench, "verify");
        Bench.Result refused = runReadOnly(bench, "process");

        assertThat(verified.err()).contains("1 run: all are as they should be");
        assertThat(verified.status()).isZero();
        assertThat(refused.err())
                .contains("read-only, because ana cannot write to " + bench.folder)
                .hasLineCount(1);
        assertThat(refused.status()).isEqualTo(3);
    }

    @Test
    void aChangeThatAnotherAccountHasNotYetMovedFromTheWalIsSeen() throws Exception {
        Bench bench = Bench.withMdd(scratch);
        try (Workspace open = bench.open()) {
            open.audit().setRole("newcomer", UserRole.ANALYST, "Joined");

            assertThat(runReadOnly(bench, "users").err()).contains("newcomer");
        }
    }

    /** The files are copied while a connection is open, which is how a killed program leaves them. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void formatOneIsReadWithTheWalThatWasLeftBehind(boolean withIndex) throws Exception {

        Path live = scratch.resolve("live");
        FormatFixture.copyTree(Path.of("src/test/formats/1/hh/workspace"), live);
        Bench bench = new Bench(scratch);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + live.resolve("hhda.db"));
                Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA journal_mode = WAL");
            statement.execute("INSERT INTO user_role VALUES ('only-in-the-wal', 'ANALYST', 1, NULL)");
            FormatFixture.copyTree(live, bench.folder);
        }
        assertThat(bench.folder.resolve("hhda.db-wal")).isNotEmptyFile();
        if (!withIndex) {
            Files.delete(bench.folder.resolve("hhda.db-shm"));
        }
        Path temporary = Files.createDirectory(scratch.resolve("temporary"));

        Bench.Result result = new ChildJvm(bench)
                .under(Restrictions.readOnlyDisk(bench.folder))
                .withProperty("java.io.tmpdir", temporary)
                .run("users");

        assertThat(result.err()).contains("only-in-the-wal");
        assertThat(result.status()).isZero();
        assertThat(temporary).isEmptyDirectory();
    }

    /** With no WAL a reader can take no lock, so it must notice a writer instead. */
    @Test
    void aReadThatAWriterOverlapsIsRefusedAndTheNextSeesTheChange() throws Exception {
        Bench bench = Bench.withMdd(scratch);
        Process reader = new ChildJvm(bench)
                .under(Restrictions.readOnlyDisk(bench.folder))
                .withMain(SlowReader.class)
                .start();
        try (BufferedReader said = reader.inputReader(StandardCharsets.UTF_8)) {
            assertThat(said.readLine()).isEqualTo("reading");
            bench.ok("user", "newcomer", "--role", "analyst", "--reason", "Joined");
            reader.getOutputStream().close();

            assertThat(said.lines())
                    .containsExactly(
                            "Another account changed the workspace while it was being read. Try again.", "ANALYST");
        } finally {
            reader.destroy();
        }
    }

    /** Stays inside a read until its input is closed, and then reads again. */
    static final class SlowReader {
        private SlowReader() {}

        public static void main(String[] args) {
            try (Database database = Database.openAsItIs(Path.of(args[1], "hhda.db"), Clock.systemUTC(), "ana")) {
                try {
                    database.scan(sql -> {
                        System.out.println("reading");
                        new java.util.Scanner(System.in, StandardCharsets.UTF_8).hasNext();
                    });
                } catch (WorkspaceUnavailable e) {
                    System.out.println(e.getMessage());
                }
                UserRole role = database.read(sql -> new UserStore(sql).roleOf("newcomer"));
                System.out.println(role);
            }
        }
    }
}
