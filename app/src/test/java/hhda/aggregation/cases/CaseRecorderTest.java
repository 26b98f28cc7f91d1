package hhda.aggregation.cases;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.CaseMarket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseRecorderTest {
    private CaseMarket market;
    private Bench bench;
    private String missing;
    private String stranger;

    @BeforeEach
    void open(@TempDir Path scratch) {
        market = new CaseMarket(scratch);
        bench = market.bench;
        bench.receive(CaseMarket.data("COLB", CaseMarket.STRANGER, "SUPB", 15, "1.0"));
        market.run("SF", 15);
        missing = market.idOf(CaseMarket.ONE, "missing");
        stranger = market.idOf(CaseMarket.STRANGER, "not-expected");
    }

    @Test
    void casesAreTakenNotedAndSetWaitingInBulkAndTheWaitEndsByItself() {
        bench.ok("case", "take", missing, stranger);
        bench.ok("case", "note", missing, "--reason", "Rang them");
        bench.ok(
                "case",
                "wait",
                missing,
                stranger,
                "--on",
                "collector",
                "--until",
                "2026-07-03",
                "--reason",
                "Promised by Friday");

        bench.clock.set("2026-07-03T20:00:00Z");
        assertThat(market.cases("state", "owner", "waitingOn"))
                .containsExactly("waiting ana C:COLA", "waiting ana C:COLB");
        bench.clock.set("2026-07-04T06:00:00Z");
        bench.ok("case", "give-up", stranger);
        assertThat(market.cases("state", "owner", "waitingOn")).containsExactly("open ana null", "open null null");
        assertThat(bench.rows("audit", "action", "reason"))
                .containsSubsequence(
                        "case-taken null",
                        "case-taken null",
                        "case-noted Rang them",
                        "case-waiting Promised by Friday",
                        "case-waiting Promised by Friday",
                        "case-given-up null");
        bench.ok("verify");
    }

    @Test
    void aClosingCoversOnlyTheDaysThatItHadAndCanBeUndone() {
        bench.ok("case", "close", missing, "--reason", "The meter was destroyed");
        assertThat(market.cases("check", "from", "days", "state")).contains("missing 2026-06-15 1 closed");

        market.run("SF", 16);
        assertThat(market.cases("check", "from", "days", "state")).contains("missing 2026-06-16 1 open");

        bench.ok("case", "reopen", missing, "--reason", "It was found");
        assertThat(market.cases("check", "from", "days", "state")).contains("missing 2026-06-15 2 open");
        bench.ok("verify");
    }

    @Test
    void whatCannotBeDoneToOneIsDoneToNone() {
        List<Map<String, Object>> before = bench.json("audit");

        assertThat(bench.run(
                                "case",
                                "wait",
                                missing,
                                stranger,
                                "--on",
                                "supplier",
                                "--until",
                                "2026-07-03",
                                "--reason",
                                "Asked")
                        .err())
                .contains("We do not know the Supplier");
        assertThat(bench.run("case", "wait", missing, "--on", "P:DIST", "--until", "2026-06-30", "--reason", "Asked")
                        .err())
                .contains("30 Jun 2026 has passed");
        assertThat(bench.run("case", "take", missing, CaseMarket.ONE + "7").err())
                .contains("There is no case");
        assertThat(bench.run("case", "take", "12").err()).contains("There is no case 12.");
        assertThat(bench.run("case", "close", missing, "--reason", " ").status())
                .isEqualTo(2);
        assertThat(bench.run("case", "reopen", missing, "--reason", "Why not").err())
                .contains("is open already");
        assertThat(bench.as("auditor").run("case", "take", missing).err()).contains("This needs an analyst");

        assertThat(market.cases("state", "owner")).containsExactly("open null", "open null");
        assertThat(bench.json("audit")).isEqualTo(before);
    }
}
