package hhda.registration.store;

import static hhda.store.schema.Tables.REFRESH_FAILURE;

import hhda.registration.instruction.InstructionStatus;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * One Metering System that an accepted non half hourly refresh could not be applied to. It stays in the problem log
 * until a later instruction clears it.
 */
public record RefreshFailure(
        long instruction,
        String mpan,
        State state,
        @Nullable Instant requested) {
    private static final PreparedSql INSERT = PreparedSql.insert(REFRESH_FAILURE);
    private static final PreparedSql.Retirement RETIRE = PreparedSql.retire(
            REFRESH_FAILURE,
            REFRESH_FAILURE.INSTRUCTION_ID.eq(0L),
            REFRESH_FAILURE.MPAN.eq(""),
            REFRESH_FAILURE.RETIRED.isNull());

    public static final Condition OPEN =
            REFRESH_FAILURE.RETIRED.isNull().and(REFRESH_FAILURE.STATE.ne(DSL.inline(State.CLEARED.name())));

    public enum State {
        OPEN,
        RESEND_WANTED,
        RESEND_REQUESTED,
        CLEARED
    }

    public static List<RefreshFailure> where(SqlSession sql, Condition condition) {
        return sql.dsl()
                .select(
                        REFRESH_FAILURE.INSTRUCTION_ID,
                        REFRESH_FAILURE.MPAN,
                        REFRESH_FAILURE.STATE,
                        REFRESH_FAILURE.REQUESTED_AT)
                .from(REFRESH_FAILURE)
                .where(condition, REFRESH_FAILURE.RETIRED.isNull())
                .orderBy(REFRESH_FAILURE.INSTRUCTION_ID, REFRESH_FAILURE.MPAN)
                .fetch(row ->
                        new RefreshFailure(row.value1(), row.value2(), State.valueOf(row.value3()), row.value4()));
    }

    /** A refresh's failures that have not been cleared. */
    public static List<RefreshFailure> open(SqlSession sql, long instruction) {
        return where(sql, OPEN.and(REFRESH_FAILURE.INSTRUCTION_ID.eq(instruction)));
    }

    public void become(Transaction tx, State next) {
        tx.sql().retire(RETIRE, tx.entry(), instruction, mpan);
        tx.sql()
                .execute(
                        INSERT,
                        instruction,
                        mpan,
                        next,
                        next == State.RESEND_REQUESTED ? tx.now() : requested,
                        tx.entry(),
                        null);
    }

    /** Makes a refresh's own marks follow from its failures: it counts as reported only once every one of them is. */
    public static void sumUp(Transaction tx, long refresh) {
        Condition open = OPEN.and(REFRESH_FAILURE.INSTRUCTION_ID.eq(refresh));
        Predicate<State> any =
                state -> tx.dsl().fetchExists(REFRESH_FAILURE, open.and(REFRESH_FAILURE.STATE.eq(state.name())));
        boolean wanted = any.test(State.RESEND_WANTED);
        Instant requested = wanted || any.test(State.OPEN)
                ? null
                : tx.dsl()
                        .select(DSL.max(REFRESH_FAILURE.REQUESTED_AT))
                        .from(REFRESH_FAILURE)
                        .where(open)
                        .fetchSingle()
                        .value1();
        InstructionStore store = new InstructionStore(tx.sql());
        InstructionStatus before = store.get(refresh).status();
        InstructionStatus after =
                before.marked(false, wanted || requested != null).requestedAt(requested);
        if (!after.equals(before)) {
            store.setStatus(refresh, after, tx.entry());
        }
    }
}
