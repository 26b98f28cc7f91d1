package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Mdd;
import java.util.Map;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;

/** Standing data is browsed, keyed and set from the window alone. */
class StandingJourneysTest extends Window {
    @Test
    void aBmUnitIsRefusedUntilBothKeyingsAgreeAndIsThenEnded() {
        open(Bench.withMdd(scratch));
        click("#rail-standing", "#kind-bm-unit", "#add-row");
        Map.of("supplier", "SUPA", "gsp-group", "_C", "bm-unit", "2__CSUPA000", "base", "Y", "from", "1 Apr 2026")
                .forEach((key, value) -> {
                    fill("#key-" + key, value);
                    fill("#key-" + key + "-again", value);
                });
        fill("#key-bm-unit-again", "2__CSUPA001");
        fill("#explanation", "From the SVAA's circular");
        click("#confirm");
        assertThat(texts("#form-error")).contains("differ in BM Unit");
        screenshot("standing-keying");
        fill("#key-bm-unit-again", "2__csupa000");
        explain("From the SVAA's circular");
        assertThat(texts("#standing-bm-unit")).contains("2__CSUPA000", "Keyed by ana");

        click("2__CSUPA000", "#end-row");
        fill("#key-last", "31/3/27");
        fill("#key-last-again", "31 Mar 2027");
        explain("Deregistered");
        click("31 Mar 2027", "#change-row");
        Map.of(
                        "supplier",
                        "SUPA",
                        "gsp-group",
                        "_C",
                        "bm-unit",
                        "2__CSUPA000",
                        "base",
                        "N",
                        "from",
                        "1/4/26",
                        "to",
                        "31/3/27")
                .forEach((key, value) -> fill("#key-" + key + "-again", value));
        fill("#key-base", "N");
        explain("It is an additional unit");
        click("2__CSUPA000", "#row-history");
        assertThat(texts(".story"))
                .contains("“Deregistered”", "now Supplier SUPA, GSP Group _C, BM Unit 2__CSUPA000, Base unit N");
        click("#close", "#remove-row");
        fill("#key-removed", "SUPA/_C/2__CSUPA000");
        explain("Never registered");
        assertThat(texts("#standing-bm-unit")).contains("No rows");
    }

    @Test
    void anAdministratorChangesASetting() {
        open(Bench.withMdd(scratch));
        click("#rail-standing", "Settings", "flag-c", "#change-setting");
        fill("#setting-value", "maybe");
        fill("#explanation", "Elexon confirmed it");
        click("#confirm");
        assertThat(texts("#form-error")).contains("estimated or actual");
        fill("#setting-value", "actual");
        explain("Elexon confirmed it");
        assertThat(texts("#setting")).contains("Value | actual", "an assumption", "“Elexon confirmed it”");
        screenshot("standing-settings");
    }

    @Test
    void anAuditorBrowsesAndCanChangeNothing() {
        Bench loaded = Bench.withMdd(scratch);
        loaded.receive(
                Mdd.complete(377, "CTC|20260329|010000|020000", "CTC|20261018|010000|010000"),
                Mdd.lossFactors("DIST", "20260629", "20260630"));
        open(loaded.as("visitor"));
        click("#rail-standing", "#kind-role");
        choose("#role", "Supplier");
        assertThat(texts("#standing-role")).contains("SUPA", "2 rows");
        assertThat(find("#add-row").getAccessibleHelp()).contains("needs an analyst");
        screenshot("standing-roles");
        click("#kind-component-class");
        assertThat(texts("#standing-component-class")).contains("Built in");
        screenshot("standing-components");
        ListView<?> kinds = (ListView<?>) find("#kinds");
        interact(() -> kinds.scrollTo(kinds.getItems().size() - 1));
        settle();
        click("#kind-clock-change");
        assertThat(texts("#standing-clock-change")).contains("Agree", "Differ");
        assertThat(texts("#clock-flags")).contains("18 Oct 2026");

        click("Loss factors");
        assertThat(texts("#loss-gaps")).contains("28 Jun 2026", "2 gaps");
        assertThat(texts("#loss-day")).contains("1.050", "48 periods", "From file 4");
        screenshot("standing-losses");
        click("Settings");
        assertThat(find("#change-setting").getAccessibleHelp()).contains("needs an administrator");

        click("Tables", "#kind-loss-class");
        fill("#standing-search", "othr 300");
        assertThat(texts("#standing-loss-class")).contains("1 row", "1 Apr 1996");
        click("classes.csv");
        assertThat(texts("#file-note")).contains("Line Loss Factor Class");
    }
}
