package hhda.registration.store;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.REASON_RESOLUTION;

import hhda.paging.PagedQuery;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.FailureCode;
import hhda.registration.problem.FilterChoices;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.LoggedReason;
import hhda.registration.problem.ReasonGroup;
import hhda.registration.rules.FailureReason;
import hhda.registration.rules.RuleBreach;
import hhda.store.Database;
import hhda.store.PreparedSql;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for reasons for failure. Each attempt has its own, so earlier ones stay on record. */
public final class FailureReasonStore {
    private static final PreparedSql INSERT = PreparedSql.insert(FAILURE_REASON);
    private static final PreparedSql INSERT_RESOLUTION = PreparedSql.insert(REASON_RESOLUTION);

    private final SqlSession sql;

    public FailureReasonStore(SqlSession sql) {
        this.sql = sql;
    }

    public void add(long instruction, @Nullable String mpan, FailureReason reason, FailureCode code, long entry) {
        Relationship at = reason.relationship();
        sql.execute(
                INSERT,
                null,
                instruction,
                mpan,
                reason.breach().id(),
                code.text(),
                reason.sentence(),
                at == null ? null : at.encode(),
                entry);
    }

    public void resolve(long reason, LoggedReason.Resolution resolution, long entry) {
        sql.retire(
                REASON_RESOLUTION, entry, REASON_RESOLUTION.REASON_ID.eq(reason), REASON_RESOLUTION.RETIRED.isNull());
        sql.execute(INSERT_RESOLUTION, reason, resolution, entry, null);
    }

    /** The reasons of an instruction's latest attempt. */
    public List<LoggedReason> of(long instruction) {
        return select(sql.dsl(), instruction).orderBy(FAILURE_REASON.ID).fetch(FailureReasonStore::reason);
    }

    public static PagedQuery<LoggedReason> list(Database database, long instruction) {
        return new SqlPagedQuery<>(
                database,
                dsl -> select(dsl, instruction),
                FailureReasonStore::reason,
                List.of(FAILURE_REASON.ID),
                Map.of("code", FAILURE_REASON.CODE, "mpan", FAILURE_REASON.MPAN));
    }

    public List<ReasonGroup> groups(InstructionFilter filter) {
        Field<Integer> count = DSL.countDistinct(INSTRUCTION.ID);
        return sql.dsl()
                .select(FAILURE_REASON.RULE, DSL.min(FAILURE_REASON.CODE), count)
                .from(INSTRUCTION)
                .join(INSTRUCTION_STATE)
                .on(InstructionStore.joined())
                .join(FAILURE_REASON)
                .on(InstructionStore.ofLatestAttempt())
                .where(InstructionConditions.of(filter))
                .groupBy(FAILURE_REASON.RULE)
                .orderBy(count.desc(), FAILURE_REASON.RULE)
                .fetch(row ->
                        new ReasonGroup(RuleBreach.parse(row.value1()), new FailureCode(row.value2()), row.value3()));
    }

    public FilterChoices choices(InstructionFilter filter) {
        Function<Field<String>, List<String>> values = field -> sql.dsl()
                .selectDistinct(field)
                .from(INSTRUCTION)
                .join(INSTRUCTION_STATE)
                .on(InstructionStore.joined())
                .where(InstructionConditions.of(filter), field.isNotNull())
                .orderBy(field)
                .fetch(field);
        return new FilterChoices(
                values.apply(INSTRUCTION.SOURCE),
                values.apply(INSTRUCTION.TYPE_CODE),
                values.apply(INSTRUCTION_STATE.SUPPLIER),
                values.apply(INSTRUCTION_STATE.GSP_GROUP));
    }

    private static SelectConditionStep<Record> select(DSLContext dsl, long instruction) {
        return dsl.select(FAILURE_REASON.fields())
                .select(REASON_RESOLUTION.RESOLUTION)
                .from(INSTRUCTION)
                .join(INSTRUCTION_STATE)
                .on(InstructionStore.joined())
                .join(FAILURE_REASON)
                .on(InstructionStore.ofLatestAttempt())
                .leftJoin(REASON_RESOLUTION)
                .on(REASON_RESOLUTION.REASON_ID.eq(FAILURE_REASON.ID), REASON_RESOLUTION.RETIRED.isNull())
                .where(INSTRUCTION.ID.eq(instruction));
    }

    private static LoggedReason reason(Record row) {
        String relationship = row.get(FAILURE_REASON.RELATIONSHIP);
        String resolution = row.get(REASON_RESOLUTION.RESOLUTION);
        return new LoggedReason(
                row.get(FAILURE_REASON.ID),
                row.get(FAILURE_REASON.INSTRUCTION_ID),
                row.get(FAILURE_REASON.MPAN),
                new FailureReason(
                        RuleBreach.parse(row.get(FAILURE_REASON.RULE)),
                        row.get(FAILURE_REASON.SENTENCE),
                        relationship == null ? null : Relationship.decode(relationship)),
                new FailureCode(row.get(FAILURE_REASON.CODE)),
                resolution == null ? LoggedReason.Resolution.THEIRS : LoggedReason.Resolution.valueOf(resolution));
    }
}
