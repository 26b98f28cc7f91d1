package hhda.store;

import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Query;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A statement that jOOQ renders once and each connection compiles once, for work that repeats it per row. */
public record Prepared(String text) {
    public static Prepared of(Query query) {
        return new Prepared(DSL.using(SQLDialect.SQLITE).render(query));
    }

    /** An insert that takes a value for each of the table's columns, in their order. */
    public static Prepared insert(Table<?> table) {
        return of(DSL.insertInto(table, table.fields())
                .values(Stream.of(table.fields()).map(Prepared::slot).toList()));
    }

    /** Where a value for this column will be bound. */
    public static <T> Field<T> slot(Field<T> column) {
        return DSL.param(column);
    }
}
