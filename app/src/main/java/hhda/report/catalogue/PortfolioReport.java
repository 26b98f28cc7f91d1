package hhda.report.catalogue;

import hhda.registration.history.RelationshipType;
import hhda.registration.portfolio.SystemSearch;
import hhda.registration.store.SystemSearchStore;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.CommandListings;
import hhda.report.table.ReportTable;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The Metering Systems that we are appointed to on a day, as that is known now. */
final class PortfolioReport {
    private static final ReportFilter DATE =
            ReportFilter.of("date", "Date", ReportFilter.Kind.DATE).needed();
    private static final Map<RelationshipType, ReportFilter> VALUES = Map.of(
            RelationshipType.SUP,
            ReportFilter.SUPPLIER,
            RelationshipType.GGP,
            ReportFilter.GSP_GROUP,
            RelationshipType.DCA,
            ReportFilter.COLLECTOR);

    static final Report REPORT = new Report(
            "portfolio",
            "Portfolio on a date",
            "The Metering Systems that we are appointed to on one day, with what each has on that day.",
            List.of(DATE, ReportFilter.SUPPLIER, ReportFilter.GSP_GROUP, ReportFilter.COLLECTOR),
            PortfolioReport::make);

    private PortfolioReport() {}

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        Map<RelationshipType, String> values = new EnumMap<>(RelationshipType.class);
        VALUES.forEach((type, criterion) -> asked.value(criterion).ifPresent(value -> values.put(type, value)));
        return ReportTable.of(
                CommandListings.SYSTEMS.stream()
                        .filter(column -> !column.key().equals("standing"))
                        .toList(),
                SystemSearchStore.appointed(
                        sources.database(), new SystemSearch("", LocalDate.parse(asked.required(DATE)), values)));
    }
}
