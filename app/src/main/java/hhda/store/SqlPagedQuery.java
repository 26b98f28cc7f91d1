package hhda.store;

import hhda.paging.PagedQuery;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectFinalStep;
import org.jooq.SelectQuery;
import org.jspecify.annotations.Nullable;

/**
 * A listing that is counted, sorted and paged in SQL.
 *
 * @param natural the order when none is asked for; it is unique, so that pages neither skip nor repeat a row
 * @param sortable the field behind each column key that can be sorted by
 */
public record SqlPagedQuery<T>(
        Database database,
        Function<DSLContext, SelectFinalStep<? extends Record>> query,
        Function<Record, T> mapper,
        List<? extends Field<?>> natural,
        Map<String, ? extends Field<?>> sortable)
        implements PagedQuery<T> {
    @Override
    public int count() {
        return database.read(sql -> sql.dsl().fetchCount(query.apply(sql.dsl())));
    }

    @Override
    public boolean sortsBy(String key) {
        return sortable.containsKey(key);
    }

    @Override
    public List<T> page(@Nullable Order<T> order, int offset, int limit) {
        return database.read(sql -> {
            SelectQuery<? extends Record> select = ordered(sql, order);
            select.addLimit(offset, limit);
            return select.fetch(mapper::apply);
        });
    }

    @Override
    public void forEach(@Nullable Order<T> order, Consumer<T> action) {
        database.scan(sql -> {
            try (Cursor<? extends Record> rows = ordered(sql, order).fetchLazy()) {
                rows.forEach(row -> action.accept(mapper.apply(row)));
            }
        });
    }

    private SelectQuery<? extends Record> ordered(SqlSession sql, @Nullable Order<T> order) {
        SelectQuery<? extends Record> select = query.apply(sql.dsl()).getQuery();
        Set<Field<?>> fields = new LinkedHashSet<>();
        if (order != null && sortable.containsKey(order.key())) {
            fields.add(sortable.get(order.key()));
        }
        fields.addAll(natural);
        fields.forEach(field -> select.addOrderBy(order != null && order.descending() ? field.desc() : field.asc()));
        return select;
    }
}
