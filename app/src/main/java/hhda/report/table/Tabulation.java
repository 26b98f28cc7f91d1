package hhda.report.table;

import hhda.store.Listing;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A report's columns and rows.
 *
 * @param groups how many of the leading columns divide the rows into sections
 * @param scope a sentence on what the rows cover, or nothing
 */
public record Tabulation(List<Column<Cells>> columns, Listing<Cells> rows, int groups, String scope) {
    public static <T> Tabulation of(List<Column<T>> columns, Listing<T> rows) {
        return new Tabulation(Cells.columnsLike(columns), new Evaluated<>(columns, rows), 0, "");
    }

    public static <T> Tabulation of(List<Column<T>> columns, List<T> rows) {
        return of(columns, Listing.of(rows));
    }

    public Tabulation inSections(int leading) {
        return new Tabulation(columns, rows, leading, scope);
    }

    public Tabulation covering(String sentence) {
        return new Tabulation(columns, rows, groups, sentence);
    }

    private record Evaluated<T>(List<Column<T>> columns, Listing<T> source) implements Listing<Cells> {
        @Override
        public int count() {
            return source.count();
        }

        @Override
        public boolean sortsBy(String key) {
            return source.sortsBy(key);
        }

        @Override
        public List<Cells> page(@Nullable Order<Cells> order, int offset, int limit) {
            return source.page(translate(order), offset, limit).stream()
                    .map(row -> Cells.of(columns, row))
                    .toList();
        }

        @Override
        public void forEach(@Nullable Order<Cells> order, Consumer<Cells> action) {
            source.forEach(translate(order), row -> action.accept(Cells.of(columns, row)));
        }

        private @Nullable Order<T> translate(@Nullable Order<Cells> order) {
            return order == null
                    ? null
                    : new Order<>(
                            order.key(), Listings.pick(columns, order.key()).comparator(), order.descending());
        }
    }
}
