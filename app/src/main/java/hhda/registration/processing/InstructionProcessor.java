package hhda.registration.processing;

import hhda.market.Progress;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.store.Database;
import hhda.store.ErrorLog;
import hhda.store.Transaction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** HH 2.4.3, NHH 3.4.3: attempts instructions that are marked for reprocessing, then the unprocessed, each in the order that they came. */
public record InstructionProcessor(Database database, ErrorLog errorLog) {
    /** Instructions to a transaction. Each stands alone, so a crash between two loses nothing. */
    private static final int BATCH = 5000;

    private static final InstructionFilter MARKED = InstructionFilter.ALL.and(InstructionFilter.Flag.REPROCESS_DUE);
    private static final InstructionFilter UNPROCESSED = InstructionFilter.ALL.in(InstructionState.UNPROCESSED);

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
        Tally tally = new Tally(0, 0);
        for (InstructionFilter filter : List.of(MARKED, UNPROCESSED)) {
            for (List<InstructionWithStatus> batch = next(filter); !batch.isEmpty(); batch = next(filter)) {
                progress.at("Applying instructions", (tally.applied() + tally.failed()) / due);
                tally = tally.plus(attempt(batch, progress));
            }
        }
        return tally;
    }

    private List<InstructionWithStatus> next(InstructionFilter filter) {
        return database.read(sql -> {
            InstructionStore store = new InstructionStore(sql);
            // NHH 3.4.3: while a refresh waits for an analyst, its source's later instructions wait too.
            InstructionFilter ready = filter;
            for (InstructionWithStatus waiting : store.all(InstructionFilter.ALL.in(InstructionState.AWAITING))) {
                ready = ready.and(new InstructionFilter.NotBehind(waiting.instruction()));
            }
            return store.first(BATCH, ready);
        });
    }

    /** A savepoint for each instruction is slow, so a batch gets them only once it has met an error. */
    private Tally attempt(List<InstructionWithStatus> batch, Progress progress) {
        try {
            return database.write(tx -> {
                InstructionApplier applier = new InstructionApplier(tx);
                return tally(batch, each -> applier.takeUp(each, progress));
            });
        } catch (RuntimeException error) {
            if (!ErrorLog.isOurOwn(error)) {
                throw error;
            }
            return database.write(tx -> attemptApart(tx, batch, progress));
        }
    }

    private Tally attemptApart(Transaction tx, List<InstructionWithStatus> batch, Progress progress) {
        InstructionApplier applier = new InstructionApplier(tx);
        return tally(
                batch,
                each -> tx.isolate(() -> applier.takeUp(each, progress), error -> {
                    applier.failOnError(
                            each, errorLog.explain(each.instruction().heading(), error));
                    return AttemptOutcome.NOT_APPLIED;
                }));
    }

    private static Tally tally(
            List<InstructionWithStatus> batch, Function<InstructionWithStatus, AttemptOutcome> attempt) {
        List<AttemptOutcome> outcomes = new ArrayList<>();
        batch.forEach(each -> outcomes.add(attempt.apply(each)));
        return new Tally(
                Collections.frequency(outcomes, AttemptOutcome.APPLIED),
                Collections.frequency(outcomes, AttemptOutcome.NOT_APPLIED));
    }
}
