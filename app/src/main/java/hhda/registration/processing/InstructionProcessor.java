package hhda.registration.processing;

import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;

import hhda.market.Progress;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.store.InstructionStore;
import hhda.store.Database;
import hhda.store.ErrorLog;
import hhda.store.Transaction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Attempts instructions that are marked for reprocessing, then the unprocessed, each in the order that they came. */
public record InstructionProcessor(Database database, ErrorLog errorLog) {
    /** Instructions to a transaction. Each stands alone, so a crash between two loses nothing. */
    private static final int BATCH = 5000;

    private static final Condition MARKED = InstructionStore.isIn(InstructionState.FAILED, InstructionState.DISCARDED)
            .and(INSTRUCTION_STATE.IS_REPROCESS.isTrue());
    private static final Condition UNPROCESSED = InstructionStore.isIn(InstructionState.UNPROCESSED);

    public record Tally(int applied, int failed) {
        public Tally plus(Tally other) {
            return new Tally(applied + other.applied, failed + other.failed);
        }
    }

    private int due() {
        return database.read(
                sql -> new InstructionStore(sql).count(MARKED) + new InstructionStore(sql).count(UNPROCESSED));
    }

    public Tally process(Progress progress) {
        double due = due();
        Tally accumulator = new Tally(0, 0);
        for (Condition condition : List.of(MARKED, UNPROCESSED)) {
            for (List<InstructionWithStatus> batch = next(condition); !batch.isEmpty(); batch = next(condition)) {
                progress.at("Applying instructions", (accumulator.applied() + accumulator.failed()) / due);
                accumulator = accumulator.plus(attempt(batch, progress));
            }
        }
        return accumulator;
    }

    private List<InstructionWithStatus> next(Condition condition) {
        return database.read(sql -> {
            InstructionStore store = new InstructionStore(sql);
            // Nothing from a source goes past its refresh while that is waiting for an analyst.
            List<Condition> notHeldUp =
                    store.where(InstructionStore.isIn(InstructionState.AWAITING), Integer.MAX_VALUE).stream()
                            .map(InstructionWithStatus::instruction)
                            .map(refresh -> INSTRUCTION
                                    .SOURCE
                                    .ne(refresh.source().toString())
                                    .or(INSTRUCTION.NUMBER.lt(refresh.number())))
                            .toList();
            return store.where(condition.and(DSL.and(notHeldUp)), BATCH);
        });
    }

    /** A savepoint for each instruction is slow, so a batch gets them only once it has met an error. */
    private Tally attempt(List<InstructionWithStatus> batch, Progress progress) {
        try {
            return database.write(tx -> {
                InstructionApplier attempts = new InstructionApplier(tx);
                return tally(batch, each -> attempts.takeUp(each, progress));
            });
        } catch (RuntimeException error) {
            if (!ErrorLog.isOurOwn(error)) {
                throw error;
            }
            return database.write(tx -> attemptApart(tx, batch, progress));
        }
    }

    private Tally attemptApart(Transaction tx, List<InstructionWithStatus> batch, Progress progress) {
        InstructionApplier attempts = new InstructionApplier(tx);
        return tally(
                batch,
                each -> tx.isolate(() -> attempts.takeUp(each, progress), error -> {
                    attempts.failOnError(
                            each, errorLog.explain(each.instruction().heading(), error));
                    return Optional.of(false);
                }));
    }

    private static Tally tally(
            List<InstructionWithStatus> batch, Function<InstructionWithStatus, Optional<Boolean>> attempt) {
        List<Boolean> results = new ArrayList<>();
        batch.forEach(each -> attempt.apply(each).ifPresent(results::add));
        return new Tally(Collections.frequency(results, true), Collections.frequency(results, false));
    }
}
