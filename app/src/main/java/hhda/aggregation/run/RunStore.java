package hhda.aggregation.run;

import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_EXCEPTION;
import static hhda.store.schema.Tables.RUN_RELEASE;
import static hhda.store.schema.Tables.RUN_RESULT;
import static hhda.store.schema.Tables.RUN_TOTAL;
import static hhda.store.schema.Tables.RUN_WARNING;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.ExceptionType;
import hhda.aggregation.PeriodSums;
import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunCounts;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunTotal;
import hhda.aggregation.RunWarning;
import hhda.market.BmUnit;
import hhda.market.Direction;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.paging.PagedQuery;
import hhda.store.Database;
import hhda.store.PreparedSql;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SelectOnConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for runs and their results. */
public final class RunStore {
    private static final PreparedSql INSERT_TOTAL = PreparedSql.insert(RUN_TOTAL);
    private static final PreparedSql INSERT_EXCEPTION = PreparedSql.insert(RUN_EXCEPTION);
    private static final PreparedSql INSERT_WARNING = PreparedSql.insert(RUN_WARNING);

    private final SqlSession sql;

    public RunStore(SqlSession sql) {
        this.sql = sql;
    }

    long nextNumber() {
        return sql.next(RUN.NUMBER);
    }

    void add(Run run) {
        sql.execute(
                PreparedSql.insert(RUN),
                run.number(),
                run.scope().day().date(),
                run.scope().code(),
                run.scope().gspGroups().stream().map(GspGroup::text).collect(Collectors.joining(",")),
                run.trial(),
                run.started(),
                run.user(),
                run.knownAt(),
                run.edition().number());
    }

    void complete(long run, RunAccumulator accumulator, List<RunWarning> warnings, long entry) {
        RunCounts counts = accumulator.counts();
        sql.execute(
                PreparedSql.insert(RUN_RESULT),
                run,
                counts.settled(),
                counts.defaulted(),
                counts.deEnergised(),
                counts.excluded(),
                counts.exceptions(),
                counts.defaultWh(),
                entry);
        for (RunTotal total : accumulator.totals()) {
            RunTotal.Key key = total.key();
            sql.execute(
                    INSERT_TOTAL,
                    run,
                    key.gspGroup(),
                    key.supplier(),
                    key.bmUnit(),
                    key.componentClass(),
                    Objects.toString(key.lossClass(), null),
                    key.direction() == Direction.EXPORT,
                    key.estimated(),
                    key.loss(),
                    total.series().pack(),
                    entry);
        }
        new RunImportStore(sql).add(run, accumulator.imports(), entry);
        int position = 0;
        for (ExceptionRecord each : accumulator.exceptions()) {
            sql.execute(
                    INSERT_EXCEPTION,
                    run,
                    position++,
                    each.mpan().core(),
                    each.check(),
                    each.collector(),
                    each.supplier(),
                    each.other(),
                    each.gspGroup(),
                    entry);
        }
        position = 0;
        for (RunWarning each : warnings) {
            Mpan mpan = each.mpan();
            sql.execute(INSERT_WARNING, run, position++, mpan == null ? null : mpan.core(), each.message(), entry);
        }
    }

    void release(long run, long entry) {
        sql.execute(PreparedSql.insert(RUN_RELEASE), run, entry, Edition.LATEST.number());
    }

    /** The entry at which a run's files went out, and the edition that was then the latest. A trial's go at its release. */
    public RunBasis sending(Run run) {
        return sql.dsl()
                .select(RUN_RESULT.ADDED, RUN_RELEASE.ADDED, RUN_RELEASE.EDITION)
                .from(RUN_RESULT)
                .leftJoin(RUN_RELEASE)
                .on(RUN_RELEASE.RUN.eq(RUN_RESULT.RUN))
                .where(RUN_RESULT.RUN.eq(run.number()))
                .fetchSingle(row -> row.value2() == null
                        ? new RunBasis(row.value1(), run.edition())
                        : new RunBasis(row.value2(), edition(row.value3())));
    }

    /** Format 1 had no column for it. */
    private static Edition edition(@Nullable Long stored) {
        return stored == null ? Edition.FIRST : Edition.numbered(stored);
    }

    /** The runs of a day whose files went out, in the order that they went. */
    public List<Run> sentOn(LocalDate day) {
        return select(sql.dsl())
                .where(
                        RUN.DAY.eq(day),
                        RUN_RESULT.RUN.isNotNull(),
                        RUN.IS_TRIAL.isFalse().or(RUN_RELEASE.RUN.isNotNull()))
                .orderBy(DSL.coalesce(RUN_RELEASE.ADDED, RUN_RESULT.ADDED))
                .fetch(RunStore::run);
    }

    public Run get(long number) {
        return select(sql.dsl())
                .where(RUN.NUMBER.eq(number))
                .fetchOptional(RunStore::run)
                .orElseThrow(() -> new Refusal("There is no run " + number + "."));
    }

    public Run finished(long number) {
        Run run = get(number);
        if (run.counts() == null) {
            throw new Refusal("Run " + number + " never finished, so it has no figures.");
        }
        return run;
    }

    /** The runs whose files went out, oldest first. */
    List<Run> sent() {
        return select(sql.dsl())
                .where(RUN_RESULT.RUN.isNotNull(), RUN.IS_TRIAL.isFalse().or(RUN_RELEASE.RUN.isNotNull()))
                .orderBy(RUN.NUMBER)
                .fetch(RunStore::run);
    }

    public List<Run> ofDay(LocalDate day) {
        return select(sql.dsl()).where(RUN.DAY.eq(day)).orderBy(RUN.NUMBER).fetch(RunStore::run);
    }

    public List<RunTotal> totals(long run) {
        return sql
                .dsl()
                .select()
                .from(RUN_TOTAL)
                .where(RUN_TOTAL.RUN.eq(run))
                .fetch(row -> {
                    String lossClass = row.get(RUN_TOTAL.LOSS_CLASS);
                    return new RunTotal(
                            new RunTotal.Key(
                                    new GspGroup(row.get(RUN_TOTAL.GSP_GROUP)),
                                    new ParticipantId(row.get(RUN_TOTAL.SUPPLIER)),
                                    BmUnit.ofNullable(row.get(RUN_TOTAL.BM_UNIT)),
                                    row.get(RUN_TOTAL.COMPONENT_CLASS).intValue(),
                                    lossClass == null ? null : LossClassId.parse(lossClass),
                                    row.get(RUN_TOTAL.IS_EXPORT) ? Direction.EXPORT : Direction.IMPORT,
                                    row.get(RUN_TOTAL.IS_ESTIMATED),
                                    row.get(RUN_TOTAL.IS_LOSS)),
                            PeriodSums.unpack(row.get(RUN_TOTAL.PERIODS)));
                })
                .stream()
                .sorted(Comparator.comparing(RunTotal::key, RunTotal.Key.ORDER))
                .toList();
    }

    public static PagedQuery<Run> list(Database database) {
        return new SqlPagedQuery<>(
                database,
                RunStore::select,
                RunStore::run,
                List.of(RUN.NUMBER),
                Map.of("run", RUN.NUMBER, "date", RUN.DAY, "code", RUN.CODE, "exceptions", RUN_RESULT.EXCEPTIONS));
    }

    public static PagedQuery<ExceptionRecord> exceptions(Database database, long run) {
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.select().from(RUN_EXCEPTION).where(RUN_EXCEPTION.RUN.eq(run)),
                row -> new ExceptionRecord(
                        new Mpan(row.get(RUN_EXCEPTION.MPAN)),
                        ExceptionType.valueOf(row.get(RUN_EXCEPTION.CHECK_NAME)),
                        ParticipantId.ofNullable(row.get(RUN_EXCEPTION.COLLECTOR)),
                        ParticipantId.ofNullable(row.get(RUN_EXCEPTION.SUPPLIER)),
                        ParticipantId.ofNullable(row.get(RUN_EXCEPTION.OTHER)),
                        GspGroup.ofNullable(row.get(RUN_EXCEPTION.GSP_GROUP))),
                List.of(RUN_EXCEPTION.MPAN, RUN_EXCEPTION.CHECK_NAME, RUN_EXCEPTION.POSITION),
                Map.of(
                        "mpan",
                        RUN_EXCEPTION.MPAN,
                        "check",
                        RUN_EXCEPTION.CHECK_NAME,
                        "collector",
                        RUN_EXCEPTION.COLLECTOR,
                        "supplier",
                        RUN_EXCEPTION.SUPPLIER,
                        "other",
                        RUN_EXCEPTION.OTHER,
                        "gspGroup",
                        RUN_EXCEPTION.GSP_GROUP));
    }

    public static PagedQuery<RunWarning> warnings(Database database, long run) {
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.select().from(RUN_WARNING).where(RUN_WARNING.RUN.eq(run)),
                row -> {
                    Long mpan = row.get(RUN_WARNING.MPAN);
                    return new RunWarning(mpan == null ? null : new Mpan(mpan), row.get(RUN_WARNING.MESSAGE));
                },
                List.of(RUN_WARNING.POSITION),
                Map.of("mpan", RUN_WARNING.MPAN));
    }

    private static SelectOnConditionStep<Record> select(DSLContext dsl) {
        return dsl.select()
                .from(RUN)
                .leftJoin(RUN_RESULT)
                .on(RUN_RESULT.RUN.eq(RUN.NUMBER))
                .leftJoin(RUN_RELEASE)
                .on(RUN_RELEASE.RUN.eq(RUN.NUMBER));
    }

    private static Run run(Record row) {

        return new Run(
                row.get(RUN.NUMBER),
                new RunScope(
                        new SettlementDay(row.get(RUN.DAY)),
                        SettlementCode.valueOf(row.get(RUN.CODE)),
                        GspGroup.parseList(row.get(RUN.GSP_GROUPS))),
                row.get(RUN.IS_TRIAL) && row.get(RUN_RELEASE.RUN) == null,
                row.get(RUN.STARTED_AT),
                row.get(RUN.USER),
                row.get(RUN.ADDED),
                edition(row.get(RUN.EDITION)),
                row.get(RUN_RESULT.RUN) == null
                        ? null
                        : new RunCounts(
                                row.get(RUN_RESULT.SETTLED).intValue(),
                                row.get(RUN_RESULT.DEFAULTED).intValue(),
                                row.get(RUN_RESULT.DE_ENERGISED).intValue(),
                                row.get(RUN_RESULT.EXCLUDED).intValue(),
                                row.get(RUN_RESULT.EXCEPTIONS).intValue(),
                                row.get(RUN_RESULT.DEFAULT_WH)));
    }
}
