package hhda.aggregation.performance;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.host.WorkspaceFolder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Two days small enough to work out by hand. The table gives kWh for the whole day, which is 48 equal periods.
 *
 * <pre>
 * System   Registration                  14 June at SF            15 June at SF      What R1 has instead
 * STEADY   SUPA COLA _C C                48,000 actual            48,000 actual
 * GUESSED  SUPA COLA _C C                480 E                    480 C              actual on both days
 * SHORT    SUPA COLB _J C                4,600 and 172 defaulted  4,800 actual
 * EXPORTS  SUPA COLA _C C, export        2,400 E                  2,400 E
 * MOVES    SUPA COLA, then SUPB COLB     960 E                    960 actual
 * HOME     SUPB COLA _C F                48 actual                4,128 defaulted    48 actual on 15 June
 * </pre>
 *
 * Every loss factor is 1.100.
 */
public final class WorkedPortfolio {
    public static final String STEADY = Flow.mpan(12, 1);
    public static final String GUESSED = Flow.mpan(12, 2);
    public static final String SHORT = Flow.mpan(12, 3);
    public static final String EXPORTS = Flow.mpan(12, 4);
    public static final String MOVES = Flow.mpan(12, 5);
    public static final String HOME = Flow.mpan(12, 6);

    private WorkedPortfolio() {}

    /** Runs 1 and 2 are SF for 14 and 15 June, and 3 and 4 are their R1s. */
    public static Bench in(Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        bench.ok("set", "missing-loss-factor", "1.100", "--reason", "No factors yet");
        Flow instructions = Flow.instructions("DIST", 1)
                .appoint(1, STEADY, "SUPA")
                .appoint(2, GUESSED, "SUPA")
                .instruction(
                        3,
                        "HH01",
                        SHORT,
                        "20260101",
                        registration(
                                "SUPA", record -> record.replace("_C", "_J").replace("COLA", "COLB")))
                .instruction(
                        4,
                        "HH01",
                        EXPORTS,
                        "20260101",
                        registration("SUPA", record -> record.replace("DIST|100", "DIST|300")))
                .instruction(
                        5,
                        "HH01",
                        MOVES,
                        "20260101",
                        "SUP|20260101|SUPA",
                        "SUP|20260615|SUPB",
                        "DAA|20260101|20260101|20260614",
                        "DAA|20260615|20260615|",
                        "DCA|20260101|20260101|COLA",
                        "DCA|20260615|20260615|COLB",
                        "MCL|20260101|20260101|C",
                        "MCL|20260615|20260615|C",
                        "EST|20260101|20260101|E",
                        "EST|20260615|20260615|E",
                        "LLF|20260101|DIST|100",
                        "GGP|20260101|_C")
                .instruction(
                        6,
                        "HH01",
                        HOME,
                        "20260101",
                        registration(
                                "SUPB",
                                record -> record.replace("MCL|20260101|20260101|C", "MCL|20260101|20260101|F")));
        Flow fromA = Flow.of("D0036001", "C|COLA")
                .day(STEADY, "AI", "SUPA", "20260614", 48, "A|1000.0")
                .day(STEADY, "AI", "SUPA", "20260615", 48, "A|1000.0")
                .day(GUESSED, "AI", "SUPA", "20260614", 48, "E|10.0")
                .day(GUESSED, "AI", "SUPA", "20260615", 48, "C|10.0")
                .day(EXPORTS, "AE", "SUPA", "20260614", 48, "E|50.0")
                .day(EXPORTS, "AE", "SUPA", "20260615", 48, "E|50.0")
                .day(MOVES, "AI", "SUPA", "20260614", 48, "E|20.0")
                .day(HOME, "AI", "SUPB", "20260614", 48, "A|1.0");
        Flow fromB = Flow.of("D0036001", "C|COLB")
                .day(SHORT, "AI", "SUPA", "20260614", 46, "A|100.0")
                .day(SHORT, "AI", "SUPA", "20260615", 48, "A|100.0")
                .day(MOVES, "AI", "SUPB", "20260615", 48, "A|20.0");
        Bench.Result loaded = bench.receive(instructions, fromA, fromB);
        assertThat(loaded.status()).as(loaded.err()).isZero();
        runBothDays(bench, "SF");
        bench.receive(Flow.of("D0036001", "C|COLA")
                .created("20260616070000")
                .day(GUESSED, "AI", "SUPA", "20260614", 48, "A|10.0")
                .day(GUESSED, "AI", "SUPA", "20260615", 48, "A|10.0")
                .day(HOME, "AI", "SUPB", "20260615", 48, "A|1.0"));
        runBothDays(bench, "R1");
        return bench;
    }

    private static String[] registration(String supplier, UnaryOperator<String> edit) {
        return Stream.of(Flow.registration(supplier)).map(edit).toArray(String[]::new);
    }

    public static void runBothDays(Bench bench, String code) {
        bench.ok("aggregate", "--date", "2026-06-14", "--code", code);
        bench.ok("aggregate", "--date", "2026-06-15", "--code", code);
    }

    /** Leaves the runs with only their totals, as the first release did. */
    public static void forgetCollectors(Bench bench) throws SQLException {
        execute(bench, "DELETE FROM run_import");
    }

    public static void execute(Bench bench, String sql) throws SQLException {
        try (Connection database =
                        DriverManager.getConnection("jdbc:sqlite:" + new WorkspaceFolder(bench.folder).database());
                Statement statement = database.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    /** Does the final runs, and archives both days. */
    public static void archive(Bench bench) {
        bench.clock.set("2029-01-15T09:00:00Z");
        runBothDays(bench, "RF");
        bench.ok(
                "archive",
                bench.folder.resolveSibling("june.zip").toString(),
                "--from",
                "2026-06-14",
                "--to",
                "2026-06-15",
                "--reason",
                "Old");
    }
}
