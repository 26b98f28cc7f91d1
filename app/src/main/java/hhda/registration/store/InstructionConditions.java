package hhda.registration.store;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.REFRESH_FAILURE;

import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.RefreshFailure;
import hhda.registration.rules.RuleBreach;
import java.util.List;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Turns an instruction filter into SQL, for a query that joins instructions to their present states. */
final class InstructionConditions {
    private static final Condition FAILED_OR_DISCARDED =
            InstructionStore.isIn(InstructionState.FAILED, InstructionState.DISCARDED);

    private InstructionConditions() {}

    static Condition of(InstructionFilter filter) {
        return DSL.and(filter.criteria().stream()
                .map(InstructionConditions::ofCriterion)
                .toList());
    }

    private static Condition ofCriterion(InstructionFilter.Criterion criterion) {
        if (criterion instanceof InstructionFilter.Flag flag) {
            return ofFlag(flag);
        }
        if (criterion instanceof InstructionFilter.InStates wanted) {
            return InstructionStore.isIn(wanted.states().toArray(InstructionState[]::new));
        }
        if (criterion instanceof InstructionFilter.FromSource wanted) {
            return INSTRUCTION.SOURCE.eq(wanted.source());
        }
        if (criterion instanceof InstructionFilter.OfType wanted) {
            return INSTRUCTION.TYPE_CODE.eq(wanted.code());
        }
        if (criterion instanceof InstructionFilter.InFile wanted) {
            return INSTRUCTION.FILE_ID.eq(wanted.file());
        }
        if (criterion instanceof InstructionFilter.OfSupplier wanted) {
            return INSTRUCTION_STATE.SUPPLIER.eq(wanted.supplier());
        }
        if (criterion instanceof InstructionFilter.InGspGroup wanted) {
            return INSTRUCTION_STATE.GSP_GROUP.eq(wanted.gspGroup());
        }
        if (criterion instanceof InstructionFilter.BreakingAny wanted) {
            List<String> rules = wanted.breaches().stream().map(RuleBreach::id).toList();
            return DSL.exists(DSL.selectOne()
                    .from(FAILURE_REASON)
                    .where(InstructionStore.ofLatestAttempt(), FAILURE_REASON.RULE.in(rules)));
        }
        if (criterion instanceof InstructionFilter.FirstFailedBefore wanted) {
            return InstructionStore.FIRST_FAILED.lt(wanted.time());
        }
        if (criterion instanceof InstructionFilter.FirstFailedSince wanted) {
            return InstructionStore.FIRST_FAILED.ge(wanted.time());
        }
        if (criterion instanceof InstructionFilter.AttemptedBefore wanted) {
            return INSTRUCTION_STATE.ATTEMPT.lt(wanted.entry()).or(INSTRUCTION_STATE.ATTEMPTED_AT.lt(wanted.time()));
        }
        if (criterion instanceof InstructionFilter.Numbered wanted) {
            return INSTRUCTION.NUMBER.eq(wanted.number());
        }
        if (criterion instanceof InstructionFilter.NotBehind wanted) {
            Instruction ahead = wanted.instruction();
            return INSTRUCTION.SOURCE.ne(ahead.source().toString()).or(INSTRUCTION.NUMBER.lt(ahead.number()));
        }
        throw new IllegalArgumentException("There is no SQL for " + criterion);
    }

    private static Condition ofFlag(InstructionFilter.Flag flag) {
        return switch (flag) {
            case PROBLEM ->
                either(
                        InstructionStore.isIn(
                                InstructionState.FAILED, InstructionState.DISCARDED, InstructionState.AWAITING),
                        RefreshFailureStore.NOT_CLEARED);
            case RESEND_DUE ->
                either(
                        FAILED_OR_DISCARDED
                                .and(INSTRUCTION_STATE.IS_RESEND.isTrue())
                                .and(INSTRUCTION_STATE.REQUESTED_AT.isNull()),
                        RefreshFailureStore.NOT_CLEARED.and(
                                REFRESH_FAILURE.STATE.eq(RefreshFailure.State.RESEND_WANTED.name())));
            case REPROCESS_DUE -> FAILED_OR_DISCARDED.and(INSTRUCTION_STATE.IS_REPROCESS.isTrue());
            case REPORTED -> INSTRUCTION_STATE.REQUESTED_AT.isNotNull();
            case NOT_REPORTED -> INSTRUCTION_STATE.REQUESTED_AT.isNull();
            case NOT_REPLACED -> notReplaced();
        };
    }

    /** This is a union because an OR would make SQLite read every instruction. */
    private static Condition either(Condition ofState, Condition ofRefreshFailure) {
        return INSTRUCTION_STATE.INSTRUCTION_ID.in(DSL.select(INSTRUCTION_STATE.INSTRUCTION_ID)
                .from(INSTRUCTION_STATE)
                .where(ofState, INSTRUCTION_STATE.RETIRED.isNull())
                .unionAll(DSL.select(REFRESH_FAILURE.INSTRUCTION_ID)
                        .from(REFRESH_FAILURE)
                        .where(ofRefreshFailure)));
    }

    private static Condition notReplaced() {
        var later = INSTRUCTION_STATE.as("later_state");
        return DSL.not(InstructionStore.isIn(InstructionState.DISCARDED))
                .orNotExists(DSL.selectOne()
                        .from(later)
                        .where(
                                later.INSTRUCTION_ID.in(InstructionStore.laterRefreshes()),
                                later.STATE.eq(InstructionState.APPLIED.name())));
    }
}
