package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.CleanMarket;
import hhda.testing.Flow;
import hhda.testing.Holdings;
import hhda.testing.SmallMarket;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The checks before sending, from the window alone. */
class CheckJourneysTest extends Window {
    /** The SF run of 15 June is the first that is owed. */
    private Bench market() {
        Bench made = CleanMarket.of(scratch);
        made.clock.set("2026-07-03T09:00:00Z");
        made.ok("set", "runs-owed-from", "2026-07-03", "--reason", "Handed over");
        return made;
    }

    @Test
    void aHeldRunLeadsToItsFileWhichIsWithdrawnAndThenTheRunGoesInOneClick() {
        Bench made = market();
        made.receive(CleanMarket.correction("100000.0"));
        open(made);
        screenshot("today-checks");
        click(Stream.of(texts("#agenda").split(" \\| "))
                .filter(line -> line.endsWith("SF for 15 Jun 2026: implausible day, 4,795.2000 MWh."))
                .findFirst()
                .orElseThrow());
        assertThat(texts("#preview-line")).contains("the checks would hold it");
        click("#see-findings");
        assertThat(texts("#check-title")).isEqualTo("What SF for 15 Jun 2026 would find");
        screenshot("check-ahead");

        click("#run");
        assertThat(texts("#held")).contains("nothing was sent: implausible day");
        assertThat(texts("#finding")).contains(SmallMarket.ONE, "4,800,000 kWh for the day", "File 7");
        assertThat(has("#finding-chart .chart")).isTrue();
        assertThat(bench.sent("D0040")).isEmpty();
        screenshot("held-run");

        click("#withdraw-file");
        explain("Sent in Wh");
        assertThat(texts("#preview-line")).contains("Ready");
        click("#run");
        assertThat(has("#held")).isFalse();
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 14.4000");
        click("Balance");
        assertThat(texts("#balance")).contains("Received", "14.400000");
        screenshot("balance");
    }

    @Test
    void theShippedDefaultIsReplacedFromItsFindingAndAHeldRunIsSentAnywayWithAReason() {
        Bench made = market();
        made.receive(Flow.instructions("DIST", 2).appoint(4, Flow.mpan(12, 4), "SUPA"));
        open(made);
        click("#rail-runs", "#run", "Unconfirmed default", "#set-default-eac");
        fill("#eac", "175.2");
        fill("#eac-again", "175.2");
        explain("From Elexon");
        click("#run");
        assertThat(texts("#held")).contains("nothing was sent: too much defaulted.");
        click("#send-anyway", "#confirm");
        assertThat(texts("#form-error")).contains("An explanation is required");
        explain("The meter is faulty");
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 14.8800");
        assertThat(bench.rows("run-findings 2", "check", "acceptedBy", "reason"))
                .containsExactly("defaulted ana The meter is faulty");
    }

    @Test
    void runAllDueSendsTheCleanRunsAndListsTheRest() {
        open(market());
        click("#rail-runs", "#run-due");
        assertThat(bench.rows("runs", "date", "code", "state"))
                .containsExactlyInAnyOrder("2026-06-15 SF done", "2026-06-30 II trial");
        assertThat(texts("#held-runs"))
                .contains("30 Jun 2026", "Too much defaulted")
                .doesNotContain("15 Jun 2026");
        screenshot("held-runs");
    }
}
