package hhda.registration.processing;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;

import hhda.market.SettlementDay;
import hhda.registration.rules.Breach;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.ReasonStore;
import hhda.standing.Standing;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import hhda.store.Sql;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Finds the problems that standing data has cured since their last attempt, and that may still be reprocessed. */
public final class Cures {
    private Cures() {}

    public static Set<Long> wouldNowApply(Sql sql, LocalDate today) {
        Standing standing = Standing.read(sql, Ledger.NOW);
        Succession succession = new Succession(standing, today);
        Trial trial = new Trial(sql, standing, today);
        List<String> rules = new ReasonStore(sql)
                .groups(InstructionFilter.PROBLEMS).stream()
                        .map(ReasonStore.Group::breach)
                        .filter(Breach::mayBeStandingData)
                        .map(Breach::id)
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
                                && succession.barToReprocessing(sql, each).isEmpty())
                        .map(each -> each.instruction().id())
                        .collect(Collectors.toCollection(TreeSet::new));
    }
}
