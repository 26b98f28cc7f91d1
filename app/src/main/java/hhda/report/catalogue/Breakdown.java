package hhda.report.catalogue;

import hhda.report.table.Column;
import hhda.report.table.Percent;
import hhda.report.table.Tabulation;
import hhda.store.Database;
import hhda.store.SqlListing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Some rows in SQL at the level of any set of their dimensions: counted, or listed group by group. */
record Breakdown(Database database, Table<?> rows, Condition where, List<Dimension> groups) {
    /** A row for each group. With no groups there is one row, the total. */
    Tabulation counted(String key, String title, Dimension mpan) {
        Dimension count = count(key, title, DSL.count());
        Dimension systems = count("systems", "Metering Systems", DSL.countDistinct(mpan.field()));
        Field<BigDecimal> whole = DSL.sum(DSL.count()).over().as("whole");
        List<Dimension> shown =
                Stream.concat(groups.stream(), Stream.of(count, systems)).toList();
        List<Column<Record>> columns = new ArrayList<>(columns(shown));
        columns.add(Column.number(
                "share",
                "Share (%)",
                row -> Percent.of(
                        row.get(count.field(), Long.class), row.get(whole).longValue())));
        return Tabulation.of(
                columns,
                new SqlListing<Record>(
                        database,
                        dsl -> {
                            SelectConditionStep<Record> select = dsl.select(fields(shown))
                                    .select(whole)
                                    .from(rows)
                                    .where(where);
                            return groups.isEmpty() ? select : select.groupBy(fields(groups));
                        },
                        row -> row,
                        fields(groups),
                        sortable(shown)));
    }

    /** Every row, those of a group together, with the groups' columns first and each group's size last. */
    Tabulation listed(List<Dimension> details, List<Field<?>> unique) {
        List<Dimension> shown = new ArrayList<>(groups);
        details.stream().filter(detail -> !groups.contains(detail)).forEach(shown::add);
        if (!groups.isEmpty()) {
            shown.add(count("inGroup", "In group", DSL.count().over(DSL.partitionBy(fields(groups)))));
        }
        return Tabulation.of(
                        columns(shown),
                        new SqlListing<Record>(
                                database,
                                dsl -> dsl.select(fields(shown)).from(rows).where(where),
                                row -> row,
                                Stream.concat(fields(groups).stream(), unique.stream())
                                        .toList(),
                                sortable(shown)))
                .inSections(groups.size());
    }

    private static Dimension count(String key, String title, Field<Integer> field) {
        return Dimension.of(key, title, field.as(key));
    }

    private static List<Field<?>> fields(List<Dimension> dimensions) {
        return dimensions.stream().<Field<?>>map(Dimension::field).toList();
    }

    private static List<Column<Record>> columns(List<Dimension> dimensions) {
        return dimensions.stream().map(Dimension::column).toList();
    }

    private static Map<String, Field<?>> sortable(List<Dimension> dimensions) {
        return dimensions.stream()
                .collect(Collectors.toMap(each -> each.column().key(), Dimension::field));
    }
}
