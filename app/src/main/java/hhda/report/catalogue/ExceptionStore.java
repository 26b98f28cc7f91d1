package hhda.report.catalogue;

import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_EXCEPTION;

import hhda.aggregation.Check;
import hhda.aggregation.Run;
import hhda.market.Words;
import hhda.report.table.Coded;
import java.util.List;
import java.util.Locale;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The SQL for runs' exceptions, as rows that can be broken down. */
final class ExceptionStore {
    private static final Field<String> CHECK = field("check_key", RUN_EXCEPTION.CHECK_NAME);

    static final Dimension RUN_NUMBER = Dimension.of("run", "Run", field("run", RUN.NUMBER));
    static final Dimension DAY = Dimension.of("date", "Settlement Day", field("day", RUN.DAY));
    static final Dimension CODE = Dimension.of("code", "Code", field("code", RUN.CODE));
    static final Dimension MPAN = Dimension.of("mpan", "MPAN", field("mpan", RUN.CODE));
    static final Dimension TYPE = Dimension.of("check", "Exception type", CHECK)
            .groupedAs("type")
            .showing(row ->
                    name(Check.valueOf(row.get(CHECK).toUpperCase(Locale.ROOT).replace('-', '_'))));
    static final Dimension SUPPLIER = Dimension.of("supplier", "Supplier", field("supplier", RUN_EXCEPTION.SUPPLIER));
    static final Dimension GSP_GROUP = Dimension.of(
                    "gspGroup", "GSP Group", field("gsp_group", RUN_EXCEPTION.GSP_GROUP))
            .groupedAs("gsp");
    static final Dimension COLLECTOR =
            Dimension.of("collector", "Collector", field("collector", RUN_EXCEPTION.COLLECTOR));
    static final Dimension OTHER = Dimension.of("other", "Wrong party", field("other", RUN_EXCEPTION.OTHER));

    /** An order in which no two of a run's exceptions tie. */
    static final List<Field<?>> ORDER = List.of(MPAN.field(), field("position", RUN_EXCEPTION.POSITION));

    private ExceptionStore() {}

    private static <T> Field<T> field(String name, Field<T> like) {
        return DSL.field(DSL.name("raised", name), like.getDataType());
    }

    static Coded name(Check check) {
        return new Coded(Words.key(check), check.title());
    }

    static Table<?> of(List<Run> runs) {
        // Where we are not appointed no collector is registered, and the one to take it up with is the one who sent.
        Field<String> collector = DSL.coalesce(
                RUN_EXCEPTION.COLLECTOR,
                DSL.when(RUN_EXCEPTION.CHECK_NAME.eq(Check.NOT_EXPECTED.name()), RUN_EXCEPTION.OTHER));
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
