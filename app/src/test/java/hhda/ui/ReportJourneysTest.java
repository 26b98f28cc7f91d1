package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.report.Eventful;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** An auditor previews, filters, exports and prints. */
class ReportJourneysTest extends Window {
    @Test
    void aReportIsFilteredGroupedExportedAndPrinted() throws IOException {
        open(Eventful.in(scratch));
        click("#rail-reports");
        assertThat(texts("#preview"))
                .contains(Eventful.MISNAMED, "4 rows", "Run 4, SF for 15 Jun 2026", "Requested by audra");
        assertThat(find("#export-xlsx").localToScene(0, 0).getX())
                .isLessThan(find("#export-csv").localToScene(0, 0).getX());
        screenshot("reports");
        choose("#filter-run", "3: SF for 16 Jun 2026");
        fill("#filter-supplier", "supb");
        click("#filter-group-by");
        pick("GSP Group");
        assertThat(texts("#preview"))
                .contains("In group", "2 rows", Eventful.SILENT_IN_J)
                .doesNotContain(Eventful.SILENT);

        answers.add(scratch.resolve("mine.csv"));
        click("#export-csv");
        assertThat(Files.readAllLines(scratch.resolve("mine.csv")))
                .hasSize(3)
                .last()
                .asString()
                .startsWith("_J," + Eventful.SILENT_IN_J)
                .contains("Run: 3; Supplier: SUPB; Group by: GSP Group");
        click("#print");
        assertThat(Files.readAllBytes(answers.remove())).startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        answers.add(scratch.resolve("table.xlsx"));
        click("#preview .export");
        assertThat(Files.readAllBytes(scratch.resolve("table.xlsx"))).startsWith('P', 'K');

        click("Metering System history");
        assertThat(texts("#preview")).contains("Fill in MPAN");
        fill("#filter-mpan", "123");
        assertThat(texts("#preview")).contains("it must have 13 digits");
        assertThat(find("#export-pdf").isDisabled()).isTrue();
        fill("#filter-mpan", Eventful.CLEAN);
        assertThat(texts("#preview")).contains("Instruction applied", "15 rows");

        click("Validation failures");
        assertThat(texts("#preview")).contains("flow4.txt");
        screenshot("reports-failures");
        click("Timeliness");
        assertThat(texts("#preview")).contains("Instruction files validated", "100.0");
        screenshot("reports-timeliness");
    }
}
