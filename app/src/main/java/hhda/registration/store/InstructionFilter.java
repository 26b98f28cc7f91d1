package hhda.registration.store;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.REFRESH_FAILURE;

import hhda.registration.instruction.InstructionState;
import hhda.registration.rules.RuleBreach;
import java.time.Instant;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** Which instructions to list: all those that pass every test. */
public final class InstructionFilter {
    public static final InstructionFilter ALL = new InstructionFilter(DSL.noCondition());
    /** The problem log: instructions that are failed, discarded or awaiting a decision, and refreshes with Refresh Failures. */
    public static final InstructionFilter PROBLEMS = either(
            InstructionStore.isIn(InstructionState.FAILED, InstructionState.DISCARDED, InstructionState.AWAITING),
            RefreshFailure.OPEN);
    /** Marked for resending and not yet reported. */
    public static final InstructionFilter RESEND_DUE = either(
            InstructionStore.isIn(InstructionState.FAILED, InstructionState.DISCARDED)
                    .and(INSTRUCTION_STATE.IS_RESEND.isTrue())
                    .and(INSTRUCTION_STATE.REQUESTED_AT.isNull()),
            RefreshFailure.OPEN.and(REFRESH_FAILURE.STATE.eq(RefreshFailure.State.RESEND_WANTED.name())));

    private final Condition condition;

    private InstructionFilter(Condition condition) {
        this.condition = condition;
    }

    /** A union and not an OR, which would read every instruction. */
    private static InstructionFilter either(Condition ofState, Condition ofRefreshFailure) {
        return new InstructionFilter(INSTRUCTION_STATE.INSTRUCTION_ID.in(DSL.select(INSTRUCTION_STATE.INSTRUCTION_ID)
                .from(INSTRUCTION_STATE)
                .where(ofState, INSTRUCTION_STATE.RETIRED.isNull())
                .unionAll(DSL.select(REFRESH_FAILURE.INSTRUCTION_ID)
                        .from(REFRESH_FAILURE)
                        .where(ofRefreshFailure))));
    }

    public Condition condition() {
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

    public InstructionFilter breaking(RuleBreach breach) {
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

    /** Leaves out a discarded refresh once a later one has been applied, since nothing more can be done about it. */
    public InstructionFilter notReplaced() {
        var later = INSTRUCTION_STATE.as("later_state");
        return and(DSL.not(InstructionStore.isIn(InstructionState.DISCARDED))
                .orNotExists(DSL.selectOne()
                        .from(later)
                        .where(
                                later.INSTRUCTION_ID.in(laterRefreshes()),
                                later.STATE.eq(InstructionState.APPLIED.name()))));
    }

    /** The ids of the refreshes that followed the enclosing query's instruction, for the same distributor. */
    public static Select<Record1<Long>> laterRefreshes() {
        var later = INSTRUCTION.as("later");
        return DSL.select(later.ID)
                .from(later)
                .where(later.DISTRIBUTOR.eq(INSTRUCTION.DISTRIBUTOR), later.ID.gt(INSTRUCTION.ID));
    }

    public InstructionFilter numbered(long number) {
        return and(INSTRUCTION.NUMBER.eq(number));
    }
}
