package hhda.paging;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A listing of rows already in hand. */
record InMemoryPagedQuery<T>(List<T> rows) implements PagedQuery<T> {
    @Override
    public int count() {
        return rows.size();
    }

    @Override
    public boolean sortsBy(String key) {
        return true;
    }

    @Override
    public List<T> page(@Nullable Order<T> order, int offset, int limit) {
        return sorted(order).skip(offset).limit(limit).toList();
    }

    @Override
    public void forEach(@Nullable Order<T> order, Consumer<T> action) {
        sorted(order).forEach(action);
    }

    private Stream<T> sorted(@Nullable Order<T> order) {
        return order == null
                ? rows.stream()
                : rows.stream().sorted(order.descending() ? order.comparator().reversed() : order.comparator());
    }
}
