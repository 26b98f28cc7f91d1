package hhda.ui;

import static hhda.testing.SmallMarket.DAY;
import static hhda.testing.SmallMarket.ONE;
import static hhda.testing.SmallMarket.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Mpan;
import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import hhda.testing.StopFindings;
import hhda.ui.kit.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs and requests, from the window alone. */
class RunJourneysTest extends Window {
    private Bench withData() {
        Bench made = SmallMarket.of(scratch);
        made.receive(
                Flow.of("D0297001", "X|SUPA")
                        .add(
                                "44C|1",
                                "45C|1|" + ONE + "|2__CSUPA001|20260612",
                                "45C|2|" + TWO + "|2__CSUPA001|20260601"),
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + ONE + "|20260301|20260531|"));
        made.clock.set("2026-06-22T09:00:00Z");
        made.receive(SmallMarket.usualData());
        return made;
    }

    @Test
    void aTrialIsExplainedReleasedComparedAndReproduced() {
        open(withData());
        click("#rail-runs");
        assertThat(texts("#preview-line")).contains("1 Metering System would be defaulted");
        choose("#run-code", "SF  Initial Settlement");
        click("#trial", "#run");
        assertThat(has("#release")).as("while it has stop findings").isFalse();
        for (String stop : List.of("Too much defaulted", "Unconfirmed default", "Early")) {
            click(stop, "#accept-finding");
            explain("Looked into");
        }
        click("Totals");
        // Of 219.5 kWh a period, 123.4 is actual, 10.1 estimated and 86 defaulted.
        assertThat(Stream.of("actual", "estimated", "defaulted").map(share -> texts("#share-" + share)))
                .containsExactly("56.22", "4.60", "39.18");
        click("#totals .hyperlink");
        choose("#period", "Period 3, 01:00");
        assertThat(texts("#adds-up")).contains("0.219500000 MWh", "0.2195");
        assertThat(texts("#origin")).contains(ONE, "Values | flow6.txt", "Factors | flow2.txt", "SUPA | DIST 1");
        click("#close", "#release");
        explain("Looks right");
        assertThat(bench.sent("D0040_CAPG")).hasSize(1);

        drop(SmallMarket.data().created("20260620060000").day(TWO, "AI", "SUPA", DAY, 48, "A|5.0"), "late.txt");
        click("#trial", "#run", "#compare");
        pick("Run 1, SF for 15 Jun 2026");
        assertThat(texts("#movements")).contains(TWO, "A default replaced by data", "-3.888000");
        click("#close");
        go(new Place.Run(1));
        click("#reproduce");
        assertThat(texts("#reproduced")).contains("byte for byte");
        click("#close", "#rail-audit", "#verify");
        assertThat(texts("#verified")).contains("2 runs: all are as they should be");
    }

    @Test
    void allThatIsDueIsOneClickAndItsFilesCanBeWrittenAgain() throws IOException {
        Bench made = withData();
        StopFindings.acceptInDueRuns(made);
        open(made);
        click("#rail-runs");
        assertThat(texts("#due")).containsSubsequence("15 Jun 2026", "Overdue", "17 Jun 2026", "Due");
        assertThat(find("#calendar .tone-bad").getAccessibleText()).contains("18 Jun 2026", "estimated");
        click("#run-due");
        assertThat(bench.rows("runs", "date", "code", "state"))
                .containsExactly("2026-06-15 II done", "2026-06-16 II done", "2026-06-17 II done");
        assertThat(has("#calendar .tone-bad")).isFalse();
        assertThat(find("#run-due").getAccessibleHelp()).isEqualTo("No run is due.");

        String name = bench.rows("sent", "name").stream()
                .filter(each -> each.startsWith("D0040"))
                .findFirst()
                .orElseThrow();
        Files.delete(bench.folder.resolve("outbox/" + name));
        click("#rail-files", "Sent", name, ".write-again");
        explain("Lost on the way");
        assertThat(bench.folder.resolve("outbox/" + name)).exists();
    }

    @Test
    void appointmentsAreAnsweredSinglyAndInBulkAndRequestsAppearOnTheTimeline() {
        open(withData());
        Flow offers = Flow.of("D0153001", "X|SUPA");
        IntStream.rangeClosed(1, 4)
                .forEach(serial ->
                        offers.add("312|" + Flow.mpan(12, serial) + "|20260101|20260101|REF1|", "313|AGG|STD"));
        drop(offers, "offers.txt");
        click("#rail-requests", "#reject");
        explain("Not a site that we know");
        assertThat(texts(".detail")).contains("Rejected", "Code Z", "D0261 to X:SUPA");
        choose("#request-state", "Pending");
        click("#select-all", "#accept-selected");
        explain("Under the framework contract");
        assertThat(Sent.one(bench, "D0011")).hasSize(9);

        choose("#request-state", "Rejected");
        choose("#request-kind", "BM Unit allocation");
        assertThat(texts(".detail")).contains("Code 06", "after Gate Closure", "D0295");
        click("Disagreements");
        assertThat(texts("#disagreements")).contains("Agreed, but never registered", "Registered, but never agreed");
        go(new Place.MeteringSystem(Mpan.parse(ONE), Ledger.NOW));
        assertThat(texts("#timeline")).contains("BM Unit", "2__CSUPA001", "SVAA reporting", "For CAPG");
        click("For CAPG");
        assertThat(texts(".detail")).contains("Report its half-hourly data from 1 Mar 2026 to 31 May 2026");
    }

    @Test
    void aWrongFileIsWithdrawnAfterSeeingWhatThatChangesAndIsReinstated() {
        Bench made = withData();
        made.receive(SmallMarket.data().created("20260620060000").day(ONE, "AI", "SUPA", DAY, 48, "A|9000.0"));
        SmallMarket.run(made, "SF");
        open(made);
        go(new Place.File(9));
        click("#withdraw");
        assertThat(texts("#withdrawal-effect")).contains("from 432.0000 MWh to 5.9232 MWh", "1 sent run used it");
        assertThat(texts("#withdrawal-days")).contains("15 Jun 2026", "-426.0768");
        screenshot("withdraw");
        click("Metering Systems (1)");
        assertThat(texts("#withdrawal-systems")).contains(ONE);
        explain("Sent in Wh");
        assertThat(texts("#file-area")).isEqualTo("Withdrawn");
        screenshot("withdrawn");
        click("#withdraw");
        explain("It was right");
        assertThat(bench.rows("files", "withdrawn")).containsOnly("false");
        go(new Place.File(5));
        assertThat(find("#withdraw").getAccessibleHelp()).contains("Only the registration service");
    }

    @Test
    void anOvertakenRunIsFoundFromTodayAndRunAgain() {
        Bench made = withData();
        SmallMarket.run(made, "SF");
        made.receive(SmallMarket.data().created("20260620060000").day(ONE, "AI", "SUPA", DAY, 48, "A|223.4"));
        open(made);
        assertThat(texts("#agenda")).contains("1 sent run is overtaken and owed again");
        screenshot("today-overtaken");
        go(new Place.Run(1));
        assertThat(texts("#overtaken"))
                .contains("Revised data: import up 4.8000 MWh", "It is owed again by 3 Jul 2026");
        assertThat(texts("#runs")).contains("Overtaken");
        screenshot("run-overtaken");
    }
}
