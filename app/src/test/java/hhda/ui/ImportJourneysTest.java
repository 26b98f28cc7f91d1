package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Workbooks;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tables are imported from the window alone. */
class ImportJourneysTest extends Window {

    @Test
    void aTableIsMatchedPreviewedKeyedAgainAndImported() {
        open(Bench.withMdd(scratch));
        answers.add(
                bench.file(
                        "circular.csv",
                        "Default EACs from April\nClass;Old EAC;New figure;From\nC;1500;1200;01/04/2026\nF;1500;9,5;01/04/2026\n"));
        click("#rail-standing", "#kind-default-eac", "#import-table");

        choose("#import-column-eac", "D: From");
        assertThat(find("#import-continue").getAccessibleHelp()).contains("Column D is chosen for MWh a year and From");
        choose("#import-column-eac", "C: New figure");
        assertThat(texts("#import-notes")).contains("2 added and 2 ended");
        assertThat(texts("#import-preview")).contains("MWh a year 9.5, from 1 Apr 2026", "Kept only until 31 Mar 2026");
        screenshot("standing-import");

        click("#import-continue");
        assertThat(has("#import-preview")).isFalse();
        Map.of(
                        "3-measurement-class",
                        "C",
                        "3-eac",
                        "1,200",
                        "3-from",
                        "1 Apr 2026",
                        "4-measurement-class",
                        "F",
                        "4-eac",
                        "95",
                        "4-from",
                        "1/4/26")
                .forEach((field, value) -> fill("#again-" + field, value));
        fill("#explanation", "From the circular");
        click("#confirm");
        assertThat(texts("#form-error")).contains("line 4 in MWh a year");
        screenshot("standing-import-check");
        fill("#again-4-eac", "9.5");
        explain("From the circular");

        assertThat(has("#import-continue")).isFalse();
        assertThat(texts("#standing-default-eac")).contains("1,200", "circular.csv", "7 rows");
        screenshot("standing-imported");
    }

    @Test
    void aWorkbookThatIsDroppedLeadsToItsImport() {
        open(Bench.withMdd(scratch));
        Path workbook = Workbooks.write(
                scratch.resolve("classes.xlsx"),
                List.of(
                        List.of(
                                "Measurement class",
                                "Quantity",
                                "Actual",
                                "Specific loss",
                                "General loss",
                                "Estimated",
                                "Est. specific loss",
                                "Est. general loss",
                                "From",
                                "To"),
                        List.of("C", "AI", 1, 3, 4, 9, 11, 99)));
        interact(() -> mainWindow.dropped(List.of(workbook)));
        settle();
        assertThat(texts("#file-note")).contains("looks like a table for Consumption component classes");
        assertThat(texts(".root")).contains("classes.xlsx changes nothing until it is imported");
        screenshot("standing-import-file");

        click("#import-file");
        assertThat(texts("#import-preview")).contains("Est. general loss was 12 and becomes 99");
        screenshot("standing-import-wide");
        click("#import-continue");
        Map.of(
                        "measurement-class",
                        "C",
                        "quantity",
                        "AI",
                        "actual",
                        "1",
                        "actual-specific",
                        "3",
                        "actual-general",
                        "4",
                        "estimated",
                        "9",
                        "estimated-specific",
                        "11",
                        "estimated-general",
                        "99")
                .forEach((field, value) -> fill("#again-2-" + field, value));
        screenshot("standing-import-wide-check");
        explain("A new class");

        assertThat(texts("#file-note")).contains("imported into Consumption component classes, as file 4");
    }
}
