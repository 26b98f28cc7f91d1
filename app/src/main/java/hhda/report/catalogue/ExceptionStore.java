package hhda.report.catalogue;

import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_EXCEPTION;

import hhda.aggregation.ExceptionType;
import hhda.aggregation.Run;
import hhda.market.Words;
import hhda.report.table.KeyedLabel;
import java.util.List;
import java.util.Locale;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The SQL for runs' exceptions, as rows that can be broken down. */
final class ExceptionStore {
    private static final Field<String> CHECK = field("check_key", RUN_EXCEPTION.CHECK_NAME);

    static final GroupingField RUN_NUMBER = GroupingField.of("run", "Run", field("run", RUN.NUMBER));
    static final GroupingField DAY = GroupingField.of("date", "Settlement Day", field("day", RUN.DAY));
    static final GroupingField CODE = GroupingField.of("code", "Code", field("code", RUN.CODE));
    static final GroupingField MPAN = GroupingField.of("mpan", "MPAN", field("mpan", RUN.CODE));
    static final GroupingField TYPE = GroupingField.of("check", "Exception type", CHECK)
            .groupedAs("type")
            .showing(row -> name(ExceptionType.valueOf(
                    row.get(CHECK).toUpperCase(Locale.ROOT).replace('-', '_'))));
    static final GroupingField SUPPLIER =
            GroupingField.of("supplier", "Supplier", field("supplier", RUN_EXCEPTION.SUPPLIER));
    static final GroupingField GSP_GROUP = GroupingField.of(
                    "gspGroup", "GSP Group", field("gsp_group", RUN_EXCEPTION.GSP_GROUP))
            .groupedAs("gsp");
    static final GroupingField COLLECTOR =
            GroupingField.of("collector", "Collector", field("collector", RUN_EXCEPTION.COLLECTOR));
    static final GroupingField OTHER = GroupingField.of("other", "Wrong party", field("other", RUN_EXCEPTION.OTHER));

    /** An order in which no two of a run's exceptions tie. */
    static final List<Field<?>> ORDER = List.of(MPAN.field(), field("position", RUN_EXCEPTION.POSITION));

    private ExceptionStore() {}

    private static <T> Field<T> field(String name, Field<T> like) {
        return DSL.field(DSL.name("raised", name), like.getDataType());
    }

    static KeyedLabel name(ExceptionType check) {
        return new KeyedLabel(Words.key(check), check.title());
    }

    static Table<?> of(List<Run> runs) {
        // Where we are not appointed no collector is registered, and the one to take it up with is the one who sent.
        Field<String> collector = DSL.coalesce(
                RUN_EXCEPTION.COLLECTOR,
                DSL.when(RUN_EXCEPTION.CHECK_NAME.eq(ExceptionType.NOT_EXPECTED.name()), RUN_EXCEPTION.OTHER));
        return DSL.select(
                        RUN_EXCEPTION.RUN,
                        RUN_EXCEPTION.POSITION,
                        RUN.DAY,
                        RUN.CODE,
                        RUN_EXCEPTION.MPAN.cast(String.class).as("mpan"),
                        DSL.replace(DSL.lower(RUN_EXCEPTION.CHECK_NAME), "_", "-")
                                .as("check_key"),
                        RUN_EXCEPTION.SUPPLIER,
                        RUN_EXCEPTION.GSP_GROUP,
                        collector.as("collector"),
                        RUN_EXCEPTION.OTHER)
                .from(RUN_EXCEPTION)
                .join(RUN)
                .on(RUN.NUMBER.eq(RUN_EXCEPTION.RUN))
                .where(RUN_EXCEPTION.RUN.in(
                        runs.stream().map(run -> DSL.inline(run.number())).toList()))
                .asTable("raised");
    }
}
