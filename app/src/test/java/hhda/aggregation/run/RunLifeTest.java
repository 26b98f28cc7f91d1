package hhda.aggregation.run;

import static hhda.testing.SmallMarket.DAY;
import static hhda.testing.SmallMarket.ONE;
import static hhda.testing.SmallMarket.THREE;
import static hhda.testing.SmallMarket.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.aggregation.RunScope;
import hhda.aggregation.explain.SystemMovement;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run before it starts, as a trial, cancelled, on the timetable, and long afterwards. */
class RunLifeTest {
    private static final RunScope ORDER =
            new RunScope(new SettlementDay(LocalDate.of(2026, 6, 15)), SettlementCode.SF, List.of());

    @TempDir
    Path scratch;

    private Bench withData() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        return bench;
    }

    private static void changeEverything(Bench bench) {
        bench.receive(
                SmallMarket.data()
                        .created("20260620060000")
                        .day(TWO, "AI", "SUPA", DAY, 48, "A|5.0")
                        .day(ONE, "AI", "SUPA", DAY, 48, "A|100.0"),
                SmallMarket.factors("1.100", "20260620060000"),
                Flow.instructions("DIST", 2).appoint(4, THREE, "SUPA"));
        bench.ok("set", "run-type-code", "B", "--reason", "Advised");
        bench.ok("set", "envelope", "pool", "--reason", "New gateway");
    }

    @Test
    void aRunWarnsBeforeItStartsAndGoesAhead() {
        Bench bench = withData();
        bench.receive(Flow.instructions("DIST", 3).appoint(9, Flow.mpan(12, 9), "SUPA"));

        assertThat(bench.ok("aggregate", "--date", "2026-06-16", "--code", "SF")
                        .err()
                        .lines()
                        .findFirst())
                .contains(
                        "Before you run: 3 Metering Systems would be defaulted; no loss factors are held for DIST/100; 1 file is unprocessed.");
        assertThat(bench.sent("D0040_CAPG")).hasSize(1);
    }

    @Test
    void aTrialSendsNothingUntilReleasedAndThenItsOwnFigures() {
        Bench bench = withData();
        SmallMarket.run(bench, "SF", "--trial");
        assertThat(bench.sent("D0040")).isEmpty();
        changeEverything(bench);
        bench.ok("release", "1", "--reason", "Checked");

        assertThat(Sent.one(bench, "D0040_CAPG")).contains("ZPD|20260615|SF|A|1|_C", "ASC|0.1234", "SUP|SUPB");
        assertThat(bench.run("release", "1", "--reason", "Again").err()).contains("only a trial");
        bench.ok("verify");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Aggregating", "Writing"})
    void aCancelledRunLeavesNoFileAndItsNumberIsNotUsedAgain(String during) {
        Bench bench = withData();
        try (Workspace workspace = bench.open()) {
            assertThatThrownBy(() -> workspace.runs().run(ORDER, (step, fraction) -> {
                        if (step.startsWith(during) && fraction != 0) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(bench.sent("D0")).isEmpty();
        SmallMarket.run(bench, "SF");

        assertThat(bench.rows("runs", "run", "state")).containsExactly("1 incomplete", "2 done");
    }

    @Test
    void whatIsDueFollowsWorkingDaysAndIsRunOnce() {
        Bench bench = withData();
        bench.ok("set", "timetable-from", "2026-06-15", "--reason", "Taken on");
        bench.clock.set("2026-06-19T09:00:00Z");
        SmallMarket.run(bench, "II", "--trial");
        SmallMarket.run(bench, "II", "--gsp", "_A");

        // Monday 15 June plus three working days is Thursday 18th; Tuesday's is today, Friday 19th.
        assertThat(bench.rows("timetable", "date", "code", "deadline", "state", "estimated"))
                .startsWith(
                        "2026-06-15 II 2026-06-18 overdue true",
                        "2026-06-16 II 2026-06-19 due true",
                        "2026-06-17 II 2026-06-22 upcoming true")
                .contains("2026-06-15 SF 2026-07-03 upcoming true");
        bench.ok("aggregate", "--due");
        assertThat(bench.ok("aggregate", "--due").err()).contains("No run is due");
        assertThat(bench.rows("runs", "run", "date")).endsWith("3 2026-06-15", "4 2026-06-16");
    }

    @Test
    void runsThatAnotherSystemSentAreNotOwed() {
        Bench bench = withData();
        assertThat(bench.run("set", "runs-owed-from", "31/6/2026", "--reason", "Handover")
                        .status())
                .isEqualTo(2);
        bench.ok("set", "runs-owed-from", "22 Jun 2026", "--reason", "Handover");
        bench.ok("aggregate", "--due");
        assertThat(bench.rows("runs", "date", "code")).containsExactly("2026-06-17 II");
        assertThat(bench.rows("timetable", "date", "code"))
                .contains("2026-06-15 SF")
                .doesNotContain("2026-06-15 II");
    }

    @Test
    void compareSaysWhyEachSystemMoved() {
        Bench bench = withData();
        SmallMarket.run(bench, "SF");
        changeEverything(bench);
        SmallMarket.run(bench, "R1");

        try (Workspace workspace = bench.open()) {
            assertThat(workspace.runs().compare(1, 2, Progress.NONE).movements())
                    .extracting(SystemMovement::why)
                    .containsExactly(
                            "Revised data and loss factors changed",
                            "A default replaced by data and loss factors changed",
                            "Its registration changed and loss factors changed");
        }
    }

    @Test
    void aRunReproducesAfterLaterDataABackdatedRegistrationNewFactorsAndSettings() {
        Bench bench = withData();
        SmallMarket.run(bench, "SF");
        changeEverything(bench);

        assertThat(bench.as("audra").ok("verify").err()).contains("1 run: all are as they should be");
        assertThat(bench.rows("explain 1 --class 1 --period 7", "mpan", "kwh", "factor", "lossKwh"))
                .containsExactly(ONE + " 123.4 1.050 6.17");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "UPDATE span SET supplier = 'SUPB' WHERE supplier = 'SUPA'; Run 1, SF for 15 Jun 2026, does not reproduce",
                "UPDATE ledger SET detail = 'x' WHERE entry = 4; Ledger entry 4 has been changed",
                "DELETE FROM ledger WHERE entry = 4; Ledger entry 4 is missing",
                "UPDATE sent_file SET extracted_at = 0; comes out differently"
            })
    void verifyNamesWhatWasTamperedWith(String change, String found) throws SQLException {
        Bench bench = withData();
        SmallMarket.run(bench, "SF");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + bench.folder.resolve("hhda.db"));
                Statement sql = database.createStatement()) {
            sql.executeUpdate("DROP TRIGGER ledger_no_update; DROP TRIGGER ledger_no_delete; " + change);
        }

        assertThat(bench.run("verify"))
                .returns(1, Bench.Result::status)
                .extracting(Bench.Result::err)
                .asString()
                .contains(found);
    }

    @Test
    void verifyNamesAStoredFileThatChanged() throws IOException {
        Bench bench = withData();
        try (Workspace workspace = bench.open()) {
            String stored = workspace.files().get(1).arrival().stored();
            try (OutputStream out = new GZIPOutputStream(
                    Files.newOutputStream(bench.folder.resolve("files/" + stored.substring(0, 2) + "/" + stored)))) {
                out.write('x');
            }
        }

        assertThat(bench.run("verify").err()).contains("The stored copy of roles.csv has been changed");
    }
}
