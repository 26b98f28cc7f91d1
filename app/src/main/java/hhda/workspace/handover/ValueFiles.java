package hhda.workspace.handover;

import hhda.consumption.DayValues;
import hhda.market.Progress;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes half-hourly values with a row for each version of a Metering System's day, and a column for each period. */
final class ValueFiles {
    /** Stands for any Supplier but the recipient. It is longer than a participant's id can be. */
    static final String ANOTHER_SUPPLIER = "another";

    private static final int MOST_PERIODS = 50;

    private final ValueStore store;
    private final HandoverRecipient recipient;
    private final Progress progress;
    private long versions;

    ValueFiles(SqlSession sql, HandoverRecipient recipient, Progress progress) {
        this.store = new ValueStore(sql, recipient);
        this.recipient = recipient;
        this.progress = progress;
    }

    /** Gives how many versions it wrote. Each month has its own file, which keeps most within a spreadsheet's limit. */
    long addTo(HandoverZip zip) throws IOException {
        List<YearMonth> months = store.months();
        for (int i = 0; i < months.size(); i++) {
            String name = "consumption/" + months.get(i) + ".csv";
            try (RowCursor<ValueStore.Version> rows = store.consumption(months.get(i))) {
                if (rows.peek() != null) {
                    zip.addCsv(
                            name,
                            streamed(
                                    columns(Function.identity()), rows, "Writing " + name, i / (double) months.size()));
                }
            }
        }
        List<ReportColumn<ValueStore.EventVersion>> columns = new ArrayList<>(List.of(
                ReportColumn.of("event", "Event", row -> row.event().id()),
                ReportColumn.of("eventStart", "Start", row -> row.event().start()),
                ReportColumn.of("eventEnd", "End", row -> row.event().end())));
        columns.addAll(columns(ValueStore.EventVersion::version));
        try (RowCursor<ValueStore.EventVersion> rows = store.disconnections()) {
            zip.addCsv("disconnections.csv", streamed(columns, rows, "Writing disconnections.csv", Progress.UNKNOWN));
        }
        return versions;
    }

    private <T> ExportableRows<T> streamed(
            List<ReportColumn<T>> columns, RowCursor<T> rows, String step, double fraction) {
        return new ExportableRows<>(columns, action -> {
            while (rows.peek() != null) {
                progress.at(step, fraction);
                action.accept(rows.take());
                versions++;
            }
        });
    }

    private <T> List<ReportColumn<T>> columns(Function<T, ValueStore.Version> version) {
        List<ReportColumn<T>> columns = new ArrayList<>(List.of(
                ReportColumn.of("mpan", "MPAN", row -> version.apply(row).mpan()),
                ReportColumn.of(
                        "date", "Settlement Day", row -> version.apply(row).day()),
                ReportColumn.of(
                        "quantity", "Quantity", row -> version.apply(row).quantity()),
                ReportColumn.of("supplier", "Supplier named", row -> supplierNamed(version.apply(row))),
                ReportColumn.of(
                        "collector",
                        "Collector",
                        row -> version.apply(row).delivery().collector()),
                ReportColumn.number(
                        "file", "File", row -> version.apply(row).delivery().file()),
                ReportColumn.number("line", "Line", row -> version.apply(row).line()),
                ReportColumn.of(
                        "created",
                        "Created",
                        row -> version.apply(row).delivery().created()),
                ReportColumn.of(
                        "withdrawn",
                        "Withdrawn",
                        row -> version.apply(row).delivery().withdrawn()),
                ReportColumn.of(
                        "flags", "Flags", row -> flags(version.apply(row).values()))));
        for (int period = 1; period <= MOST_PERIODS; period++) {
            int index = period - 1;
            columns.add(ReportColumn.number(
                    "kwh" + period,
                    "Period " + period,
                    row -> kwh(version.apply(row).values(), index)));
        }
        return columns;
    }

    private String supplierNamed(ValueStore.Version version) {
        return recipient.maySee(version.supplier()) ? version.supplier().text() : ANOTHER_SUPPLIER;
    }

    private static String flags(DayValues values) {
        StringBuilder flags = new StringBuilder(values.size());
        for (int i = 0; i < values.size(); i++) {
            flags.append(values.flag(i));
        }
        return flags.toString();
    }

    /** With three places, {@code toString} never gives an exponent, and it is the quicker way to text. */
    private static @Nullable String kwh(DayValues values, int index) {
        return index < values.size() ? BigDecimal.valueOf(values.wh(index), 3).toString() : null;
    }
}
