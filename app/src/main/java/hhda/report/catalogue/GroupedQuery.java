package hhda.report.catalogue;

import hhda.paging.PagedQuery;
import hhda.report.table.Percentages;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import hhda.store.Database;
import hhda.store.SqlPagedQuery;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Some rows in SQL at the level of any set of their dimensions: counted, or listed group by group. */
record GroupedQuery(Database database, Table<?> rows, Condition where, List<GroupingField> groups) {
    /** A row for each group. With no groups there is one row, the total. */
    ReportTable counted(String key, String title, GroupingField mpan) {
        GroupingField count = count(key, title, DSL.count());
        GroupingField systems = count("systems", "Metering Systems", DSL.countDistinct(mpan.field()));
        Field<BigDecimal> whole = DSL.sum(DSL.count()).over().as("whole");
        List<GroupingField> shown =
                Stream.concat(groups.stream(), Stream.of(count, systems)).toList();
        List<ReportColumn<Record>> columns = new ArrayList<>(columns(shown));
        columns.add(ReportColumn.number(
                "share",
                "Share (%)",
                row -> Percentages.of(
                        row.get(count.field(), Long.class), row.get(whole).longValue())));
        PagedQuery<Record> counts = new SqlPagedQuery<Record>(
                database,
                dsl -> {
                    SelectConditionStep<Record> select =
                            dsl.select(fields(shown)).select(whole).from(rows).where(where);
                    return groups.isEmpty() ? select : select.groupBy(fields(groups));
                },
                row -> row,
                fields(groups),
                sortable(shown));
        return ReportTable.of(columns, counts).charted(() -> chart(counts, count));
    }

    /** The largest groups. One group alone has nothing to be compared with. */
    private Optional<ReportChart> chart(PagedQuery<Record> counts, GroupingField count) {
        PagedQuery.Order<Record> largestFirst =
                new PagedQuery.Order<>(count.column().key(), count.column().comparator(), true);
        List<ReportChart.Bar> bars = counts.page(largestFirst, 0, ReportChart.Bars.MOST + 1).stream()
                .map(row -> new ReportChart.Bar(nameOf(row), row.get(count.field(), BigDecimal.class)))
                .toList();
        if (bars.size() < 2) {
            return Optional.empty();
        }
        String title = count.column().title();
        if (bars.size() > ReportChart.Bars.MOST) {
            title += ": the largest " + ReportChart.Bars.MOST + " groups";
            bars = bars.subList(0, ReportChart.Bars.MOST);
        }
        return Optional.of(new ReportChart.Bars(title, bars.get(0).value(), bars));
    }

    private String nameOf(Record row) {
        return groups.stream()
                .map(GroupingField::column)
                .map(column -> column.value(row) == null ? "No " + column.title() : column.shown(row))
                .collect(Collectors.joining(", "));
    }

    /** Every row, those of a group together, with the groups' columns first and each group's size last. */
    ReportTable listed(List<GroupingField> details, List<Field<?>> unique) {
        List<GroupingField> shown = new ArrayList<>(groups);
        details.stream().filter(detail -> !groups.contains(detail)).forEach(shown::add);
        if (!groups.isEmpty()) {
            shown.add(count("inGroup", "In group", DSL.count().over(DSL.partitionBy(fields(groups)))));
        }
        return ReportTable.of(
                        columns(shown),
                        new SqlPagedQuery<Record>(
                                database,
                                dsl -> dsl.select(fields(shown)).from(rows).where(where),
                                row -> row,
                                Stream.concat(fields(groups).stream(), unique.stream())
                                        .toList(),
                                sortable(shown)))
                .inSections(groups.size());
    }

    private static GroupingField count(String key, String title, Field<Integer> field) {
        return GroupingField.of(key, title, field.as(key));
    }

    private static List<Field<?>> fields(List<GroupingField> dimensions) {
        return dimensions.stream().<Field<?>>map(GroupingField::field).toList();
    }

    private static List<ReportColumn<Record>> columns(List<GroupingField> dimensions) {
        return dimensions.stream().map(GroupingField::column).toList();
    }

    private static Map<String, Field<?>> sortable(List<GroupingField> dimensions) {
        return dimensions.stream()
                .collect(Collectors.toMap(each -> each.column().key(), GroupingField::field));
    }
}
