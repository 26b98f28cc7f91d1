package hhda.report.catalogue;

import hhda.aggregation.performance.PerformanceCoverage;
import hhda.aggregation.performance.PerformanceField;
import hhda.aggregation.performance.PerformanceGroup;
import hhda.aggregation.performance.PerformanceGrouping;
import hhda.aggregation.performance.PerformanceQuery;
import hhda.aggregation.performance.PerformanceReader;
import hhda.aggregation.performance.SiteSize;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import hhda.report.table.PerformanceListings;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The share of import energy that settled on actual data, against the standard of BSC Annex S-1. */
final class PerformanceReport {
    private static final List<PerformanceField> FIELDS = List.of(PerformanceField.values());
    private static final ReportFilter GROUPS =
            ReportFilter.groups(FIELDS.stream().map(PerformanceReport::name).toList(), "supplier,size,code");
    private static final ReportFilter CODE = ReportFilter.someOf(
            "code",
            "Codes",
            Stream.of(SettlementCode.values())
                    .map(code -> new KeyedLabel(code.name(), code.name()))
                    .toList());
    private static final ReportFilter SIZE = ReportFilter.someOf(
            "size",
            "Sites",
            Stream.of(SiteSize.values())
                    .map(size -> new KeyedLabel(size.key(), size.title()))
                    .toList());

    static final Report REPORT = new Report(
            "performance",
            "Settlement performance",
            "The share of import energy, without losses, that settled on actual data.",
            List.of(
                    ReportFilter.FROM,
                    ReportFilter.TO,
                    CODE,
                    SIZE,
                    ReportFilter.SUPPLIER,
                    ReportFilter.GSP_GROUP,
                    ReportFilter.COLLECTOR,
                    GROUPS),
            PerformanceReport::make);

    private PerformanceReport() {}

    private static KeyedLabel name(PerformanceField field) {
        String key = switch (field) {
            case GSP_GROUP -> "gsp";
            case MEASUREMENT_CLASS -> "class";
            default -> PerformanceListings.column(field).key();
        };
        return new KeyedLabel(key, field.title());
    }

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        PerformanceQuery query = PerformanceQuery.of(asked.days())
                .where(PerformanceField.CODE, asked.values(CODE))
                .where(PerformanceField.SITE_SIZE, asked.values(SIZE))
                .where(PerformanceField.SUPPLIER, asked.values(ReportFilter.SUPPLIER))
                .where(PerformanceField.GSP_GROUP, asked.values(ReportFilter.GSP_GROUP))
                .where(PerformanceField.COLLECTOR, asked.values(ReportFilter.COLLECTOR));
        List<PerformanceField> fields = asked.picked(GROUPS, FIELDS, PerformanceReport::name);
        PerformanceGrouping rows = new PerformanceGrouping(fields);
        PerformanceGrouping lines = new PerformanceGrouping(
                fields.stream().filter(field -> !field.isTime()).toList());
        PerformanceCoverage coverage = sources.database()
                .read(sql -> new PerformanceReader(sources.database(), sql)
                        .addUp(query, List.of(rows, lines), Progress.NONE));

        List<String> scope = new ArrayList<>(List.of(coverage.summary()));
        if (coverage.daysByCode().size() > 1 && !fields.contains(PerformanceField.CODE)) {
            scope.add("A day counts once for each of its codes.");
        }
        coverage.warning().ifPresent(scope::add);
        List<ReportColumn<PerformanceGroup>> columns = Stream.concat(
                        fields.stream().map(PerformanceListings::column), PerformanceListings.FIGURES.stream())
                .toList();
        return ReportTable.of(columns, rows.groups())
                .covering(String.join(" ", scope))
                .charted(() -> PerformanceListings.chart(lines.groups()));
    }
}
