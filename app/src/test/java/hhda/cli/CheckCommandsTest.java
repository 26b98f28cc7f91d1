package hhda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.CleanMarket;
import hhda.testing.Flow;
import hhda.testing.Holdings;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checking from the command line, accepting findings, and what a run keeps of them. */
class CheckCommandsTest {
    private static final String[] CHECK = {"check", "--date", "2026-06-15", "--code", "SF", "--format", "csv"};

    private Bench bench;

    @BeforeEach
    void openMarket(@TempDir Path scratch) {
        bench = CleanMarket.of(scratch);
    }

    private Bench.Result accept(String... more) {
        return bench.run(Stream.concat(
                        Stream.of(
                                "accept-findings",
                                "implausible-day",
                                "--date",
                                "2026-06-15",
                                "--code",
                                "SF",
                                "--reason",
                                "A new furnace"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void checkListsFindingsLargestFirstEndsWith1AndChangesNothing() {
        assertThat(bench.ok(CHECK).out().lines())
                .containsExactly("date,code,check,severity,gsp,supplier,mpan,mwh,message,file");
        bench.receive(
                CleanMarket.correction("1000.0").day(SmallMarket.THREE, "AI", "SUPB", SmallMarket.DAY, 48, "A|2000.0"));
        List<String> ledger = bench.rows("audit", "entry");
        Bench.Result result = bench.as("audra").run(CHECK);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out().lines().skip(1))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith(
                                        "2026-06-15,SF,implausible-day,stop,_C,SUPB," + SmallMarket.THREE + ",91.2000,")
                                .contains(
                                        "96,000 kWh for the day, and usually has about 4,800 kWh", "withdraw its file")
                                .endsWith(",7"),
                        second -> assertThat(second).contains(SmallMarket.ONE + ",43.2000"));
        assertThat(bench.rows("audit", "entry")).isEqualTo(ledger);
    }

    @Test
    void anAcceptedFindingIsQuietUntilItsFiguresChangeAndTheRunKeepsWhoAcceptedIt() {
        bench.receive(CleanMarket.correction("1000.0"));
        assertThat(accept().status()).isZero();
        assertThat(bench.ok(CHECK).err()).contains("1 accepted finding is not listed");
        SmallMarket.run(bench, "SF");
        assertThat(accept("--undo").status()).isZero();
        assertThat(bench.run(CHECK).status()).isEqualTo(1);
        accept();
        assertThat(bench.rows("run-findings 1", "check", "acceptedBy", "reason"))
                .containsExactly("implausible-day ana A new furnace");
        bench.receive(CleanMarket.correction("1000.1"));
        assertThat(bench.run(CHECK).status()).isEqualTo(1);
        assertThat(bench.as("audra")
                        .run(
                                "accept-findings",
                                "implausible-day",
                                "--date",
                                "2026-06-15",
                                "--code",
                                "SF",
                                "--reason",
                                "No")
                        .status())
                .isEqualTo(2);
        bench.ok("verify");
    }

    @Test
    void aggregateSendsWhateverItFindsAndPrintsIt() {
        bench.receive(CleanMarket.correction("1000.0"));
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .contains("Finding (stop, implausible-day, 43.2000 MWh)");
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 57.6000");
        assertThat(bench.rows("run-findings 1", "check", "acceptedBy")).containsExactly("implausible-day null");
    }

    @Test
    void dueRunsAreCheckedAheadOfTimeAndNoneIsEarly() {
        set("runs-owed-from", "2026-07-02");
        bench.receive(CleanMarket.correction("1000.0"));
        assertThat(bench.ok("check", "--due").err()).contains("Checked 0 runs");
        assertThat(bench.run("check", "--due", "--ahead", "1").out()).doesNotContain("implausible-day");
        assertThat(bench.run("check", "--due", "--ahead", "14").out())
                .contains("implausible-day")
                .doesNotContain("is not due until");
        assertThat(bench.run("check", "--ahead", "1").status()).isEqualTo(2);
    }

    private void set(String key, String value) {
        bench.ok("set", key, value, "--reason", "Trying it");
    }

    @Test
    void theBalanceAccountsForAllThatWasReceived() {
        set("bm-units", "_J");
        String excluded = Flow.mpan(12, 4);
        bench.receive(
                Flow.instructions("DIST", 2)
                        .instruction(
                                4,
                                "HH01",
                                excluded,
                                "20260101",
                                String.join(";", Flow.registration("SUPA"))
                                        .replace("_C", "_J")
                                        .split(";"))
                        .appoint(5, Flow.mpan(12, 5), "SUPA"),
                CleanMarket.correction("50.0")
                        .day(SmallMarket.TWO, "AE", "SUPA", SmallMarket.DAY, 48, "A|1.0")
                        .day(SmallMarket.TWO, "RI", "SUPA", SmallMarket.DAY, 48, "A|9.0")
                        .day(excluded, "AI", "SUPA", SmallMarket.DAY, 48, "A|2.0")
                        .day(Flow.mpan(12, 9), "AI", "SUPA", SmallMarket.DAY, 48, "A|3.0"),
                Flow.of("D0036001", "C|COLB").day(SmallMarket.THREE, "AI", "SUPB", SmallMarket.DAY, 48, "A|4.0"));
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .contains(
                        "17.2800 MWh received, less 5.1840 MWh ignored, plus 4.1280 MWh of defaults, equals 16.1280 MWh settled plus 0.0960 MWh excluded.");
        assertThat(bench.rows("balance 1", "item", "mwh"))
                .containsExactly(
                        "received 17.28",
                        "not-appointed 0.144",
                        "wrong-collector 0.192",
                        "other-direction 0.048",
                        "replaced 4.8",
                        "defaults 4.128",
                        "settled 16.128",
                        "excluded 0.096");
    }

    @Test
    void todayRaisesTheAlarmForARunDueByTheNextWorkingDayAndGivesTheExcludedEnergy() {
        set("runs-owed-from", "2026-07-03");
        set("bm-units", "_J");
        String excluded = Flow.mpan(12, 4);
        bench.receive(
                Flow.instructions("DIST", 2)
                        .instruction(
                                4,
                                "HH01",
                                excluded,
                                "20260101",
                                String.join(";", Flow.registration("SUPA"))
                                        .replace("_C", "_J")
                                        .split(";")),
                CleanMarket.correction("1000.0").day(excluded, "AI", "SUPA", SmallMarket.DAY, 48, "A|2.0"));
        assertThat(bench.run("today", "--format", "csv").out())
                .contains(
                        "today,excluded,\"1 Metering System is left out of Settlement on 15 Jun 2026, with 0.0960 MWh metered.\"")
                .doesNotContain("stop-findings");
        bench.clock.set("2026-07-02T09:00:00Z");
        Bench.Result result = bench.run("today", "--format", "csv");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "urgent,stop-findings,", "The largest is in SF for 15 Jun 2026: implausible day, 43.2000 MWh.");
    }
}
