package hhda.aggregation.performance;

import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_RELEASE;
import static hhda.store.schema.Tables.RUN_RESULT;
import static hhda.store.schema.Tables.RUN_TOTAL;

import hhda.aggregation.ImportEnergy;
import hhda.aggregation.ImportKey;
import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunBasis;
import hhda.aggregation.SentRun;
import hhda.market.DateRange;
import hhda.market.Direction;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.market.ParticipantId;
import hhda.market.SettlementCode;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;

/** The SQL that finds sent runs by their days, and reads their import energy from their totals. */
public final class PerformanceStore {
    private static final Condition WAS_SENT = RUN.IS_TRIAL.isFalse().or(RUN_RELEASE.RUN.isNotNull());
    private static final PreparedSql IMPORT_TOTALS = PreparedSql.of(DSL.select(
                    SqlSession.joined(RUN_TOTAL.GSP_GROUP, RUN_TOTAL.SUPPLIER, RUN_TOTAL.COMPONENT_CLASS),
                    RUN_TOTAL.IS_ESTIMATED,
                    RUN_TOTAL.PERIODS)
            .from(RUN_TOTAL)
            .where(RUN_TOTAL.RUN.eq(0L), RUN_TOTAL.IS_EXPORT.isFalse(), RUN_TOTAL.IS_LOSS.isFalse()));

    private final SqlSession sql;

    private record Total(GspGroup gspGroup, ParticipantId supplier, int componentClass, ImportEnergy energy) {}

    public PerformanceStore(SqlSession sql) {
        this.sql = sql;
    }

    /** By day, and then in the order that their files went. A trial's go when it is released. */
    List<SentRun> sentRuns(DateRange days) {
        return sent(RUN.DAY.between(days.from(), days.to()))
                .orderBy(RUN.DAY, DSL.coalesce(RUN_RELEASE.ADDED, RUN_RESULT.ADDED))
                .fetch(PerformanceStore::sentRun);
    }

    /** A sent run of the latest day that has one with any of some codes. */
    public Optional<SentRun> latest(Set<SettlementCode> codes) {
        return sent(RUN.CODE.in(codes.stream().map(SettlementCode::name).toList()))
                .orderBy(RUN.DAY.desc())
                .limit(1)
                .fetchOptional(PerformanceStore::sentRun);
    }

    private SelectConditionStep<Record> sent(Condition which) {
        return sql.dsl()
                .select(RUN.fields())
                .from(RUN)
                .join(RUN_RESULT)
                .on(RUN_RESULT.RUN.eq(RUN.NUMBER))
                .leftJoin(RUN_RELEASE)
                .on(RUN_RELEASE.RUN.eq(RUN.NUMBER))
                .where(which, WAS_SENT);
    }

    private static SentRun sentRun(Record row) {
        Long edition = row.get(RUN.EDITION);
        return new SentRun(
                row.get(RUN.NUMBER),
                row.get(RUN.DAY),
                SettlementCode.valueOf(row.get(RUN.CODE)),
                GspGroup.parseList(row.get(RUN.GSP_GROUPS)),
                new RunBasis(row.get(RUN.ADDED), edition == null ? Edition.FIRST : Edition.numbered(edition)));
    }

    /** With no collectors. Empty if two measurement classes shared a component class, since the totals cannot tell them apart. */
    Optional<Map<ImportKey, ImportEnergy>> importsFromTotals(SentRun run) {
        Map<Integer, Set<String>> measurementClasses = measurementClasses(run);
        Map<ImportKey, ImportEnergy> imports = new HashMap<>();
        for (Total total : sql.list(IMPORT_TOTALS, PerformanceStore::total, run.number())) {
            Set<String> candidates = measurementClasses.getOrDefault(total.componentClass(), Set.of());
            if (candidates.size() != 1) {
                return Optional.empty();
            }
            imports.merge(
                    new ImportKey(
                            total.gspGroup(),
                            total.supplier(),
                            null,
                            candidates.iterator().next()),
                    total.energy(),
                    ImportEnergy::plus);
        }
        return Optional.of(imports);
    }

    private static Total total(ResultSet row) throws SQLException {
        String[] parts = SqlSession.parts(SqlSession.text(row, 1));
        long wh = PeriodSums.unpack(row.getBytes(3)).totalMilliWh() / 1000;
        return new Total(
                new GspGroup(parts[0]),
                new ParticipantId(parts[1]),
                Integer.parseInt(parts[2]),
                ImportEnergy.of(wh, row.getBoolean(2)));
    }

    /** The measurement classes whose import went to each component class, by the standing data that the run had. */
    private Map<Integer, Set<String>> measurementClasses(SentRun run) {
        Map<Integer, Set<String>> classes = new HashMap<>();
        for (StandingRow row : new StandingStore(sql, run.basis().knownAt()).all(StandingKind.COMPONENT_CLASS)) {
            if (row.dates().contains(run.day())
                    && row.get(StandingColumn.QUANTITY).equals(Direction.IMPORT.quantity())) {
                for (StandingColumn column : List.of(StandingColumn.ACTUAL, StandingColumn.ESTIMATED)) {
                    classes.computeIfAbsent(Integer.valueOf(row.get(column)), first -> new HashSet<>())
                            .add(row.get(StandingColumn.MEASUREMENT_CLASS));
                }
            }
        }
        return classes;
    }
}
