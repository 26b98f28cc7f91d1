package hhda.report.catalogue;

import hhda.report.ReportFilter;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReportColumn;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;

/** A field of some rows in SQL, with its column and the name by which it is grouped. */
record GroupingField(KeyedLabel name, Field<?> field, ReportColumn<Record> column) {
    static GroupingField of(String key, String title, Field<?> field) {
        return new GroupingField(
                new KeyedLabel(key, title),
                field,
                new ReportColumn<>(key, title, Number.class.isAssignableFrom(field.getType()), row -> row.get(field)));
    }

    GroupingField groupedAs(String key) {
        return new GroupingField(new KeyedLabel(key, name.title()), field, column);
    }

    GroupingField showing(ReportColumn.Getter<Record> getter) {
        return new GroupingField(name, field, new ReportColumn<>(column.key(), column.title(), false, getter));
    }

    static ReportFilter grouping(List<GroupingField> offered, String initial) {
        return ReportFilter.groups(offered.stream().map(GroupingField::name).toList(), initial);
    }

    /** Lets through the rows that have one of some values, or all rows if there are none. */
    Condition among(List<String> values) {
        return values.isEmpty() ? DSL.noCondition() : field.coerce(String.class).in(values);
    }
}
