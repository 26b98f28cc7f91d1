package hhda.store;

import java.util.Objects;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Query;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.UpdateConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * A statement that jOOQ renders once and each connection compiles once, for work that repeats it per row.
 *
 * @param sealed the table whose facts it adds or retires, if it does
 */
public record PreparedSql(String text, @Nullable FactTable sealed) {
    private static final DSLContext SQLITE = DSL.using(SQLDialect.SQLITE);

    public static PreparedSql of(Query query) {
        return new PreparedSql(SQLITE.render(query), null);
    }

    /** An insert that takes a value for each of the table's columns, in their order. A null id takes the next. */
    public static PreparedSql insert(Table<?> table) {
        return new PreparedSql(copy(table).text(), FactTable.of(table));
    }

    /** The same for rows that are no new facts, and so are not sealed. */
    public static PreparedSql copy(Table<?> table) {
        return of(DSL.insertInto(table, table.fields())
                .values(Stream.of(table.fields()).map(PreparedSql::slot).toList()));
    }

    /** Retires the rows that a condition picks. Reading them first is several times quicker than SQLite's RETURNING. */
    public record Retirement(PreparedSql read, PreparedSql update) {}

    public static Retirement retire(Table<?> table, Condition... which) {
        return new Retirement(
                new PreparedSql(
                        SQLITE.render(DSL.select(table.fields()).from(table).where(which)), FactTable.of(table)),
                of(retiring(table, 0, which)));
    }

    static UpdateConditionStep<?> retiring(Table<?> table, long entry, Condition... which) {
        return SQLITE.update(table)
                .set(Objects.requireNonNull(table.field("retired", Long.class)), entry)
                .where(which);
    }

    /** Where a value for this column will be bound. */
    public static <T> Field<T> slot(Field<T> column) {
        return DSL.param(column);
    }
}
