package hhda.registration;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;

import java.time.Instant;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Which instructions to list: all those that pass every test. */
public final class InstructionFilter {
    public static final InstructionFilter ALL = new InstructionFilter(DSL.noCondition());
    /** The problem log: every instruction that is now failed or discarded. */
    public static final InstructionFilter PROBLEMS = ALL.in(InstructionState.FAILED, InstructionState.DISCARDED);

    /** Marked for resending and not yet reported. */
    public static final InstructionFilter RESEND_DUE = ALL.in(InstructionState.FAILED)
            .and(INSTRUCTION_STATE.IS_RESEND.isTrue().and(INSTRUCTION_STATE.REQUESTED_AT.isNull()));

    private final Condition condition;

    private InstructionFilter(Condition condition) {
        this.condition = condition;
    }

    Condition condition() {
        return condition;
    }

    private InstructionFilter and(Condition more) {
        return new InstructionFilter(condition.and(more));
    }

    public InstructionFilter in(InstructionState... states) {
        return and(InstructionStore.isIn(states));
    }

    public InstructionFilter from(String source) {
        return and(INSTRUCTION.SOURCE.eq(source));
    }

    public InstructionFilter ofType(String code) {
        return and(INSTRUCTION.TYPE_CODE.eq(code));
    }

    public InstructionFilter inFile(long file) {
        return and(INSTRUCTION.FILE_ID.eq(file));
    }

    public InstructionFilter ofSupplier(String supplier) {
        return and(INSTRUCTION_STATE.SUPPLIER.eq(supplier));
    }

    public InstructionFilter inGspGroup(String group) {
        return and(INSTRUCTION_STATE.GSP_GROUP.eq(group));
    }

    public InstructionFilter breaking(Breach breach) {
        return and(DSL.exists(DSL.selectOne()
                .from(FAILURE_REASON)
                .where(InstructionStore.ofLatestAttempt(), FAILURE_REASON.RULE.eq(breach.id()))));
    }

    public InstructionFilter firstFailedBefore(Instant time) {
        return and(InstructionStore.FIRST_FAILED.lt(time));
    }

    public InstructionFilter firstFailedSince(Instant time) {
        return and(InstructionStore.FIRST_FAILED.ge(time));
    }

    public InstructionFilter reported(boolean yes) {
        return and(yes ? INSTRUCTION_STATE.REQUESTED_AT.isNotNull() : INSTRUCTION_STATE.REQUESTED_AT.isNull());
    }

    public InstructionFilter numbered(long number) {
        return and(INSTRUCTION.NUMBER.eq(number));
    }
}
