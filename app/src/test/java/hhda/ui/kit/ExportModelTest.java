package hhda.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArrival;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportModelTest {
    @TempDir
    Path scratch;

    @Test
    void aTableSavedAsCsvIsMarkedForExcelAndSaysWhatExcelWillDoToIt() {
        try (ModelBench models = new ModelBench(Bench.withMdd(scratch))) {
            ExportableRows<String> rows =
                    ExportableRows.of(List.of(ReportColumn.<String>of("name", "Name", name -> name)), List.of("Zoë"));
            new ExportModel(models.context).saveTable("people", rows, scratch.resolve("t.csv"));
            assertThat(scratch.resolve("t.csv")).content(StandardCharsets.UTF_8).isEqualTo("\uFEFFname\nZoë\n");
            assertThat(models.status()).contains("1.2E+12", "XLSX");
            new ExportModel(models.context).saveTable("people", rows, scratch.resolve("t.xlsx"));
            assertThat(models.status()).isEqualTo("Saved " + scratch.resolve("t.xlsx"));
        }
    }

    @Test
    void aStoredFileIsSavedByteForByte() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            FileArrival roles = models.context
                    .workspace()
                    .files()
                    .list(null, "roles")
                    .all()
                    .get(0)
                    .arrival();
            Path copy = scratch.resolve("copy.csv");
            new ExportModel(models.context).saveCopy(roles.stored(), roles.member(), copy);
            assertThat(copy).hasSameBinaryContentAs(scratch.resolve("roles.csv"));
            assertThat(models.status()).isEqualTo("Saved " + copy);
            assertThat(models.failures).isEmpty();
        }
    }
}
