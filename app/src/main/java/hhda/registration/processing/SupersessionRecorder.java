package hhda.registration.processing;

import hhda.ledger.LedgerAction;
import hhda.market.Market;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.RefreshFailure;
import hhda.registration.rules.SupersessionRules;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailureStore;
import hhda.store.Transaction;
import java.util.List;
import java.util.function.Predicate;

/** HH 2.4.3, NHH 3.4.3: takes out of the problem log what an applied instruction has put right. */
record SupersessionRecorder(Transaction tx, SupersessionRules supersession, Market market) {
    /** Supersedes failed instructions and clears Refresh Failures, for the Metering Systems that an instruction reached. */
    void after(Instruction applied, List<InstructionWithStatus> candidates, Predicate<String> reached) {
        InstructionStore instructions = new InstructionStore(tx.sql());
        for (InstructionWithStatus each : candidates) {
            Instruction failed = each.instruction();
            if (reached.test(failed.subject()) && supersession.supersedes(applied, failed)) {
                instructions.setStatus(failed.id(), each.status().superseded("Superseded" + by(applied)), tx.entry());
                tx.record(failed.change(
                        LedgerAction.INSTRUCTION_SUPERSEDED, failed.heading() + " was superseded" + by(applied)));
            }
        }
        if (market.acceptsPartOfRefresh() && !applied.isFromCollector()) {
            clearRefreshFailures(applied, reached);
        }
    }

    /** NHH 3.4.3 a and b: a refresh or an appointment instruction clears earlier Refresh Failures. */
    private void clearRefreshFailures(Instruction applied, Predicate<String> reached) {
        InstructionStore instructions = new InstructionStore(tx.sql());
        RefreshFailureStore failures = new RefreshFailureStore(tx.sql());
        List<RefreshFailure> candidates =
                applied.isRefresh() ? failures.uncleared() : failures.unclearedOfSystem(applied.subject());
        for (RefreshFailure failure : candidates) {
            Instruction refresh = instructions.get(failure.instruction()).instruction();
            Instruction part = refresh.partFor(failure.mpan());
            // An MPAN that was never the distributor's is put right by a refresh that no longer has it.
            boolean replaced = applied.isRefresh() && supersession.supersedes(applied, refresh);
            if (reached.test(failure.mpan()) && (replaced || supersession.supersedes(applied, part))) {
                failures.put(failure.withState(RefreshFailure.State.CLEARED), tx.entry());
                failures.updateMarksOf(refresh.id(), tx.entry());
                tx.record(part.change(
                        LedgerAction.INSTRUCTION_SUPERSEDED,
                        "The Refresh Failure of " + failure.mpan() + " was cleared" + by(applied)));
            }
        }
    }

    private static String by(Instruction applied) {
        return " by instruction " + applied.number() + " from "
                + applied.source().id() + ".";
    }
}
