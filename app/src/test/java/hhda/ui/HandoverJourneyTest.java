package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.SmallMarket;
import hhda.testing.Unzipped;
import java.nio.file.Path;
import javafx.scene.control.MenuBar;
import org.junit.jupiter.api.Test;

/** From the run-off report to a Supplier's hand-over. */
class HandoverJourneyTest extends Window {
    private void openDialog() {
        MenuBar bar = (MenuBar) find(".menu-bar");
        interact(() -> bar.getMenus().get(0).getItems().stream()
                .filter(item -> "Hand Over Data…".equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    @Test
    void aSupplierIsHandedItsData() {
        Bench made = SmallMarket.of(scratch);
        made.clock.set("2026-07-01T09:00:00Z");
        made.receive(
                SmallMarket.usualData(),
                Flow.instructions("DIST", 2)
                        .instruction(4, "HH01", SmallMarket.THREE, "20260615", "DAA|20260101|20260101|20260615"));
        SmallMarket.run(made, "SF");
        open(made);
        click("#rail-reports", "Run-off");
        assertThat(texts(".root")).contains("SUPB | 0 | 0 | 15 Jun 2026 | 5");
        screenshot("run-off");

        openDialog();
        choose("#handover-recipient", "The Panel");
        assertThat(texts(".dialog")).contains("Give it to no Supplier");
        choose("#handover-recipient", "Supplier SUPB");
        screenshot("handover-form");
        Path file = scratch.resolve("supb.zip");
        answers.add(file);
        click("#confirm");

        assertThat(texts(".dialog")).contains("Hand-over for Supplier SUPB", "1 Metering System, 1 version");
        screenshot("handover-made");
        assertThat(Unzipped.checked(file).rows("consumption/", "mpan kwh48"))
                .containsExactly(SmallMarket.THREE + " 10.100");
        click("#close", "#rail-audit");
        assertThat(texts("#ledger")).contains("The hand-over for Supplier SUPB");
    }
}
