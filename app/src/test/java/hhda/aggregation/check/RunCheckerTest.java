package hhda.aggregation.check;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.CheckResult;
import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.testing.Bench;
import hhda.testing.CleanMarket;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.testing.SmallMarket;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check, on each side of its threshold. */
class RunCheckerTest {
    private static final String FOUR = Flow.mpan(12, 4);

    private Bench bench;

    @BeforeEach
    void openMarket(@TempDir Path scratch) {
        bench = CleanMarket.of(scratch);
    }

    private List<RunFinding> findings(LocalDate day, SettlementCode code) {
        try (Workspace workspace = bench.open()) {
            CheckResult result = workspace.checks().check(RunScope.whole(day, code), Progress.NONE);
            assertThat(result.balance().isBalanced()).isTrue();
            return result.open();
        }
    }

    private List<RunFinding> findings() {
        return findings(LocalDate.of(2026, 6, 15), SettlementCode.SF);
    }

    /** Each finding as its check and its MWh. */
    private List<String> found() {
        return findings().stream()
                .map(finding -> Words.key(finding.type()) + " " + finding.mwh())
                .toList();
    }

    private static List<String> expected(String findings) {
        return findings == null ? List.of() : List.of(findings.split(", "));
    }

    private void set(String key, String value) {
        bench.ok("set", key, value, "--reason", "Trying it");
    }

    private void appointFour(String from, String to) {
        bench.receive(Flow.instructions("DIST", 2)
                .instruction(
                        4,
                        "HH01",
                        FOUR,
                        "20260101",
                        String.join(";", Flow.registration("SUPA"))
                                .replace(from, to)
                                .split(";")));
    }

    private static Flow fourHas(int periods, String kwh) {
        return SmallMarket.data().day(FOUR, "AI", "SUPA", SmallMarket.DAY, periods, "A|" + kwh);
    }

    @ParameterizedTest
    @CsvSource({"100.0,", "300.0,", "300.1, implausible-day 9.6048", "0.1,", "0.0, implausible-day 4.8000"})
    void aDayFarFromRecentDays(String kwh, String findings) {
        bench.receive(CleanMarket.correction(kwh));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"600.0,", "600.1, implausible-day 0.5001"})
    void onePeriodFarFromRecentPeaks(String kwh, String findings) {
        bench.receive(SmallMarket.data()
                .created("20260620060000")
                .day(SmallMarket.ONE, "AI", "SUPA", SmallMarket.DAY, 1, "A|" + kwh));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"100000.0, implausible-day 4795.2000", "0.0, implausible-day 4.8000"})
    void aWrongDayDoesNotHideTheNext(String kwh, String findings) {
        bench.receive(CleanMarket.correction(kwh).day(SmallMarket.ONE, "AI", "SUPA", "20260614", 48, "A|" + kwh));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"F, 50.0,", "F, 50.1, implausible-day 2.4048", "C, 10000.0,", "C, 10000.1, implausible-day 480.0048"})
    void aNewSystemGoesByItsMeasurementClass(String measurementClass, String kwh, String findings) {
        appointFour("20260101|C;", "20260101|" + measurementClass + ";");
        bench.receive(fourHas(48, kwh));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @Test
    void recentDaysComeFromTheValuesWhereTheirSummariesAreNotHeld() throws SQLException {
        bench.receive(CleanMarket.correction("300.1"));
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + bench.folder.resolve("hhda.db"));
                Statement sql = database.createStatement()) {
            assertThat(sql.executeUpdate("DELETE FROM day_summary")).isPositive();
        }
        assertThat(found()).containsExactly("implausible-day 9.6048");
    }

    @ParameterizedTest
    @CsvSource({"120.8,", "120.9, total-moved 1.0032"})
    void aTotalFarFromTheDaysLastSentRun(String kwh, String findings) {
        SmallMarket.run(bench, "II");
        bench.receive(CleanMarket.correction(kwh));
        assertThat(found()).isEqualTo(expected(findings));
        assertThat(findings())
                .allSatisfy(finding -> assertThat(finding.message())
                        .contains(
                                "SUPA in _C has 10.6032 MWh from 2 Metering Systems, against 9.6000 MWh",
                                "in run 1",
                                SmallMarket.ONE + " (+1.0032 MWh)"));
    }

    @ParameterizedTest
    @CsvSource({"120.0,", "120.1, total-moved 0.9648"})
    void itMustMoveByThePercentageToo(String kwh, String findings) {
        set("moved-mwh", "0.1");
        SmallMarket.run(bench, "II");
        bench.receive(CleanMarket.correction(kwh));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"4,", "5, total-moved 0.0240"})
    void aCountFarFromTheLastSentRun(int added, String findings) {
        SmallMarket.run(bench, "II");
        Flow instructions = Flow.instructions("DIST", 2);
        Flow data = SmallMarket.data();
        IntStream.range(4, 4 + added).forEach(serial -> {
            instructions.appoint(serial, Flow.mpan(12, serial), "SUPA");
            data.day(Flow.mpan(12, serial), "AI", "SUPA", SmallMarket.DAY, 48, "A|0.1");
        });
        bench.receive(instructions, data);
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"true, 200.0,", "true, 200.1, total-moved 4.8048", "false, 200.0,", "false, 200.1, total-moved 4.8048"})
    void withNoSentRunItGoesByTheSameWeekday(boolean wasSent, String kwh, String findings) {
        bench.receive(CleanMarket.correction(kwh)
                .day(SmallMarket.ONE, "AI", "SUPA", "20260608", 48, "A|100.0")
                .day(SmallMarket.TWO, "AI", "SUPA", "20260608", 48, "A|100.0")
                .day(SmallMarket.THREE, "AI", "SUPB", "20260608", 48, "A|100.0"));
        if (wasSent) {
            bench.ok("aggregate", "--date", "2026-06-08", "--code", "SF");
        }
        assertThat(found()).isEqualTo(expected(findings));
        assertThat(findings())
                .allSatisfy(finding -> assertThat(finding.message()).contains(SmallMarket.ONE));
    }

    @Test
    void aSupplierThatHasGone() {
        set("moved-mwh", "100");
        SmallMarket.run(bench, "II");
        bench.receive(Flow.instructions("DIST", 2).appoint(4, SmallMarket.THREE, "SUPA"));
        assertThat(findings())
                .singleElement()
                .extracting(RunFinding::message)
                .asString()
                .contains("SUPB in _C has nothing", SmallMarket.THREE + " (-4.8000 MWh)");
    }

    @ParameterizedTest
    @CsvSource({"_C,", "_J, excluded 0.4800"})
    void aSystemThatIsLeftOut(String group, String findings) {
        set("bm-units", "_C,_J");
        appointFour("_C", group);
        bench.receive(fourHas(48, "10.0"));
        assertThat(found()).isEqualTo(expected(findings));
    }

    /** One default of 86 kWh is well under 1% of the energy, and two are over it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"47; shipped-default 0.0860", "46; defaulted 0.1720, shipped-default 0.1720"})
    void defaults(int periods, String findings) {
        appointFour("", "");
        bench.receive(fourHas(periods, "0.1"));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @Test
    void theShippedDefaultIsConfirmedOrReplacedInOneStep() {
        appointFour("", "");
        bench.receive(fourHas(47, "0.1"));
        assertThat(bench.ok("default-eac", "c", "--reason", "Elexon's figure").err())
                .contains("confirmed");
        assertThat(found()).isEmpty();
        assertThat(bench.run("default-eac", "C", "--mwh", "9", "--again", "90", "--reason", "Advised")
                        .err())
                .contains("keyings differ");
        assertThat(bench.ok("default-eac", "C", "--mwh", "8.76", "--again", "8.76", "--reason", "Advised")
                        .err())
                .doesNotContain("Warning");
        assertThat(bench.ok("default-eac", "C", "--mwh", "8.75", "--again", "8.75", "--reason", "Advised")
                        .err())
                .contains("rounds to 0 kWh");
        bench.ok("verify");
    }

    @ParameterizedTest
    @CsvSource({"0.0,", "10.0, no-loss-factor 0.4800"})
    void energyWithNoLossFactor(String kwh, String findings) {
        appointFour("DIST|100", "DIST|200");
        bench.receive(fourHas(48, kwh));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"-100.0,", "-100.1, negative-total 0.0048"})
    void aNegativeTotal(String kwh, String findings) {
        bench.receive(CleanMarket.correction(kwh));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"2026-06-26,", "2026-06-25, early 14.4000"})
    void aRunMoreThanFiveWorkingDaysEarly(String today, String findings) {
        bench.clock.set(today + "T09:00:00Z");
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"II,", "SF, changed-flow 14.4000"})
    void aFlowThatDiffersFromThisDayAndCodes(String sentBefore, String findings) {
        SmallMarket.run(bench, sentBefore);
        set("bm-units", "_C");
        assertThat(found()).isEqualTo(expected(findings));
    }

    @Test
    void dataForAppointmentsThatARefreshEnded(@TempDir Path other) {
        FaultCase story = new FaultCase(other, "short-refresh");
        bench = story.bench;
        story.receive(1);
        List<String> held =
                bench.rows("relationships", "mpan").stream().distinct().toList();
        Flow data = Flow.of("D0036001", "C|CIDB")
                .to("A|CIDA")
                .day(Flow.mpan(12, 77), "AI", "SUPA", "20261201", 48, "A|1.0");
        held.forEach(mpan -> data.day(mpan, "AI", "SUPA", "20261201", 48, "A|1.0"));
        bench.receive(data);
        assertThat(findings(LocalDate.of(2026, 12, 1), SettlementCode.SF))
                .noneMatch(finding -> finding.type() == FindingType.ENDED_BY_REFRESH);
        story.receive(2);
        assertThat(findings(LocalDate.of(2026, 12, 1), SettlementCode.SF))
                .filteredOn(finding -> finding.type() == FindingType.ENDED_BY_REFRESH)
                .hasSize(9)
                .allMatch(finding -> finding.wh() == 48_000 && finding.cause().instruction() != null);
    }

    @ParameterizedTest
    @CsvSource({"20260616,", "20260615, unprocessed 4.8000"})
    void aFailedInstructionThatCouldBearOnTheDay(String from, String findings) {
        bench.receive(
                Flow.instructions("DIST", 2).instruction(4, "HH06", SmallMarket.ONE, from, "GGP|" + from + "|_Z"));
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"2026-06-14T22:00:00Z,", "2026-06-14T23:00:00Z, unprocessed null"})
    void aFileInErrorThatCouldHoldTheDay(String delivered, String findings) {
        bench.run(
                "receive",
                bench.file("lost.txt", SmallMarket.usualData().to("A|ELSE").text())
                        .toString(),
                "--delivered",
                delivered,
                "--reason",
                "Carried over");
        assertThat(found()).isEqualTo(expected(findings));
    }

    @ParameterizedTest
    @CsvSource({"_C,", "none, allocation-unused 4.8000"})
    void anAllocationWhereTotalsDoNotGoByBmUnit(String groups, String findings) {
        bench.clock.set("2026-06-10T09:00:00Z");
        bench.receive(Flow.of("D0297001", "X|SUPA")
                .created("20260610060000")
                .add("44C|1", "45C|1|" + SmallMarket.ONE + "|2__CSUPA001|20260612"));
        bench.clock.set("2026-07-01T09:00:00Z");
        set("bm-units", groups);
        assertThat(found()).isEqualTo(expected(findings));
    }
}
