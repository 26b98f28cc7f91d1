package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Zips;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The database and the stored files are edited behind the program's back, and verify must say where. */
class TamperTest {
    private static final String FIRST = Flow.mpan(12, 1);
    private static final String SECOND = Flow.mpan(12, 2);

    @TempDir
    Path scratch;

    private Bench bench;

    /** Entries 6 and 7 receive flow1.txt and flow2.txt, 8 loads the first, 9 and 10 apply it, and 11 loads the second. */
    private static Bench fill(Path scratch, String kwh) {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, FIRST, "SUPA").appoint(2, SECOND, "SUPA"),
                Flow.of("D0036001", "C|COLA")
                        .day(FIRST, "AI", "SUPA", "20260615", 48, "A|" + kwh)
                        .day(SECOND, "AI", "SUPA", "20260615", 48, "A|2.0"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "II");
        return bench;
    }

    @BeforeEach
    void open() {
        bench = fill(scratch, "1.0");
    }

    private List<String> faultsAfter(String statements) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection("jdbc:sqlite:" + new WorkspaceFolder(bench.folder).database());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("DROP TRIGGER ledger_no_update; DROP TRIGGER ledger_no_delete; " + statements);
        }
        return faults();
    }

    private List<String> faults(String... options) {
        Bench.Result result =
                bench.run(Stream.concat(Stream.of("verify"), Stream.of(options)).toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        return result.err().lines().filter(line -> !line.startsWith("Checked ")).toList();
    }

    @Test
    void anEditedEntry() throws SQLException {
        assertThat(faultsAfter("UPDATE ledger SET user = 'eve' WHERE entry = 9"))
                .singleElement()
                .asString()
                .startsWith("Ledger entry 9 has been changed");
    }

    @Test
    void aRemovedEntry() throws SQLException {
        assertThat(faultsAfter("DELETE FROM ledger WHERE entry = 9")).startsWith("Ledger entry 9 is missing.");
    }

    @Test
    void aRemovedEntryWhoseGapWasClosed() throws SQLException {
        assertThat(faultsAfter(
                        "DELETE FROM ledger WHERE entry = 9; UPDATE ledger SET entry = entry - 1 WHERE entry > 9"))
                .filteredOn(fault -> fault.matches("(Ledger|An) entry.*"))
                .containsExactly("An entry before 9 has been removed, and those after it renumbered.");
    }

    @Test
    void anInsertedEntry() throws SQLException {
        assertThat(faultsAfter("""
                UPDATE ledger SET entry = -entry WHERE entry >= 9;
                UPDATE ledger SET entry = 1 - entry WHERE entry < 0;
                INSERT INTO ledger (entry, made_at, user, action, detail, hash) VALUES (9, 0, 'eve', 'problem-noted', 'Approved', 'ab')
                """))
                .filteredOn(fault -> fault.startsWith("Ledger entry"))
                .containsExactly("Ledger entry 9 has been inserted, and those after it renumbered.");
    }

    @Test
    void aChangedValueIsTracedToItsFileAndItsRun() throws SQLException {
        assertThat(faultsAfter(
                        "UPDATE consumption SET packed = (SELECT packed FROM consumption WHERE mpan = " + FIRST + ")"))
                .satisfies(faults -> assertThat(faults.get(0))
                        .startsWith("The consumption row with day 15 Jun 2026 and mpan " + SECOND
                                + " no longer follows from its file, flow2.txt, at ledger entry 11"))
                .anyMatch(fault -> fault.matches("Run 1.*does not reproduce. D0040.* comes out differently."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE viewed_relationship SET value = 'SUPB' WHERE added = 9 AND type = 'SUP' | viewed_relationship row with mpan 1200000000011 | 9
            UPDATE viewed_relationship SET retired = 11 WHERE added = 9 AND type = 'GGP'   | viewed_relationship row with mpan 1200000000011 | 11
            UPDATE standing SET fields = replace(fields, 'A class', 'x') WHERE key = 'DIST/100' | and key DIST/100 no longer follows from its file, classes.csv | 5
            INSERT INTO user_role VALUES ('eve', 'ADMINISTRATOR', 1, NULL)                 | user_role row with user eve                     | 1
            INSERT INTO setting VALUES ('flag-c', 'actual', 99, NULL)                      | which does not exist                            | 99
            DELETE FROM consumption WHERE mpan = 1200000000011                             | Facts have been changed, added or removed       | 11
            UPDATE consumption SET packed = x'ff'                                          | no longer follow from its file, flow2.txt       | 11
            UPDATE run_total SET supplier = 'SUPB'                                         | run_total row with run 1                        | 13
            """)
    void anyOtherFact(String statement, String named, int entry) throws SQLException {
        assertThat(faultsAfter(statement).get(0)).contains(named).containsPattern("ledger entry " + entry + "[:,]");
    }

    @Test
    void aChangedStoredFile() throws IOException {
        String hash = DiskFiles.sha256(scratch.resolve("flow2.txt"));
        try (OutputStream out = new GZIPOutputStream(
                Files.newOutputStream(bench.folder.resolve("files/" + hash.substring(0, 2) + "/" + hash + ".gz")))) {
            out.write(Zips.bytes(Files.readString(scratch.resolve("flow2.txt")).replace("2.0", "2.1")));
        }
        assertThat(faults()).containsExactly("The stored copy of flow2.txt has been changed.");
    }

    @Test
    void aWorkspaceRewrittenWholeFailsOnlyAgainstAnOldReport() throws IOException {
        bench.ok(
                "report",
                "totals",
                "--run",
                "1",
                "--out",
                scratch.resolve("totals.json").toString());
        JsonNode report =
                new ObjectMapper().readTree(scratch.resolve("totals.json").toFile());
        String entry = report.get("ledgerEntry").asText();
        String hash = report.get("ledgerHash").asText();
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF");
        bench.ok("verify", "--entry", entry, "--hash", hash.substring(0, 12).toUpperCase(Locale.ROOT));

        bench = fill(Files.createDirectory(scratch.resolve("forged")), "0.5");
        bench.ok("verify");
        assertThat(faults("--entry", entry, "--hash", hash))
                .singleElement()
                .asString()
                .contains("has been rewritten");
        assertThat(faults("--entry", "99", "--hash", hash))
                .singleElement()
                .asString()
                .contains("has been cut short");
        assertThat(bench.run("verify", "--entry", entry).status()).isEqualTo(2);
    }
}
