package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.performance.WorkedPortfolio;
import hhda.market.Mpan;
import hhda.testing.Bench;
import hhda.ui.kit.Place;
import java.time.LocalDate;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** An analyst sees who is below the standard, what would bring them up, and how the days improved. */
class PerformanceJourneyTest extends Window {
    @Test
    void aSupplierBelowTheStandardLeadsToItsMeteringSystems() {
        Bench worked = WorkedPortfolio.in(scratch);
        worked.ok("aggregate", "--date", "2026-06-14", "--code", "R2", "--gsp", "_J");
        open(worked);
        click("#rail-performance");
        assertThat(texts("#performance-scope")).contains("SF for 2 of 28 days");
        assertThat(texts("#performance-groups"))
                .contains("SUPA | 98.05 | Below 99% | 2.0920 | 1.0171", "SUPB | 100.00 | Meets 99%");
        assertThat(texts("#performance-chart")).contains("SUPA", "SUPB", "99% standard");

        clickOn(from(find("#performance-groups")).lookup("SUPA").<Node>query(), Motion.DIRECT);
        settle();
        assertThat(texts("#performance-chart")).contains("SUPA").doesNotContain("SUPB");
        assertThat(texts("#performance-chase"))
                .contains(
                        "2 Metering Systems would bring SUPA up to 99%",
                        WorkedPortfolio.GUESSED, WorkedPortfolio.MOVES, "99.84");
        screenshot("performance");
        click(WorkedPortfolio.MOVES);
        assertThat(mainWindow.context().orElseThrow().place().get())
                .isEqualTo(new Place.MeteringSystem(Mpan.parse(WorkedPortfolio.MOVES)));

        click("#back", "From SF to RF");
        assertThat(texts("#performance-days"))
                .contains("14 Jun 2026 | 97.03 | 97.91 | 96.40", "0.88", "15 Jun 2026 | 99.10 | 100.00", "0.90");
        assertThat(texts("#improvement-scope")).contains("SUPA", "R2 for 14 Jun 2026 in _C");
        screenshot("performance-improvement");

        click("Against the standard");
        DatePicker from = (DatePicker) find("#performance-from");
        interact(() -> from.setValue(null));
        settle();
        assertThat(from.getValue()).isEqualTo("2026-05-19");
        interact(() -> from.setValue(LocalDate.of(2026, 6, 15)));
        settle();
        assertThat(texts("#performance-groups")).contains("SUPA | 99.10 | Meets 99%");
        interact(() -> from.setValue(null));
        settle();
        choose("#performance-group", "Collector");
        assertThat(texts("#performance-groups")).contains("COLB | 98.37");
        choose("#performance-code", "R2 Second Reconciliation");
        assertThat(texts("#performance-notices")).contains("The figures are partial");
        screenshot("performance-partial");

        click("#rail-reports", "Settlement performance");
        assertThat(texts("#preview")).contains("Energy on actual data", "99% standard: 100 kW sites", "98.05");
        screenshot("reports-performance");
    }
}
