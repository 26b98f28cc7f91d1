package hhda.report.catalogue;

import hhda.registration.history.RelationshipType;
import hhda.registration.store.SystemSearch;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Listings;
import hhda.report.table.Tabulation;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The Metering Systems that we are appointed to on a day, as that is known now. */
final class PortfolioReport {
    private static final Criterion DATE =
            Criterion.of("date", "Date", Criterion.Kind.DATE).needed();
    private static final Map<RelationshipType, Criterion> VALUES = Map.of(
            RelationshipType.SUP,
            Criterion.SUPPLIER,
            RelationshipType.GGP,
            Criterion.GSP_GROUP,
            RelationshipType.DCA,
            Criterion.COLLECTOR);

    static final Report REPORT = new Report(
            "portfolio",
            "Portfolio on a date",
            "The Metering Systems that we are appointed to on one day, with what each has on that day.",
            List.of(DATE, Criterion.SUPPLIER, Criterion.GSP_GROUP, Criterion.COLLECTOR),
            PortfolioReport::make);

    private PortfolioReport() {}

    private static Tabulation make(Books books, Criteria asked) {
        Map<RelationshipType, String> values = new EnumMap<>(RelationshipType.class);
        VALUES.forEach((type, criterion) -> asked.value(criterion).ifPresent(value -> values.put(type, value)));
        return Tabulation.of(
                Listings.SYSTEMS.stream()
                        .filter(column -> !column.key().equals("standing"))
                        .toList(),
                new SystemSearch("", LocalDate.parse(asked.required(DATE)), values).appointed(books.database()));
    }
}
