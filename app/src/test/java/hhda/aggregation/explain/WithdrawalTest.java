package hhda.aggregation.explain;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Holdings;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Withdrawing and reinstating files of consumption, disconnection volumes and loss factors. */
class WithdrawalTest {
    private static final String FACTORS = "4";
    private static final String WRONG = "7";

    private Bench bench;

    /** File 6 gives ONE 123.4 kWh a period, and file 7 corrects that to 9,000. */
    @BeforeEach
    void openMarket(@TempDir Path scratch) {
        bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        bench.receive(wrong());
    }

    private static Flow wrong() {
        return SmallMarket.data()
                .created("20260620060000")
                .day(SmallMarket.ONE, "AI", "SUPA", SmallMarket.DAY, 48, "A|9000.0");
    }

    private String runAndHold() {
        SmallMarket.run(bench, "SF");
        return Holdings.shown(bench, "SUPA");
    }

    @Test
    void laterRunsGoWithoutItEarlierOnesKeepItAndItCanReturn() {
        assertThat(runAndHold()).isEqualTo("_C 436.1280");
        assertThat(bench.ok("withdraw", WRONG, "--reason", "Sent in Wh").err())
                .contains(
                        "changes 1 Metering System on 15 Jun 2026. The energy settled for it goes from 432.0000 MWh to 5.9232 MWh, and losses change by -21.3038 MWh.",
                        "1 sent run used it",
                        "Run 1, SF for 15 Jun 2026");
        assertThat(bench.rows("files", "id", "area", "withdrawn")).contains("6 valid false", "7 valid true");
        assertThat(runAndHold()).isEqualTo("_C 10.0512");
        assertThat(bench.ok("reinstate", WRONG, "--reason", "It was right").err())
                .contains("1 sent run went without it", "Run 2, SF");
        assertThat(runAndHold()).isEqualTo("_C 436.1280");
        assertThat(bench.rows("audit", "action", "reason"))
                .contains("file-withdrawn Sent in Wh", "file-reinstated It was right");
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.runs().compare(1, 2, Progress.NONE).movements())
                    .extracting(SystemMovement::why)
                    .containsExactly("Its data was withdrawn");
        }
        assertThat(bench.ok("verify").err()).contains("3 runs: all are as they should be");
    }

    @Test
    void aPreviewChangesNothing() {
        List<String> ledger = bench.rows("audit", "entry");
        assertThat(bench.rows("preview-withdrawal " + WRONG, "mpan", "days", "beforeMwh", "afterMwh"))
                .containsExactly(SmallMarket.ONE + " 1 432.0 5.9232");
        assertThat(bench.rows("audit", "entry")).isEqualTo(ledger);
        assertThat(runAndHold()).isEqualTo("_C 436.1280");
    }

    @Test
    void withdrawnLossFactorsGiveWayToThoseBefore() {
        bench.receive(SmallMarket.factors("1.150", "20260620060000"));
        runAndHold();
        assertThat(bench.ok("withdraw", FACTORS, "--reason", "Trying").err())
                .contains("changes no figure", "No sent run used it");
        bench.ok("reinstate", FACTORS, "--reason", "Tried");
        // A tenth of 432 + 4.128 + 0.4848 MWh.
        assertThat(bench.ok("withdraw", "8", "--reason", "A draft").err())
                .contains("changes 3 Metering Systems", "losses change by -43.6613 MWh", "1 sent run used it");
        runAndHold();
        assertThat(bench.rows("explain 2 --class 1", "factor")).containsExactly("1.050");
    }

    @Test
    void withdrawnDisconnectionVolumesAreSentAgainAtZero() {
        bench.receive(SmallMarket.volumes("2.0"));
        runAndHold();
        assertThat(bench.ok("withdraw", "8", "--reason", "No such event").err())
                .contains("from 0.0960 MWh to 0.0000 MWh", "1 sent run used it");
        runAndHold();
        assertThat(Sent.records(bench.sent("D0376_CAPG").get(1)))
                .filteredOn(record -> record.startsWith("70K"))
                .containsOnly("70K|0.0000");
    }

    @Test
    void aTrialThatUsedItCannotBeReleased() {
        SmallMarket.run(bench, "SF", "--trial");
        bench.ok("withdraw", WRONG, "--reason", "Sent in Wh");
        assertThat(bench.run("release", "1", "--reason", "Checked").err()).contains("which has since been withdrawn");
        SmallMarket.run(bench, "SF", "--trial");
        bench.ok("release", "2", "--reason", "Checked");
    }

    @Test
    void anEarlierDuplicateStaysIdleAndAFreshCopyLoads() {
        bench.receive(wrong());
        bench.ok("withdraw", WRONG, "--reason", "Sent in Wh");
        assertThat(runAndHold()).isEqualTo("_C 10.0512");
        assertThat(bench.receive(wrong()).err()).doesNotContain("duplicate");
        assertThat(runAndHold()).isEqualTo("_C 436.1280");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "withdraw; 5; Only the registration service",
                "withdraw; 8; is a duplicate",
                "withdraw; 9; has not been loaded",
                "withdraw; 10; End an accepted request",
                "withdraw; 6; already withdrawn",
                "reinstate; 7; is not withdrawn",
                "withdraw; 99; There is no file 99"
            })
    void whatCannotBeDoneIsRefused(String command, String id, String why) {
        bench.receive(
                wrong(),
                wrong().to("A|ELSE"),
                Flow.of("D0354001", "X|SUPA").add("13I|1", "14I|1|" + SmallMarket.ONE + "|20260101||"));
        bench.ok("withdraw", "6", "--reason", "Wrong");
        Bench.Result result = bench.run(command, id, "--reason", "Trying");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(why);
    }

    @Test
    void itNeedsAnAnalystAndAnExplanation() {
        assertThat(bench.run("withdraw", WRONG, "--reason", " ").err()).contains("An explanation is required");
        assertThat(bench.as("audra").run("withdraw", WRONG, "--reason", "Wrong").err())
                .contains("needs an analyst");
    }
}
