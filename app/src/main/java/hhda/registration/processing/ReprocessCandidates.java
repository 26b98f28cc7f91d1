package hhda.registration.processing;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;

import hhda.market.SettlementDay;
import hhda.registration.rules.RuleBreach;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.standing.StandingData;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Finds the problems that standing data has cured since their last attempt, and that may still be reprocessed. */
public final class ReprocessCandidates {
    private ReprocessCandidates() {}

    public static Set<Long> wouldNowApply(SqlSession sql, LocalDate today) {
        StandingData standing = StandingData.read(sql, Ledger.NOW);
        SupersessionRules succession = new SupersessionRules(standing, today);
        InstructionEvaluator trial = new InstructionEvaluator(sql, standing, today);
        List<String> rules = new FailureReasonStore(sql)
                .groups(InstructionFilter.PROBLEMS).stream()
                        .map(FailureReasonStore.Group::breach)
                        .filter(RuleBreach::mayBeStandingData)
                        .map(RuleBreach::id)
                        .toList();
        // An agent's appointment can come into force with no change at all to standing data.
        Condition stale = INSTRUCTION_STATE
                .ATTEMPT
                .lt(new StandingStore(sql, Ledger.NOW).lastChanged())
                .or(INSTRUCTION_STATE.ATTEMPTED_AT.lt(SettlementDay.midnight(today)));
        Condition candidates = InstructionFilter.PROBLEMS
                .condition()
                .and(stale)
                .andExists(DSL.selectOne()
                        .from(FAILURE_REASON)
                        .where(InstructionStore.ofLatestAttempt(), FAILURE_REASON.RULE.in(rules)));
        return new InstructionStore(sql)
                .where(candidates, Integer.MAX_VALUE).stream()
                        .filter(each -> trial.wouldApply(each.instruction())
                                && succession.whyCannotReprocess(sql, each).isEmpty())
                        .map(each -> each.instruction().id())
                        .collect(Collectors.toCollection(TreeSet::new));
    }
}
