package hhda.report.catalogue;

import hhda.report.Criterion;
import hhda.report.table.Coded;
import hhda.report.table.Column;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;

/** A field of some rows in SQL, with its column and the name by which it is grouped. */
record Dimension(Coded name, Field<?> field, Column<Record> column) {
    static Dimension of(String key, String title, Field<?> field) {
        return new Dimension(
                new Coded(key, title),
                field,
                new Column<>(key, title, Number.class.isAssignableFrom(field.getType()), row -> row.get(field)));
    }

    Dimension groupedAs(String key) {
        return new Dimension(new Coded(key, name.title()), field, column);
    }

    Dimension showing(Column.Getter<Record> getter) {
        return new Dimension(name, field, new Column<>(column.key(), column.title(), false, getter));
    }

    static Criterion grouping(List<Dimension> offered, String initial) {
        return Criterion.groups(offered.stream().map(Dimension::name).toList(), initial);
    }

    /** Lets through the rows that have one of some values, or all rows if there are none. */
    Condition among(List<String> values) {
        return values.isEmpty() ? DSL.noCondition() : field.coerce(String.class).in(values);
    }
}
