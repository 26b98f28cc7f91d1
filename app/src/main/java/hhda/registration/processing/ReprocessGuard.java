package hhda.registration.processing;

import hhda.market.Words;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.rules.SupersessionRules;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailureStore;
import hhda.store.SqlSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** HH 2.4.4 a, NHH 3.4.4 a: finds what was applied after an instruction, to tell whether it may still be reprocessed. */
public record ReprocessGuard(SqlSession sql, SupersessionRules rules) {
    public Optional<String> whyCannotReprocess(InstructionWithStatus tracked) {
        Instruction problem = tracked.instruction();
        if (!tracked.status().state().isProblem()) {
            return Optional.of(
                    problem.title() + " is " + Words.key(tracked.status().state()) + ", so it cannot be reprocessed.");
        }
        return rules.whyOvertaken(problem, appliedSince(problem));
    }

    private List<Instruction> appliedSince(Instruction problem) {
        InstructionStore store = new InstructionStore(sql);
        List<Instruction> applied = new ArrayList<>();
        if (problem.isRefresh()) {
            applied.addAll(store.firstLaterForShortCodes(
                    problem,
                    rules.standing().shortCodesOf(Objects.requireNonNull(problem.distributor()), rules.today())));
        } else {
            applied.addAll(store.laterForSameSystem(problem));
        }
        rules.distributorOf(problem)
                .ifPresent(distributor -> applied.addAll(store.laterRefreshesOf(problem, distributor)));
        // NHH 3.4.4 a: a refresh does not count for a Metering System that it failed for.
        applied.removeIf(
                each -> each.isRefresh() && new RefreshFailureStore(sql).failedFor(each.id(), problem.subject()));
        return applied;
    }
}
