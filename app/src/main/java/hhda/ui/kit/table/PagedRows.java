package hhda.ui.kit.table;

import hhda.paging.PagedQuery;
import hhda.ui.kit.BackgroundWorker;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A listing's rows, read a page at a time as they scroll into view. Only the pages last used are kept. */
final class PagedRows<T> {
    private static final int SIZE = 200;
    private static final int KEPT = 40;

    final PagedQuery<T> listing;
    final PagedQuery.@Nullable Order<T> order;
    final int count;
    private final Map<Integer, List<T>> loaded = new LinkedHashMap<>(KEPT, 0.75f, true);
    private final Set<Integer> requested = new HashSet<>();

    /** Reads the count, the first page, and the page around a row. Call it off the JavaFX thread. */
    PagedRows(PagedQuery<T> listing, PagedQuery.@Nullable Order<T> order, int around) {
        this.listing = listing;
        this.order = order;
        this.count = listing.count();
        IntStream.of(0, Math.max(0, around) / SIZE).distinct().forEach(page -> loaded.put(page, read(page)));
    }

    private List<T> read(int page) {
        return listing.page(order, page * SIZE, SIZE);
    }

    @Nullable
    T peek(int index) {
        List<T> page = index < 0 ? null : loaded.get(index / SIZE);
        return page == null || index % SIZE >= page.size() ? null : page.get(index % SIZE);
    }

    /** Has a row's page read if it is not here. */
    void want(int index, BackgroundWorker worker, Runnable arrived) {
        int page = index / SIZE;
        if (index >= 0 && !loaded.containsKey(page) && requested.add(page)) {
            worker.read(() -> read(page), rows -> {
                requested.remove(page);
                loaded.put(page, rows);
                if (loaded.size() > KEPT) {
                    loaded.remove(loaded.keySet().iterator().next());
                }
                arrived.run();
            });
        }
    }

    /** Where the first row in hand that passes a test is. */
    OptionalInt find(Predicate<T> test) {
        for (Map.Entry<Integer, List<T>> page : loaded.entrySet()) {
            for (int i = 0; i < page.getValue().size(); i++) {
                if (test.test(page.getValue().get(i))) {
                    return OptionalInt.of(page.getKey() * SIZE + i);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** A way to get the rows at some indexes: those on show if they are all in hand, else by reading. */
    Supplier<List<T>> at(List<Integer> indexes) {
        if (indexes.stream().allMatch(index -> peek(index) != null)) {
            List<T> inHand = indexes.stream()
                    .flatMap(index -> Stream.ofNullable(peek(index)))
                    .toList();
            return () -> inHand;
        }
        return () -> {
            int first = Collections.min(indexes);
            List<T> rows = listing.page(order, first, Collections.max(indexes) - first + 1);
            return indexes.stream()
                    .filter(index -> index - first < rows.size())
                    .map(index -> rows.get(index - first))
                    .toList();
        };
    }
}
