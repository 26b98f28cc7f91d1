package hhda.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.performance.WorkedPortfolio;
import hhda.report.Eventful;
import hhda.report.catalogue.ReportCatalogue;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportColumn;
import hhda.testing.Bench;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each report's chart holds, and that it reaches the PDF and no other format. */
class ChartsTest {
    @TempDir
    static Path scratch;

    private static Bench bench;

    @BeforeAll
    static void fill() {
        bench = WorkedPortfolio.in(scratch);
    }

    private static Optional<ReportChart> chart(String report, Map<String, String> filters) {
        try (Workspace workspace = bench.open()) {
            return workspace
                    .reports()
                    .produce(ReportCatalogue.named(report), filters)
                    .table()
                    .chart()
                    .get();
        }
    }

    private static ReportChart.Lines lines(String report, Map<String, String> filters) {
        return (ReportChart.Lines) chart(report, filters).orElseThrow();
    }

    private static String pdfText(String report) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Eventful.save(bench, report, "pdf").toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void performanceIsDrawnDayByDayAgainstItsStandard() {
        ReportChart.Lines chart = lines("performance", Map.of("supplier", "SUPA", "group-by", "month,code"));
        assertThat(chart.lines())
                .map(line -> line.name() + " " + line.points().values())
                .containsExactly("SF [97.03, 99.10]", "R1 [97.91, 100.00]");
        assertThat(chart.axis().label(chart.first())).isEqualTo("14 Jun 2026");
        assertThat(chart.thresholds()).map(ReportChart.Threshold::name).containsExactly("99% standard: 100 kW sites");
        assertThat(chart.scale().ticks()).map(ReportColumn::show).containsExactly("97", "98", "99", "100");
        assertThat(chart("performance", Map.of("code", "RF"))).isEmpty();
    }

    @Test
    void ofTooManyLinesThoseBelowTheirStandardComeFirst() {
        ReportChart.Lines chart = lines("performance", Map.of("group-by", "supplier,gsp,class,code"));
        assertThat(chart.title()).endsWith("the worst 6 of 8");
        assertThat(chart.lines())
                .map(ReportChart.Line::name)
                .hasSize(6)
                .startsWith(
                        "SUPA, _C, Class C, SF",
                        "SUPA, _J, Class C, SF",
                        "SUPA, _J, Class C, R1",
                        "SUPB, _C, Class F, SF");
    }

    @Test
    void totalsAreDrawnByPeriod() {
        ReportChart.Lines chart = lines("totals", Map.of("run", "1", "supplier", "SUPA"));
        // 1,000 + 10 + 100 + 20 kWh, until the default of 86 stands in for the 100.
        assertThat(chart.lines().get(0).points())
                .hasSize(48)
                .containsEntry(46L, new BigDecimal("1.1300"))
                .containsEntry(47L, new BigDecimal("1.1160"));
        assertThat(chart.lines().get(1).points().values()).containsOnly(new BigDecimal("0.0500"));
        assertThat(chart.scale().ticks()).map(ReportColumn::show).containsExactly("0.0", "0.5", "1.0", "1.5");
    }

    @Test
    void countsAreBarsWithTheLargestFirst() {
        ReportChart.Bars chart = (ReportChart.Bars)
                chart("exception-range", Map.of("group-by", "supplier")).orElseThrow();
        assertThat(chart.bars())
                .map(bar -> bar.name() + " " + bar.value() + " " + chart.lengthOf(bar))
                .containsExactly("SUPA 2 1.0", "SUPB 1 0.5");
        assertThat(chart("exception-range", Map.of("group-by", "none"))).isEmpty();
    }

    @Test
    void thePdfHasTheChartAndTheOtherFormatsDoNot() throws IOException {
        assertThat(pdfText("performance --code R1"))
                .contains("Energy on actual data (%)", "90% standard: Smaller sites", "SUPA, 100 kW sites, R1");
        assertThat(pdfText("performance --from 2026-06-15")).contains("16 Jun 2026");
        assertThat(pdfText("exception-range --group-by supplier,date")).contains("SUPA, 14 Jun 2026");
        for (String format : List.of("csv", "json")) {
            assertThat(Files.readString(Eventful.save(bench, "performance", format)))
                    .contains("SUPA")
                    .doesNotContain("standard:");
        }
    }
}
