package hhda.ui;

import static hhda.testing.SmallMarket.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Mpan;
import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.testing.InjectedError;
import hhda.testing.SmallMarket;
import hhda.ui.kit.Place;
import org.junit.jupiter.api.Test;

/** Putting requests and refreshes right from the window alone. */
class RequestJourneysTest extends Window {
    @Test
    void aContractIsEndedAfterSeeingWhatChangesAndThenReinstated() {
        Bench prepared = SmallMarket.of(scratch);
        prepared.receive(
                SmallMarket.usualData(),
                Flow.of("D0354001", "X|SUPA")
                        .add("13I|1", "14I|1|" + ONE + "|20260201|20260531|CM1", "14I|2|" + ONE + "|20260301||CM2"));
        SmallMarket.run(prepared, "SF");
        open(prepared);
        go(new Place.MeteringSystem(Mpan.parse(ONE), Ledger.NOW));
        assertThat(texts("#timeline")).contains("For SUPA, CM1", "For SUPA, CM2");
        screenshot("contracts-side-by-side");

        go(new Place.Request(2));
        click("#end-request");
        fill("#end-from", "1 Jan 2026");
        assertThat(texts("#ending-effect")).contains("cannot be ended from 1 Jan 2026");
        fill("#end-from", "1 May 2026");
        assertThat(texts("#ending-effect")).contains(ONE, "from 1 Jun 2026", "5.9232 MWh", "Run 1, SF for 15 Jun 2026");
        screenshot("end-request");
        explain("The contract was cancelled");
        assertThat(texts("#request-ending")).contains("does not apply from 1 May 2026");

        click("#reinstate-request");
        assertThat(texts("#ending-effect")).contains("is reported in D0357 again");
        explain("It was the other one");
        assertThat(bench.rows("requests", "endedFrom")).containsOnly("null");
    }

    @Test
    void aFailedRequestIsTriedAgainAndAHistorySentAgain() {
        Bench prepared = SmallMarket.of(scratch);
        InjectedError.onInsert(prepared, "request_answer", "NEW.request_id = 2");
        prepared.receive(
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + ONE + "|20260620||"),
                Flow.of("D0391001", "G|CAPG").add("733|1", "81M|1|" + ONE + "|20260601"));
        InjectedError.remove(prepared);
        open(prepared);

        click(".agenda-item", "#retry-request");
        explain("Mended");
        click("#send-history");
        explain("The SVAA asked");

        assertThat(bench.sent("D0393")).hasSize(2);
    }

    @Test
    void aShortRefreshIsAcknowledgedFromToday() {
        FaultCase fault = new FaultCase(scratch, "short-refresh");
        fault.receive(1);
        fault.receive(2);
        open(fault.bench);
        assertThat(texts("#agenda")).contains("ended 9 of our 10");

        click(".agenda-item");
        screenshot("short-refresh");
        click("#acknowledge");
        explain("The agent confirms it");

        click("#rail-today");
        assertThat(texts("#agenda")).doesNotContain("ended 9 of our 10");
    }
}
