package hhda.report.runoff;

import static hhda.store.schema.Tables.SPAN;

import hhda.market.DateRange;
import hhda.market.ParticipantId;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL that counts our appointments, for one Supplier or for all. */
final class RunOffStore {
    private final SqlSession sql;
    private final Condition spans;

    /** The Suppliers and Metering Systems that we serve on any day of a month, and the Metering Systems on its last. */
    record MonthCounts(YearMonth month, int suppliers, int systems, int systemsAtEnd) {}

    RunOffStore(SqlSession sql, Optional<String> supplier) {
        this.sql = sql;
        this.spans = SPAN.RETIRED.isNull().and(supplier.map(SPAN.SUPPLIER::eq).orElse(DSL.noCondition()));
    }

    /** Each Supplier's days with us, as ranges that may overlap: for each end date, from the earliest start that has it. */
    Map<ParticipantId, List<DateRange>> daysBySupplier() {
        return sql.dsl()
                .select(SPAN.SUPPLIER, DSL.min(SPAN.FROM_DAY), SPAN.TO_DAY)
                .from(SPAN)
                .where(spans)
                .groupBy(SPAN.SUPPLIER, SPAN.TO_DAY)
                .orderBy(SPAN.SUPPLIER)
                .fetchGroups(row -> new ParticipantId(row.value1()), row -> DateRange.of(row.value2(), row.value3()));
    }

    Map<ParticipantId, Integer> systemsOn(LocalDate day) {
        return systemsBySupplier(overlapping(day, day));
    }

    Map<ParticipantId, Integer> systemsWithNoEnd() {
        return systemsBySupplier(SPAN.TO_DAY.isNull());
    }

    private Map<ParticipantId, Integer> systemsBySupplier(Condition condition) {
        return sql.dsl()
                .select(SPAN.SUPPLIER, DSL.count())
                .from(SPAN)
                .where(spans, condition)
                .groupBy(SPAN.SUPPLIER)
                .fetchMap(row -> new ParticipantId(row.value1()), row -> row.value2());
    }

    /** The latest day on which an appointment starts, changes or ends. */
    Optional<LocalDate> lastChange() {
        return sql.dsl()
                .select(DSL.max(DSL.coalesce(SPAN.TO_DAY, SPAN.FROM_DAY)))
                .from(SPAN)
                .where(spans)
                .fetchOptional(row -> row.value1());
    }

    MonthCounts count(YearMonth month) {
        LocalDate last = month.atEndOfMonth();
        return sql.dsl()
                .select(
                        DSL.countDistinct(SPAN.SUPPLIER),
                        DSL.countDistinct(SPAN.MPAN),
                        DSL.count().filterWhere(overlapping(last, last)))
                .from(SPAN)
                .where(spans, overlapping(month.atDay(1), last))
                .fetchSingle(row -> new MonthCounts(month, row.value1(), row.value2(), row.value3()));
    }

    private static Condition overlapping(LocalDate from, LocalDate to) {
        return SPAN.FROM_DAY.le(to).and(SPAN.TO_DAY.isNull().or(SPAN.TO_DAY.ge(from)));
    }
}
