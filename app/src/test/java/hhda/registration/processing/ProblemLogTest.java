package hhda.registration.processing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.registration.problem.LoggedReason;
import hhda.registration.rules.Shorthand;
import hhda.standing.StandingEdits;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemLogTest {
    private static final String ONE = Flow.mpan(12, 1);
    private static final String TWO = Flow.mpan(12, 2);
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path scratch) {
        bench = Bench.withMdd(scratch);
    }

    private List<String> states() {
        return bench.rows("instructions", "state");
    }

    private Bench.Result mark(String action, int number) {
        return bench.run("problem", action, "P:DIST", Integer.toString(number), "--reason", "Agreed by phone");
    }

    private void addSupplier() {
        bench.ok(
                "receive",
                bench.file("more.csv", Bench.ROLES + "SUPC,X,01/04/1996,,\n").toString());
    }

    private Set<Long> wouldNowApply() {
        try (Workspace workspace = bench.open()) {
            return workspace.problems().wouldNowApply();
        }
    }

    @Test
    void aFailureChangesNothingKeepsEveryReasonAndStopsNoOther() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "SUPA"));
        List<Map<String, Object>> before = bench.json("relationships", ONE);
        Bench.Result result = bench.receive(Flow.instructions("DIST", 2)
                .instruction(
                        2,
                        "HH01",
                        ONE,
                        "20260101",
                        "SUP|20260101|NONE",
                        "DAA|20260101|20260101|",
                        "MCL|20260101|20260101|A",
                        "GGP|20260101|_A")
                .instruction(3, "HH03", ONE, "20260101")
                .appoint(4, TWO, "SUPB"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(bench.rows("instructions", "state", "codes"))
                .containsExactly("applied []", "failed [H02, H07, H11, H13, H16]", "failed [H23]", "applied []");
        assertThat(bench.json("relationships", ONE)).hasSize(7).isEqualTo(before);
        assertThat(bench.rows("sources", "enabled")).containsExactly("true");
    }

    @Test
    void failFixReprocess() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "SUPC").appoint(2, TWO, "NONE"));
        assertThat(wouldNowApply()).isEmpty();
        addSupplier();
        assertThat(wouldNowApply()).containsExactly(1L);
        assertThat(mark("reprocess", 1).status()).isZero();
        assertThat(states()).containsExactly("failed", "failed");
        bench.ok("process");
        assertThat(bench.rows("instructions", "state", "codes")).containsExactly("applied []", "failed [H02]");
        assertThat(bench.rows("relationships", "type", "value")).contains("SUP SUPC");
        assertThat(bench.rows("audit", "action", "reason")).contains("problem-marked Agreed by phone");
        assertThat(mark("reprocess", 1).status()).isEqualTo(2);
        assertThat(mark("resend", 1).status()).isEqualTo(2);
    }

    @Test
    void failResendSupersede() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "NONE"));
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023")).isEmpty();
        mark("resend", 1);
        bench.ok("failure-reports");
        assertThat(mark("resend", 1).err()).contains("already reported");
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023")).hasSize(1);
        bench.receive(Flow.instructions("DIST", 2).appoint(2, ONE, "SUPA"));
        assertThat(states()).containsExactly("superseded", "applied");
        assertThat(mark("reprocess", 1).status()).isEqualTo(2);
    }

    @Test
    void aReportGroupsByMeteringSystemAndLeavesOutReasonsThatAreOurs() {
        bench.receive(Flow.instructions("DIST", 1)
                .appoint(1, ONE, "SUPA")
                .instruction(2, "HH05", ONE, "20260401", "EST|20260101|20260401|X")
                .instruction(3, "HH06", ONE, "20260301", "GGP|20260301|_Z")
                .instruction(4, "HH06", TWO, "20260501")
                .instruction(5, "HH06", TWO, "20260201"));
        IntStream.of(2, 3, 4).forEach(number -> mark("resend", number));
        try (Workspace workspace = bench.open()) {
            workspace
                    .problems()
                    .act(
                            List.of(3L),
                            "Our MDD is old",
                            (log, id) -> log.resolve(id, reason -> true, LoggedReason.Resolution.OURS));
        }
        bench.ok("failure-reports");
        String report = bench.sent("D0023").get(0);
        assertThat(report).contains("|D0023001|A|AGGR|P|DIST|");
        assertThat(Bench.body(report))
                .containsExactly(
                        "MSH|" + ONE + "|20260301|",
                        "INH|2|",
                        "INR|H06|The energisation status X from 1 Apr 2026 is neither D nor E.|",
                        "INH|3|",
                        "MSH|" + TWO + "|20260501|",
                        "INH|4|",
                        "INR|H24|We do not hold Metering System " + TWO + ".|");
    }

    @Test
    void aReportRepeatsAnInvalidMpanAsItWasSent() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, "0200000000011", "SUPA"));
        mark("resend", 1);
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023_DIST")).singleElement().asString().contains("MSH|0200000000011|", "INR|H23|");
    }

    @Test
    void aRequestToResendOutlivesAnotherFailedAttempt() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "NONE"));
        mark("resend", 1);
        mark("reprocess", 1);
        assertThat(bench.run("process").status()).isEqualTo(1);
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023")).hasSize(1);

        mark("reprocess", 1);
        bench.run("process");
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023")).hasSize(1);
    }

    @Test
    void nothingIsReportedOnceItIsSuperseded() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "NONE"));
        mark("resend", 1);
        bench.receive(Flow.instructions("DIST", 2).appoint(2, ONE, "SUPA"));
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023")).isEmpty();
    }

    @Test
    void aLaterInstructionThatDoesNotSupersedeStillBarsReprocessing() {
        bench.receive(Flow.instructions("DIST", 1)
                .appoint(1, ONE, "SUPA")
                .appoint(2, ONE, "SUPC")
                .instruction(3, "HH06", ONE, "20260301", "GGP|20260301|_A"));
        addSupplier();
        Bench.Result refused = mark("reprocess", 2);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("instruction 3");
        assertThat(wouldNowApply()).isEmpty();
        assertThat(mark("resend", 2).status()).isZero();
    }

    @Test
    void theShortClosingFormSupersedesNothing() {
        bench.receive(Flow.instructions("DIST", 1)
                .appoint(1, ONE, "SUPA")
                .instruction(2, "HH06", ONE, "20260601", "GGP|20260601|_Z")
                .instruction(3, "HH01", ONE, "20260531", "DAA|20260101|20260101|20260531"));
        assertThat(states()).containsExactly("applied", "failed", "applied");
    }

    @Test
    void aNewAgentsEarlyInstructionWaitsForItsAppointmentAndReportsFollowIt() {
        StandingEdits.merge(bench, Shorthand.handover("0709", "0710"));
        bench.receive(Flow.instructions("NEWA", 1).appoint(1, ONE, "SUPB"));
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "SUPA").appoint(2, TWO, "NONE"));
        assertThat(bench.rows("instructions", "state", "codes"))
                .containsExactly("failed [H09]", "applied []", "failed [H02]");

        bench.clock.set("2026-07-10T09:00:00Z");
        assertThat(wouldNowApply()).containsExactly(1L);
        bench.ok("problem", "reprocess", "P:NEWA", "1", "--reason", "NEWA has taken over");
        bench.ok("process");
        assertThat(bench.rows("relationships", "type", "value")).contains("SUP SUPB");
        mark("resend", 2);
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023_NEWA")).hasSize(1);
    }

    @Test
    void whatWasHeldEarlierCanStillBeListed() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "SUPA"));
        String entry = Integer.toString(bench.json("audit").size());
        bench.clock.set("2026-07-02T09:00:00Z");
        bench.receive(Flow.instructions("DIST", 2).instruction(2, "HH01", ONE, "20260101"));
        assertThat(bench.json("relationships")).isEmpty();
        assertThat(bench.json("relationships", "--as-known-at", entry)).hasSize(7);
        assertThat(bench.json("relationships", "--as-known-at", "2026-07-02T08:59:00Z"))
                .hasSize(7);
    }

    @Test
    void aReasonThatIsOursStaysOursWhenReprocessingFailsTheSameWay() {
        bench.receive(Flow.instructions("DIST", 1).appoint(1, ONE, "SUPC"));
        try (Workspace workspace = bench.open()) {
            workspace
                    .problems()
                    .act(
                            List.of(1L),
                            "Our MDD is old",
                            (log, id) -> log.resolve(id, reason -> true, LoggedReason.Resolution.RESOLVED));
        }
        mark("reprocess", 1);
        bench.run("process");

        try (Workspace workspace = bench.open()) {
            assertThat(workspace.problems().reasons(1).all())
                    .extracting(LoggedReason::resolution)
                    .containsExactly(LoggedReason.Resolution.OURS);
        }
    }
}
