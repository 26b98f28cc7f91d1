package hhda.registration.processing;

import hhda.market.SettlementDay;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.ReasonGroup;
import hhda.registration.rules.RuleBreach;
import hhda.registration.rules.SupersessionRules;
import hhda.registration.store.FailureReasonStore;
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

/** Finds the problems that standing data has cured since their last attempt, and that may still be reprocessed. */
public final class ReprocessCandidates {
    private ReprocessCandidates() {}

    public static Set<Long> wouldNowApply(SqlSession sql, LocalDate today) {
        StandingData standing = StandingData.read(sql, Ledger.NOW);
        ReprocessGuard guard = new ReprocessGuard(sql, new SupersessionRules(standing, today));
        InstructionEvaluator evaluator = new InstructionEvaluator(sql, standing, today);
        List<RuleBreach> curable = new FailureReasonStore(sql)
                .groups(InstructionFilter.PROBLEMS).stream()
                        .map(ReasonGroup::breach)
                        .filter(RuleBreach::mayBeStandingData)
                        .toList();
        // An agent's appointment can come into force with no change at all to standing data.
        InstructionFilter candidates = InstructionFilter.PROBLEMS
                .and(new InstructionFilter.AttemptedBefore(
                        new StandingStore(sql, Ledger.NOW).lastChanged(), SettlementDay.midnight(today)))
                .and(new InstructionFilter.BreakingAny(curable));
        return new InstructionStore(sql)
                .all(candidates).stream()
                        .filter(each -> evaluator.wouldApply(each.instruction())
                                && guard.whyCannotReprocess(each).isEmpty())
                        .map(each -> each.instruction().id())
                        .collect(Collectors.toCollection(TreeSet::new));
    }
}
