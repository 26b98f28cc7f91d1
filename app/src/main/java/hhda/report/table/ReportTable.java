package hhda.report.table;

import hhda.paging.PagedQuery;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A report's columns and rows.
 *
 * @param groups how many of the leading columns divide the rows into sections
 * @param scope a sentence on what the rows cover, or nothing
 * @param chart works out a picture of the figures, which only the preview and the PDF ask for
 */
public record ReportTable(
        List<ReportColumn<ReportRow>> columns,
        PagedQuery<ReportRow> rows,
        int groups,
        String scope,
        Supplier<Optional<ReportChart>> chart) {
    public static <T> ReportTable of(List<ReportColumn<T>> columns, PagedQuery<T> rows) {
        return new ReportTable(ReportRow.columnsLike(columns), new Evaluated<>(columns, rows), 0, "", Optional::empty);
    }

    public static <T> ReportTable of(List<ReportColumn<T>> columns, List<T> rows) {
        return of(columns, PagedQuery.of(rows));
    }

    public ReportTable inSections(int leading) {
        return new ReportTable(columns, rows, leading, scope, chart);
    }

    public ReportTable covering(String sentence) {
        return new ReportTable(columns, rows, groups, sentence, chart);
    }

    public ReportTable charted(Supplier<Optional<ReportChart>> picture) {
        return new ReportTable(columns, rows, groups, scope, picture);
    }

    private record Evaluated<T>(List<ReportColumn<T>> columns, PagedQuery<T> source) implements PagedQuery<ReportRow> {
        @Override
        public int count() {
            return source.count();
        }

        @Override
        public boolean sortsBy(String key) {
            return source.sortsBy(key);
        }

        @Override
        public List<ReportRow> page(@Nullable Order<ReportRow> order, int offset, int limit) {
            return source.page(translate(order), offset, limit).stream()
                    .map(row -> ReportRow.of(columns, row))
                    .toList();
        }

        @Override
        public void forEach(@Nullable Order<ReportRow> order, Consumer<ReportRow> action) {
            source.forEach(translate(order), row -> action.accept(ReportRow.of(columns, row)));
        }

        private @Nullable Order<T> translate(@Nullable Order<ReportRow> order) {
            return order == null
                    ? null
                    : new Order<>(
                            order.key(),
                            CommandListings.pick(columns, order.key()).comparator(),
                            order.descending());
        }
    }
}
