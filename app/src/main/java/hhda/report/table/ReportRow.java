package hhda.report.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a report with every value worked out, so that showing it reads nothing more. */
public record ReportRow(List<Optional<Object>> values) {
    public static <T> ReportRow of(List<ReportColumn<T>> columns, T row) {
        return new ReportRow(columns.stream()
                .map(column -> Optional.<Object>ofNullable(column.value(row)))
                .toList());
    }

    public @Nullable Object get(int index) {
        return values.get(index).orElse(null);
    }

    /** Columns like some others, which read these cells by position. */
    public static List<ReportColumn<ReportRow>> columnsLike(List<? extends ReportColumn<?>> columns) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new ReportColumn<ReportRow>(
                        columns.get(i).key(),
                        columns.get(i).title(),
                        columns.get(i).numeric(),
                        row -> row.get(i)))
                .toList();
    }
}
