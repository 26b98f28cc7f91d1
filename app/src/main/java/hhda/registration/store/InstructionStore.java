package hhda.registration.store;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_REMARK;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.REFRESH_FAILURE;

import hhda.exchange.sources.InstructionSource;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.registration.instruction.FailureCode;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionStatus;
import hhda.registration.instruction.InstructionType;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.InstructionRemark;
import hhda.registration.problem.RefreshFailure;
import hhda.store.Database;
import hhda.store.PreparedSql;
import hhda.store.SqlPagedQuery;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;

/** The SQL for instructions and their states. */
public final class InstructionStore {
    private static final PreparedSql INSERT = PreparedSql.insert(INSTRUCTION);
    private static final PreparedSql INSERT_STATE = PreparedSql.insert(INSTRUCTION_STATE);
    private static final PreparedSql INSERT_REMARK = PreparedSql.insert(INSTRUCTION_REMARK);
    private static final PreparedSql.Retirement RETIRE_STATE = PreparedSql.retire(
            INSTRUCTION_STATE, INSTRUCTION_STATE.INSTRUCTION_ID.eq(0L), INSTRUCTION_STATE.RETIRED.isNull());
    private static final PreparedSql FAILED = PreparedSql.of(DSL.select(INSTRUCTION.ID)
            .from(INSTRUCTION)
            .crossJoin(INSTRUCTION_STATE)
            .where(INSTRUCTION.MPAN.eq(""), joined(), isIn(InstructionState.FAILED)));
    private static final Field<String> CODES = DSL.field(DSL.select(DSL.groupConcat(FAILURE_REASON.CODE))
                    .from(FAILURE_REASON)
                    .where(ofLatestAttempt()))
            .as("codes");
    static final Field<Instant> FIRST_FAILED = firstFailed();

    private final SqlSession sql;

    public InstructionStore(SqlSession sql) {
        this.sql = sql;
    }

    static Condition joined() {
        return INSTRUCTION_STATE.INSTRUCTION_ID.eq(INSTRUCTION.ID).and(INSTRUCTION_STATE.RETIRED.isNull());
    }

    static Condition isIn(InstructionState... states) {
        return INSTRUCTION_STATE.STATE.in(
                Stream.of(states).map(state -> DSL.inline(state.name())).toList());
    }

    /** The reasons that stand: those of the latest attempt, less any for a Refresh Failure that has been cleared. */
    static Condition ofLatestAttempt() {
        return FAILURE_REASON
                .INSTRUCTION_ID
                .eq(INSTRUCTION.ID)
                .and(FAILURE_REASON.ADDED.eq(INSTRUCTION_STATE.ATTEMPT))
                .andNotExists(DSL.selectOne()
                        .from(REFRESH_FAILURE)
                        .where(
                                REFRESH_FAILURE.INSTRUCTION_ID.eq(INSTRUCTION.ID),
                                REFRESH_FAILURE.MPAN.eq(FAILURE_REASON.MPAN),
                                REFRESH_FAILURE.STATE.eq(DSL.inline(RefreshFailure.State.CLEARED.name()))));
    }

    private static Field<Instant> firstFailed() {
        hhda.store.schema.tables.InstructionState earlier = INSTRUCTION_STATE.as("earlier");
        return DSL.field(DSL.select(DSL.min(earlier.ATTEMPTED_AT))
                .from(earlier)
                .where(earlier.INSTRUCTION_ID.eq(INSTRUCTION.ID)));
    }

    public long nextId() {
        return sql.next(INSTRUCTION.ID);
    }

    public long lastNumber(Participant source) {
        return sql.dsl()
                .select(DSL.coalesce(DSL.max(INSTRUCTION.NUMBER), 0L))
                .from(INSTRUCTION)
                .where(INSTRUCTION.SOURCE.eq(source.toString()))
                .fetchSingle()
                .value1();
    }

    public long nextNumber(InstructionSource source) {
        return Math.max(source.firstInstruction(), lastNumber(source.participant()) + 1);
    }

    public void add(Instruction each, long entry) {
        sql.execute(
                INSERT,
                each.id(),
                each.file(),
                each.line(),
                each.source().toString(),
                each.number(),
                each.typeCode(),
                each.type(),
                each.mpan(),
                each.distributor(),
                each.significantDate(),
                entry);
        insert(each.id(), InstructionStatus.NEW, entry);
    }

    public void add(long instruction, InstructionRemark remark, long entry) {
        sql.execute(INSERT_REMARK, null, instruction, remark.mpan(), remark.text(), entry);
    }

    public void setStatus(long instruction, InstructionStatus status, long entry) {
        sql.retire(RETIRE_STATE, entry, instruction);
        insert(instruction, status, entry);
    }

    private void insert(long instruction, InstructionStatus status, long entry) {
        InstructionStatus.Attempt attempt = status.attempt();
        sql.execute(
                INSERT_STATE,
                instruction,
                status.state(),
                status.note(),
                attempt == null ? null : attempt.entry(),
                attempt == null ? null : attempt.time(),
                status.reprocess(),
                status.resend(),
                status.requested(),
                attempt == null ? null : attempt.supplier(),
                attempt == null ? null : attempt.gspGroup(),
                entry,
                null);
    }

    public InstructionWithStatus get(long id) {
        return where(INSTRUCTION.ID.eq(id), 1).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no such instruction."));
    }

    public InstructionWithStatus get(Participant source, long number) {
        return where(INSTRUCTION.SOURCE.eq(source.toString()).and(INSTRUCTION.NUMBER.eq(number)), 1).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no instruction " + number + " from " + source + "."));
    }

    public List<InstructionWithStatus> failedFor(String mpan) {
        return sql.list(FAILED, row -> row.getLong(1), mpan).stream()
                .map(this::get)
                .toList();
    }

    public int count(InstructionFilter filter) {
        return sql.dsl()
                .fetchCount(DSL.selectOne()
                        .from(INSTRUCTION)
                        .join(INSTRUCTION_STATE)
                        .on(joined())
                        .where(InstructionConditions.of(filter)));
    }

    public List<InstructionWithStatus> all(InstructionFilter filter) {
        return first(Integer.MAX_VALUE, filter);
    }

    /** The earliest instructions that pass a filter, in the order that they came. */
    public List<InstructionWithStatus> first(int limit, InstructionFilter filter) {
        return where(InstructionConditions.of(filter), limit);
    }

    /** The later instructions from the same source that were applied to an instruction's Metering System. */
    public List<Instruction> laterForSameSystem(Instruction problem) {
        return appliedLater(problem, INSTRUCTION.MPAN.eq(problem.subject()), Integer.MAX_VALUE);
    }

    /** The first later instruction from the same source that was applied to any MPAN with one of some short codes. */
    public List<Instruction> firstLaterForShortCodes(Instruction problem, Collection<Integer> shortCodes) {
        Condition systems = DSL.or(shortCodes.stream()
                .map(code -> INSTRUCTION.MPAN.startsWith(code.toString()))
                .toList());
        return appliedLater(problem, systems.and(INSTRUCTION.MPAN.isNotNull()), 1);
    }

    /** The later refreshes of a distributor from the same source that were applied. */
    public List<Instruction> laterRefreshesOf(Instruction problem, ParticipantId distributor) {
        return appliedLater(problem, INSTRUCTION.DISTRIBUTOR.eq(distributor.text()), Integer.MAX_VALUE);
    }

    private List<Instruction> appliedLater(Instruction problem, Condition subject, int limit) {
        Condition later = isIn(InstructionState.APPLIED)
                .and(INSTRUCTION.SOURCE.eq(problem.source().toString()))
                .and(INSTRUCTION.NUMBER.gt(problem.number()));
        return where(later.and(subject), limit).stream()
                .map(InstructionWithStatus::instruction)
                .toList();
    }

    /** The ids of the refreshes that followed the enclosing query's instruction, for the same distributor. */
    public static Select<Record1<Long>> laterRefreshes() {
        var later = INSTRUCTION.as("later");
        return DSL.select(later.ID)
                .from(later)
                .where(later.DISTRIBUTOR.eq(INSTRUCTION.DISTRIBUTOR), later.ID.gt(INSTRUCTION.ID));
    }

    private List<InstructionWithStatus> where(Condition condition, int limit) {
        return select(sql.dsl(), condition)
                .orderBy(INSTRUCTION_STATE.INSTRUCTION_ID)
                .limit(limit)
                .fetch(InstructionStore::withStatus);
    }

    public static PagedQuery<InstructionWithStatus> list(Database database, InstructionFilter filter) {
        return new SqlPagedQuery<>(
                database,
                dsl -> select(dsl, InstructionConditions.of(filter)),
                InstructionStore::withStatus,
                List.of(INSTRUCTION_STATE.INSTRUCTION_ID),
                Map.of(
                        "source",
                        INSTRUCTION.SOURCE,
                        "number",
                        INSTRUCTION.NUMBER,
                        "type",
                        INSTRUCTION.TYPE_CODE,
                        "mpan",
                        INSTRUCTION.MPAN,
                        "significantDate",
                        INSTRUCTION.SIGNIFICANT_DAY,
                        "state",
                        INSTRUCTION_STATE.STATE,
                        "attempted",
                        INSTRUCTION_STATE.ATTEMPTED_AT,
                        "reason",
                        INSTRUCTION_STATE.NOTE,
                        "deadline",
                        FIRST_FAILED));
    }

    public static PagedQuery<InstructionRemark> remarks(Database database, long instruction) {
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.select().from(INSTRUCTION_REMARK).where(INSTRUCTION_REMARK.INSTRUCTION_ID.eq(instruction)),
                row -> new InstructionRemark(row.get(INSTRUCTION_REMARK.MPAN), row.get(INSTRUCTION_REMARK.REMARK)),
                List.of(INSTRUCTION_REMARK.ID),
                Map.of("mpan", INSTRUCTION_REMARK.MPAN));
    }

    private static SelectConditionStep<Record> select(DSLContext dsl, Condition condition) {
        return dsl.select(INSTRUCTION.fields())
                .select(INSTRUCTION_STATE.fields())
                .select(CODES, FIRST_FAILED)
                .from(INSTRUCTION)
                .join(INSTRUCTION_STATE)
                .on(joined())
                .where(condition);
    }

    private static InstructionWithStatus withStatus(Record row) {
        String type = row.get(INSTRUCTION.TYPE);
        Long attempt = row.get(INSTRUCTION_STATE.ATTEMPT);
        String codes = row.get(CODES);
        return new InstructionWithStatus(
                new Instruction(
                        row.get(INSTRUCTION.ID),
                        row.get(INSTRUCTION.FILE_ID),
                        row.get(INSTRUCTION.LINE),
                        Participant.parse(row.get(INSTRUCTION.SOURCE)),
                        row.get(INSTRUCTION.NUMBER),
                        row.get(INSTRUCTION.TYPE_CODE),
                        type == null ? null : InstructionType.valueOf(type),
                        row.get(INSTRUCTION.MPAN),
                        ParticipantId.ofNullable(row.get(INSTRUCTION.DISTRIBUTOR)),
                        row.get(INSTRUCTION.SIGNIFICANT_DAY)),
                new InstructionStatus(
                        InstructionState.valueOf(row.get(INSTRUCTION_STATE.STATE)),
                        row.get(INSTRUCTION_STATE.NOTE),
                        attempt == null
                                ? null
                                : new InstructionStatus.Attempt(
                                        attempt,
                                        row.get(INSTRUCTION_STATE.ATTEMPTED_AT),
                                        row.get(INSTRUCTION_STATE.SUPPLIER),
                                        row.get(INSTRUCTION_STATE.GSP_GROUP)),
                        row.get(INSTRUCTION_STATE.IS_REPROCESS),
                        row.get(INSTRUCTION_STATE.IS_RESEND),
                        row.get(INSTRUCTION_STATE.REQUESTED_AT)),
                codes == null
                        ? List.of()
                        : Stream.of(codes.split(",", -1))
                                .distinct()
                                .sorted()
                                .map(FailureCode::new)
                                .toList(),
                row.get(FIRST_FAILED));
    }
}
