package hhda.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.ledger.UserRole;
import hhda.market.Progress;
import hhda.store.audit.UserStore;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Zips;
import hhda.workspace.Workspace;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.HexFormat;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseTest {
    private Bench bench;
    private Path file;

    @BeforeEach
    void open(@TempDir Path scratch) {
        bench = Bench.withMdd(scratch);
        file = new WorkspaceFolder(bench.folder).database();
    }

    private void execute(String text) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.execute(text);
        }
    }

    @Test
    void theChainCanBeRecomputedFromTheRowsAlone() throws Exception {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"));
        bench.ok("source", "disable", "P:DIST", "--reason", "Zo\u00eb asked");
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF");
        String previous = "";
        int entries = 0;
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT entry, made_at, user, action, detail, reason, source, file_id, instruction_id, mpan, run, nullif(lower(hex(seal)), ''), hash FROM ledger ORDER BY entry")) {
            while (row.next()) {
                StringBuilder text = new StringBuilder(previous.length() + ":" + previous);
                for (int column = 1; column <= 12; column++) {
                    String value = row.getString(column);
                    text.append(value == null ? "-" : Zips.bytes(value).length + ":" + value);
                }
                previous = HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Zips.bytes(text.toString())));
                assertThat(row.getString("hash")).isEqualTo(previous);
                assertThat(row.getInt("entry")).isEqualTo(++entries);
            }
        }
        assertThat(entries).isGreaterThan(10);
    }

    @Test
    void readersAndTheWriterAllFlushTheDrivesCache() {
        Function<SqlSession, String> flushing = sql ->
                sql.dsl().fetchValue("PRAGMA fullfsync") + " " + sql.dsl().fetchValue("PRAGMA synchronous");
        try (Database database = Database.open(file, bench.clock, "ana")) {
            assertThat(database.read(flushing)).isEqualTo("1 2");
            assertThat(database.<String>write(tx -> flushing.apply(tx.sql()))).isEqualTo("1 2");
        }
    }

    @Test
    void theWalIsCutBackAfterALargeChangeOnceNoReaderNeedsIt() throws SQLException {
        Path wal = Path.of(file + "-wal");
        try (Workspace window = bench.open();
                Database other = Database.open(file, bench.clock, "ana")) {
            execute("CREATE TABLE large AS SELECT zeroblob(10000000)");
            other.scan(sql -> {
                sql.dsl().fetch("SELECT count(*) FROM ledger");
                window.audit().setRole("ben", UserRole.ANALYST, "Joined");
                assertThat(wal.toFile().length()).isGreaterThan(10_000_000);
            });

            window.processing().process(Progress.NONE);

            assertThat(wal).isEmptyFile();
        }
    }

    @Test
    void closingWaitsForAReadThatIsUnderWay() throws InterruptedException {
        Database database = Database.open(file, bench.clock, "ana");
        Thread closing = new Thread(database::close);

        database.scan(sql -> {
            closing.start();
            while (closing.isAlive() && closing.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            assertThat(closing.isAlive()).isTrue();
        });
        closing.join();

        assertThat(Path.of(file + "-wal")).doesNotExist();
    }

    @Test
    void theLedgerOnlyGrows() {
        assertThatThrownBy(() -> execute("UPDATE ledger SET user = 'eve'")).hasMessageContaining("only grows");
        assertThatThrownBy(() -> execute("DELETE FROM ledger")).hasMessageContaining("only grows");
    }

    @Test
    void factsWithoutTheirEntryAreRolledBack() {
        try (Database database = Database.open(file, bench.clock, "ana")) {
            assertThatThrownBy(() -> database.change(
                            tx -> new UserStore(tx.sql()).put("eve", UserRole.ADMINISTRATOR, tx.entry())))
                    .isInstanceOf(IllegalStateException.class);
            UserRole role = database.read(sql -> new UserStore(sql).roleOf("eve"));
            assertThat(role).isEqualTo(UserRole.AUDITOR);
        }
    }

    @ParameterizedTest
    @CsvSource({"user_version = 999, from a later release", "application_id = 1, not an HHDA Workbench database"})
    void aDatabaseThatIsNewerOrNotOursIsRefusedUntouched(String pragma, String message) throws Exception {
        execute("PRAGMA " + pragma);
        byte[] before = Files.readAllBytes(file);
        Bench.Result result = bench.run("process");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains(message);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aDamagedDatabaseIsSaidToBeSo() throws IOException {
        Files.writeString(file, "rubbish".repeat(1000));
        Bench.Result result = bench.run("files");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("is damaged").hasLineCount(1);
    }

    @Test
    void aQueryCanRunAgainWhileItsRowsAreStreaming(@TempDir Path scratch) throws IOException {
        Path file = scratch.resolve("nested.db");
        Database.create(file, Clock.systemUTC(), "ana", tx -> {});
        PreparedSql from = new PreparedSql("SELECT value FROM json_each('[1, 2, 3]') WHERE value >= ?", null);
        try (Database database = Database.open(file, Clock.systemUTC(), "ana")) {
            database.scan(sql -> {
                try (RowCursor<Integer> outer = sql.open(from, row -> row.getInt(1), 1)) {
                    assertThat(sql.list(from, row -> row.getInt(1), 3)).containsExactly(3);
                    assertThat(outer.takeWhile(value -> true)).containsExactly(1, 2, 3);
                }
            });
        }
    }
}
