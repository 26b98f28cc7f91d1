package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Mpan;
import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.ui.kit.Place;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The non half hourly demo: a refresh is decided, its failures reported, and a collector's view read. */
class NonHalfHourlyJourneyTest extends Window {
    @Test
    void aRefreshIsAcceptedAndACollectorsDisagreementSeen() {
        launchOn(new Bench(scratch), Optional.empty());
        click("#welcome-nhh-demo");
        assertThat(has("#rail-runs")).isFalse();
        assertThat(texts("#agenda")).contains("The refresh from NRTH must be accepted or discarded");

        click("The refresh from NRTH must be accepted or discarded. Its later instructions are waiting.");
        assertThat(texts(".detail")).contains("Awaiting", "Held but not in it");
        screenshot("nhh-refresh");
        click("#accept-refresh");
        explain("Few enough to chase one by one");
        assertThat(texts("#instruction-state")).isEqualTo("Applied");
        click("#resend");
        explain("Left out of the refresh");
        click("#send-reports", "#confirm");
        assertThat(texts("#refresh-failures")).contains("Resend requested");

        // The demo's seventh site has a collector that names the wrong Supplier.
        go(new Place.MeteringSystem(Mpan.parse(Flow.mpan(84, 1_000_000 + 7 * 37)), Ledger.NOW));
        assertThat(texts("#timeline")).contains("Profile, SSC", ": Advances", " kWh");
        screenshot("nhh-timeline");
        interact(() -> ((hhda.ui.timeline.TimelineView) find("#timeline")).fit());
        assertThat(find(".bar.mark-disagrees").getAccessibleText()).startsWith("≠ Registration");
    }
}
