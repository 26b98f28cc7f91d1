package hhda.aggregation.cases;

import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_EXCEPTION;
import static hhda.store.schema.Tables.RUN_FINDING;
import static hhda.store.schema.Tables.RUN_RESULT;
import static hhda.store.schema.Tables.RUN_WARNING;

import hhda.aggregation.FindingType;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.market.SettlementDay;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for what completed runs, trials included, have found. */
final class RunDayStore {
    private final SqlSession sql;

    /** A Settlement Day that has been run. */
    record RunDay(LocalDate firstRunOn, long lastRun) {}

    RunDayStore(SqlSession sql) {
        this.sql = sql;
    }

    SortedMap<LocalDate, RunDay> days() {
        SortedMap<LocalDate, RunDay> days = new TreeMap<>();
        sql.dsl()
                .select(RUN.DAY, DSL.min(RUN.STARTED_AT), DSL.max(RUN.NUMBER))
                .from(RUN)
                .join(RUN_RESULT)
                .on(RUN_RESULT.RUN.eq(RUN.NUMBER))
                .groupBy(RUN.DAY)
                .forEach(row -> days.put(row.value1(), new RunDay(SettlementDay.dateAt(row.value2()), row.value3())));
        return days;
    }

    /** The Metering Systems of a run's exceptions and warnings, which include all that it excluded. */
    Set<Mpan> systemsNamedBy(long run) {
        return sql.dsl()
                .select(RUN_EXCEPTION.MPAN)
                .from(RUN_EXCEPTION)
                .where(RUN_EXCEPTION.RUN.eq(run))
                .union(DSL.select(RUN_WARNING.MPAN)
                        .from(RUN_WARNING)
                        .where(RUN_WARNING.RUN.eq(run), RUN_WARNING.MPAN.isNotNull()))
                .fetchSet(row -> new Mpan(row.value1()));
    }

    /** Gives each case that was found by the runs completed after a ledger entry, once for each set of parties. */
    void foundAfter(long entry, BiConsumer<CaseKey, CaseIndex.Finding> action) {
        Select<Record1<Long>> runs = DSL.select(RUN_RESULT.RUN).from(RUN_RESULT).where(RUN_RESULT.ADDED.gt(entry));
        sql.dsl()
                .select(
                        RUN_EXCEPTION.MPAN,
                        RUN_EXCEPTION.CHECK_NAME,
                        RUN_EXCEPTION.COLLECTOR,
                        RUN_EXCEPTION.SUPPLIER,
                        RUN_EXCEPTION.OTHER,
                        DSL.min(RUN.DAY),
                        DSL.max(RUN.DAY))
                .from(RUN)
                .crossJoin(RUN_EXCEPTION)
                .where(RUN.NUMBER.in(runs), RUN_EXCEPTION.RUN.eq(RUN.NUMBER))
                .groupBy(
                        RUN_EXCEPTION.MPAN,
                        RUN_EXCEPTION.CHECK_NAME,
                        RUN_EXCEPTION.COLLECTOR,
                        RUN_EXCEPTION.SUPPLIER,
                        RUN_EXCEPTION.OTHER)
                .forEach(row -> action.accept(
                        new CaseKey(new Mpan(row.value1()), CaseCheck.valueOf(row.value2())),
                        new CaseIndex.Finding(
                                new DateRange(row.value6(), row.value7()),
                                new CaseParties(id(row.value3()), id(row.value4()), id(row.value5())))));
        sql.dsl()
                .select(
                        RUN_FINDING.MPAN,
                        RUN_FINDING.COLLECTOR,
                        RUN_FINDING.SUPPLIER,
                        DSL.min(RUN.DAY),
                        DSL.max(RUN.DAY))
                .from(RUN)
                .crossJoin(RUN_FINDING)
                .where(
                        RUN.NUMBER.in(runs),
                        RUN_FINDING.RUN.eq(RUN.NUMBER),
                        RUN_FINDING.CHECK_NAME.eq(FindingType.EXCLUDED.name()))
                .groupBy(RUN_FINDING.MPAN, RUN_FINDING.COLLECTOR, RUN_FINDING.SUPPLIER)
                .forEach(row -> action.accept(
                        new CaseKey(new Mpan(row.value1()), CaseCheck.EXCLUDED),
                        new CaseIndex.Finding(
                                new DateRange(row.value4(), row.value5()),
                                new CaseParties(id(row.value2()), id(row.value3()), null))));
    }

    private static @Nullable ParticipantId id(@Nullable String text) {
        return text == null ? null : new ParticipantId(text);
    }
}
