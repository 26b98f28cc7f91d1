package hhda.aggregation.performance;

import hhda.aggregation.ImportKey;
import hhda.market.Dates;
import hhda.market.SettlementCode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;

/** What performance can be grouped and filtered by. A value is text, written as the command line takes it. */
public enum PerformanceField {
    SUPPLIER("Supplier"),
    COLLECTOR("Collector"),
    GSP_GROUP("GSP Group"),
    MEASUREMENT_CLASS("Measurement class"),
    SITE_SIZE("Sites"),
    CODE("Code"),
    MONTH("Month"),
    DAY("Settlement Day");

    private final String title;

    PerformanceField(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isTime() {
        return this == MONTH || this == DAY;
    }

    String valueIn(PerformanceEntry entry) {
        ImportKey key = entry.key();
        return switch (this) {
            case SUPPLIER -> key.supplier().text();
            case COLLECTOR -> Objects.requireNonNull(key.collector()).text();
            case GSP_GROUP -> key.gspGroup().text();
            case MEASUREMENT_CLASS -> key.measurementClass();
            case SITE_SIZE -> entry.standard().size().key();
            case CODE -> entry.code().name();
            case MONTH -> YearMonth.from(entry.day()).toString();
            case DAY -> entry.day().toString();
        };
    }

    /** A value for people. */
    public String show(String value) {
        return switch (this) {
            case MEASUREMENT_CLASS -> "Class " + value;
            case SITE_SIZE -> SiteSize.ofKey(value).title();
            case MONTH ->
                DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH).format(YearMonth.parse(value));
            case DAY -> Dates.show(LocalDate.parse(value));
            case SUPPLIER, COLLECTOR, GSP_GROUP, CODE -> value;
        };
    }

    Comparator<String> order() {
        return this == CODE ? Comparator.comparing(SettlementCode::valueOf) : Comparator.naturalOrder();
    }
}
