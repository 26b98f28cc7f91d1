package hhda.aggregation.timetable;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_RELEASE;
import static hhda.store.schema.Tables.RUN_RESULT;
import static hhda.store.schema.Tables.RUN_TOTAL;
import static hhda.store.schema.Tables.SPAN;

import hhda.aggregation.RunBasis;
import hhda.aggregation.SentRun;
import hhda.consumption.ConsumptionStore;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.market.SettlementCode;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for what the timetable goes by: sent runs, appointments and how much data a day has. */
public final class TimetableStore {
    private static final String ENERGISED = "E";
    private static final PreparedSql SENT = PreparedSql.of(
            DSL.select(RUN.NUMBER, RUN.DAY, RUN.ADDED, RUN.EDITION, SqlSession.joined(RUN.CODE, RUN.GSP_GROUPS))
                    .from(RUN)
                    .join(RUN_RESULT)
                    .on(RUN_RESULT.RUN.eq(RUN.NUMBER))
                    .leftJoin(RUN_RELEASE)
                    .on(RUN_RELEASE.RUN.eq(RUN.NUMBER))
                    .where(RUN.IS_TRIAL.isFalse().or(RUN_RELEASE.RUN.isNotNull()))
                    .orderBy(DSL.coalesce(RUN_RELEASE.ADDED, RUN_RESULT.ADDED)));
    private final SqlSession sql;

    /** How many Metering Systems are appointed and energised for exactly these days. */
    record EnergisedSystems(DateRange days, int count) {}

    private record Coverage(SettlementCode code, List<GspGroup> gspGroups) {
        static Coverage parse(String joined) {
            String[] parts = SqlSession.parts(joined);
            return new Coverage(SettlementCode.valueOf(parts[0]), GspGroup.parseList(parts[1]));
        }
    }

    public TimetableStore(SqlSession sql) {
        this.sql = sql;
    }

    /** In the order that their files went. */
    public List<SentRun> sentRuns() {
        Map<String, Coverage> parsed = new HashMap<>();
        return sql.list(SENT, row -> {
            long number = row.getLong(4);
            Edition edition = row.wasNull() ? Edition.FIRST : Edition.numbered(number);
            Coverage coverage = parsed.computeIfAbsent(SqlSession.text(row, 5), Coverage::parse);
            return new SentRun(
                    row.getLong(1),
                    LocalDate.ofEpochDay(row.getLong(2)),
                    coverage.code(),
                    coverage.gspGroups(),
                    new RunBasis(row.getLong(3), edition));
        });
    }

    /** The GSP Groups that a day's runs must cover: those of our appointments, and those that were ever sent figures. */
    public Set<GspGroup> gspGroupsOn(LocalDate day, long knownAt) {
        Set<GspGroup> groups = new HashSet<>(sql.dsl()
                .selectDistinct(SPAN.GSP_GROUP)
                .from(SPAN)
                .where(covering(day), SqlSession.knownAt(SPAN.ADDED, SPAN.RETIRED, knownAt))
                .fetch(row -> new GspGroup(row.value1())));
        groups.addAll(sql.dsl()
                .selectDistinct(RUN_TOTAL.GSP_GROUP)
                .from(RUN)
                .join(RUN_TOTAL)
                .on(RUN_TOTAL.RUN.eq(RUN.NUMBER))
                .leftJoin(RUN_RELEASE)
                .on(RUN_RELEASE.RUN.eq(RUN.NUMBER))
                .where(
                        RUN.DAY.eq(day),
                        RUN.ADDED.le(knownAt),
                        RUN.IS_TRIAL.isFalse().or(RUN_RELEASE.RUN.isNotNull()))
                .fetch(row -> new GspGroup(row.value1())));
        return groups;
    }

    List<EnergisedSystems> energisedSystems() {
        return sql.dsl()
                .select(SPAN.FROM_DAY, SPAN.TO_DAY, DSL.count())
                .from(SPAN)
                .where(SPAN.RETIRED.isNull(), SPAN.STATUS.eq(ENERGISED))
                .groupBy(SPAN.FROM_DAY, SPAN.TO_DAY)
                .fetch(row -> new EnergisedSystems(DateRange.of(row.value1(), row.value2()), row.value3()));
    }

    /** It reads only the day's own rows, so a day with one stray row costs next to nothing. */
    int countEnergisedWithData(LocalDate day) {
        return sql.dsl()
                .select(DSL.countDistinct(CONSUMPTION.MPAN))
                .from(CONSUMPTION)
                .where(CONSUMPTION.DAY.eq(day), CONSUMPTION.ADDED.notIn(ConsumptionStore.withdrawnEntries(Ledger.NOW)))
                .andExists(DSL.selectOne()
                        .from(SPAN)
                        .where(
                                SPAN.MPAN.eq(CONSUMPTION.MPAN),
                                covering(day),
                                SPAN.RETIRED.isNull(),
                                SPAN.STATUS.eq(ENERGISED)))
                .fetchSingle()
                .value1();
    }

    private static Condition covering(LocalDate day) {
        return SPAN.FROM_DAY.le(day).and(SPAN.TO_DAY.isNull().or(SPAN.TO_DAY.ge(day)));
    }
}
