package hhda.ui.reports;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.report.ReportFilter;
import hhda.report.catalogue.ReportCatalogue;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsModelTest {
    @TempDir
    Path scratch;

    @Test
    void aRunsReportWaitsForARunAndThenExports() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        try (ModelBench models = new ModelBench(bench)) {
            ReportsModel model = new ReportsModel(models.context);
            model.choose(ReportCatalogue.ALL.stream()
                    .filter(report -> report.criteria().stream()
                            .anyMatch(filter -> filter.kind() == ReportFilter.Kind.RUN && filter.required()))
                    .findFirst()
                    .orElseThrow());
            assertThat(model.whyCannotExport().getValue())
                    .contains("No run has finished yet. Do one on the Runs screen.");
            SmallMarket.run(bench, "SF");
            model.refresh();
            assertThat(model.whyCannotExport().getValue()).isEmpty();
            model.export(scratch.resolve("report.csv"));
            assertThat(scratch.resolve("report.csv")).binaryContent().startsWith(0xEF, 0xBB, 0xBF);
            assertThat(models.failures).isEmpty();
        }
    }
}
