package hhda.registration.store;

import static hhda.store.schema.Tables.REFRESH_FAILURE;

import hhda.registration.instruction.InstructionStatus;
import hhda.registration.problem.RefreshFailure;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.List;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for Refresh Failures. */
public final class RefreshFailureStore {
    static final Condition NOT_CLEARED = REFRESH_FAILURE
            .RETIRED
            .isNull()
            .and(REFRESH_FAILURE.STATE.ne(DSL.inline(RefreshFailure.State.CLEARED.name())));

    private static final PreparedSql INSERT = PreparedSql.insert(REFRESH_FAILURE);
    private static final PreparedSql.Retirement RETIRE = PreparedSql.retire(
            REFRESH_FAILURE,
            REFRESH_FAILURE.INSTRUCTION_ID.eq(0L),
            REFRESH_FAILURE.MPAN.eq(""),
            REFRESH_FAILURE.RETIRED.isNull());

    private final SqlSession sql;

    public RefreshFailureStore(SqlSession sql) {
        this.sql = sql;
    }

    public List<RefreshFailure> uncleared() {
        return where(NOT_CLEARED);
    }

    public List<RefreshFailure> unclearedOfRefresh(long refresh) {
        return where(NOT_CLEARED.and(REFRESH_FAILURE.INSTRUCTION_ID.eq(refresh)));
    }

    public List<RefreshFailure> unclearedOfSystem(String mpan) {
        return where(NOT_CLEARED.and(REFRESH_FAILURE.MPAN.eq(mpan)));
    }

    /** Whether a refresh failed for a Metering System, even if that has been cleared since. */
    public boolean failedFor(long refresh, String mpan) {
        return !where(REFRESH_FAILURE.INSTRUCTION_ID.eq(refresh).and(REFRESH_FAILURE.MPAN.eq(mpan)))
                .isEmpty();
    }

    private List<RefreshFailure> where(Condition condition) {
        return sql.dsl()
                .select(
                        REFRESH_FAILURE.INSTRUCTION_ID,
                        REFRESH_FAILURE.MPAN,
                        REFRESH_FAILURE.STATE,
                        REFRESH_FAILURE.REQUESTED_AT)
                .from(REFRESH_FAILURE)
                .where(condition, REFRESH_FAILURE.RETIRED.isNull())
                .orderBy(REFRESH_FAILURE.INSTRUCTION_ID, REFRESH_FAILURE.MPAN)
                .fetch(row -> new RefreshFailure(
                        row.value1(), row.value2(), RefreshFailure.State.valueOf(row.value3()), row.value4()));
    }

    public void put(RefreshFailure failure, long entry) {
        sql.retire(RETIRE, entry, failure.instruction(), failure.mpan());
        sql.execute(INSERT, failure.instruction(), failure.mpan(), failure.state(), failure.requested(), entry, null);
    }

    /** Sets a refresh's own marks from its failures. It counts as reported only once every one of them is. */
    public void updateMarksOf(long refresh, long entry) {
        Condition uncleared = NOT_CLEARED.and(REFRESH_FAILURE.INSTRUCTION_ID.eq(refresh));
        boolean wanted = anyIs(RefreshFailure.State.RESEND_WANTED, uncleared);
        Instant requested = null;
        if (!wanted && !anyIs(RefreshFailure.State.OPEN, uncleared)) {
            requested = sql.dsl()
                    .select(DSL.max(REFRESH_FAILURE.REQUESTED_AT))
                    .from(REFRESH_FAILURE)
                    .where(uncleared)
                    .fetchSingle()
                    .value1();
        }
        InstructionStore instructions = new InstructionStore(sql);
        InstructionStatus before = instructions.get(refresh).status();
        InstructionStatus after =
                before.marked(false, wanted || requested != null).requestedAt(requested);
        if (!after.equals(before)) {
            instructions.setStatus(refresh, after, entry);
        }
    }

    private boolean anyIs(RefreshFailure.State state, Condition among) {
        return sql.dsl().fetchExists(REFRESH_FAILURE, among.and(REFRESH_FAILURE.STATE.eq(state.name())));
    }
}
