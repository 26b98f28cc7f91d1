package hhda.registration.processing;

import static hhda.store.schema.Tables.REFRESH_FAILURE;

import hhda.ledger.LedgerAction;
import hhda.market.Market;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.RefreshFailure;
import hhda.store.Transaction;
import java.util.List;
import java.util.function.Predicate;
import org.jooq.impl.DSL;

/** Takes out of the problem log what an applied instruction has put right. */
record SupersessionRecorder(Transaction tx, SupersessionRules succession, Market market) {
    /** Supersedes failed instructions and clears Refresh Failures, for the Metering Systems that an instruction reached. */
    void after(Instruction applied, List<InstructionWithStatus> candidates, Predicate<String> reached) {
        InstructionStore instructions = new InstructionStore(tx.sql());
        for (InstructionWithStatus each : candidates) {
            Instruction failed = each.instruction();
            if (reached.test(failed.subject()) && succession.supersedes(applied, failed)) {
                instructions.setStatus(failed.id(), each.status().superseded("Superseded" + by(applied)), tx.entry());
                tx.record(failed.change(
                        LedgerAction.INSTRUCTION_SUPERSEDED, failed.heading() + " was superseded" + by(applied)));
            }
        }
        if (market == Market.HH || applied.isFromCollector()) {
            return;
        }
        for (RefreshFailure failure : RefreshFailure.where(
                tx.sql(),
                RefreshFailure.OPEN.and(
                        applied.isRefresh() ? DSL.noCondition() : REFRESH_FAILURE.MPAN.eq(applied.subject())))) {
            Instruction refresh = instructions.get(failure.instruction()).instruction();
            Instruction part = refresh.partFor(failure.mpan());
            // An MPAN that was never the distributor's is put right by a refresh that no longer has it.
            boolean replaced = applied.isRefresh() && succession.supersedes(applied, refresh);
            if (reached.test(failure.mpan()) && (replaced || succession.supersedes(applied, part))) {
                failure.become(tx, RefreshFailure.State.CLEARED);
                RefreshFailure.sumUp(tx, refresh.id());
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
