package hhda.report.catalogue;

import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.Report;
import hhda.report.runoff.RunOffReport;
import hhda.report.table.ReportColumn;
import hhda.report.timeliness.TimelinessReport;
import java.util.List;

/** Every report there is, in the order that they are offered. */
public final class ReportCatalogue {
    public static final List<Report> ALL = List.of(
            ExceptionReports.OF_A_RUN,
            ExceptionReports.STATISTICS,
            ExceptionReports.ACROSS_RUNS,
            FailuresReport.REPORT,
            TotalsReport.REPORT,
            PerformanceReport.REPORT,
            ComparisonReport.REPORT,
            ProblemLogReport.REPORT,
            LedgerReports.INTERVENTIONS,
            LedgerReports.AUDIT_TRAIL,
            HistoryReport.REPORT,
            PortfolioReport.REPORT,
            TimelinessReport.REPORT,
            EditionsReport.REPORT,
            LateChangesReport.REPORT,
            RunOffReport.REPORT);

    public static final List<ReportColumn<Report>> COLUMNS = List.of(
            ReportColumn.of("name", "Name", Report::name),
            ReportColumn.of("title", "Title", Report::title),
            ReportColumn.of("filters", "Filters", Report::usage));

    private ReportCatalogue() {}

    public static Report named(String name) {
        return ALL.stream()
                .filter(report -> report.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no report '" + name + "'. The reports are "
                        + Words.list(ALL.stream().map(Report::name).toList()) + "."));
    }
}
