package hhda.paging;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows that may be too many to hold: counted, paged and streamed on demand. */
public interface PagedQuery<T> {
    /** A column to sort by: by its key where the rows are in SQL, and by the comparator where they are in memory. */
    record Order<T>(String key, Comparator<T> comparator, boolean descending) {}

    int count();

    boolean sortsBy(String key);

    List<T> page(@Nullable Order<T> order, int offset, int limit);

    void forEach(@Nullable Order<T> order, Consumer<T> action);

    default List<T> all() {
        return page(null, 0, Integer.MAX_VALUE);
    }

    static <T> PagedQuery<T> of(List<T> rows) {
        return new InMemoryPagedQuery<>(List.copyOf(rows));
    }
}
