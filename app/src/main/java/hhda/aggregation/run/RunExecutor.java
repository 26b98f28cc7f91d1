package hhda.aggregation.run;

import hhda.aggregation.CheckResult;
import hhda.aggregation.ImportEnergy;
import hhda.aggregation.ImportKey;
import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunWarning;
import hhda.aggregation.output.RunHeading;
import hhda.aggregation.output.ZeroFiles;
import hhda.exchange.outbound.OutboundFile;
import hhda.exchange.outbound.Outbox;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentFileStore;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Edition;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.StandingData;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.Transaction;
import hhda.store.archive.ArchiveStore;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Does runs: takes a number, computes, then stores the result and stages the files in one transaction. */
public record RunExecutor(Database database, WorkspaceIdentity identity, Outbox outbox) {
    public static final int MONTHS_BACK = 28;

    /** Does a run whatever the checks find, and keeps their findings. A trial stores its result and sends nothing. */
    public Run run(RunScope scope, boolean trial, CheckedComputation.Maker checks, Progress progress) {
        Run run = database.write(tx -> start(tx, scope, trial));
        CheckedComputation checked = checks.make(scope, run.basis(), progress);
        return complete(run, checked.computation(), checked.result(), progress);
    }

    /** Sends a run if it is clean, and otherwise keeps it as a trial. The caller holds the workspace's lock throughout. */
    public Run runUnlessStopped(RunScope scope, CheckedComputation.Maker checks, Progress progress) {
        long head = database.read(sql -> new Ledger(sql).head().entry());
        CheckedComputation checked = checks.make(scope, RunBasis.latestAt(head), progress);
        Run run =
                database.write(tx -> start(tx, scope, !checked.result().stops().isEmpty()));
        return complete(run, checked.computation(), checked.result(), progress);
    }

    /** Only the benchmark runs with no checks, to measure what they cost. */
    public Run runUnchecked(RunScope scope, Progress progress) {
        Run run = database.write(tx -> start(tx, scope, false));
        return complete(run, compute(run, progress), null, progress);
    }

    private Run complete(Run run, RunComputation computed, @Nullable CheckResult checked, Progress progress) {
        RunScope scope = run.scope();
        return database.write(tx -> {
            RunStore store = new RunStore(tx.sql());
            if (checked != null) {
                new FindingStore(tx.sql()).add(run.number(), checked, tx.entry());
            }
            List<RunWarning> warnings = computed.warnings(scope.day(), tx.today());
            warnings.addAll(GspGroupMove.warningsFor(tx.sql(), run));
            ZeroFiles zeroFiles = ZeroFiles.before(tx.sql(), scope.day().date(), RunBasis.NOW, outbox);
            warnings.addAll(zeroFiles.warnings(computed.figures(new RunHeading(run, computed.settings())), scope));
            store.complete(run.number(), computed.accumulator(), warnings, tx.entry());
            tx.record(LedgerChange.of(
                            LedgerAction.RUN_COMPLETED,
                            run.title() + ". " + computed.accumulator().counts())
                    .ofRun(run.number()));
            if (!run.trial()) {
                send(tx, run, computed, zeroFiles, progress);
            }
            return store.get(run.number());
        });
    }

    /** Sends a trial's files, with the figures that it had when it was run. */
    public Run release(long number, String reason, Progress progress) {
        return release(number, false, reason, progress);
    }

    /** Sends a trial that has stop findings, and accepts them for the same reason. */
    public Run sendAnyway(long number, String reason, Progress progress) {
        return release(number, true, reason, progress);
    }

    private Run release(long number, boolean acceptingStops, String reason, Progress progress) {
        Refusal.requireReason(reason);
        Run run = database.read(sql -> new RunStore(sql).get(number));
        database.scan(sql -> StaleTrialGuard.check(sql, run, progress));
        RunComputation computed = compute(run, progress);
        return database.write(tx -> {
            RunStore store = new RunStore(tx.sql());
            if (acceptingStops) {
                List<RunFinding> stops = new FindingStore(tx.sql())
                        .of(run).stream().filter(RunFinding::isOpenStop).toList();
                new FindingAcceptances(tx, run.scope().day().date()).accept(stops, number, reason);
            }
            store.release(number, tx.entry());
            tx.record(LedgerChange.of(LedgerAction.RUN_RELEASED, run.title() + " was released.")
                    .ofRun(number)
                    .because(reason.strip()));
            send(
                    tx,
                    run,
                    computed,
                    ZeroFiles.before(tx.sql(), run.scope().day().date(), RunBasis.NOW, outbox),
                    progress);
            return store.get(number);
        });
    }

    /** The number is committed first, so that it is never used again whatever happens next. */
    private static Run start(Transaction tx, RunScope scope, boolean trial) {
        new ArchiveStore(tx.sql()).requireHeld(scope.day().date());
        scope.check(StandingData.read(tx.sql(), Ledger.NOW));
        RunStore store = new RunStore(tx.sql());
        Run run = new Run(store.nextNumber(), scope, trial, tx.now(), tx.user(), tx.entry(), Edition.LATEST, null);
        store.add(run);
        tx.record(LedgerChange.of(LedgerAction.RUN_STARTED, run.title() + (trial ? ", as a trial." : "."))
                .ofRun(run.number()));
        return run;
    }

    private RunComputation compute(Run run, Progress progress) {
        return RunComputation.of(database, run.scope(), run.basis(), progress);
    }

    private void send(Transaction tx, Run run, RunComputation computed, ZeroFiles zeroFiles, Progress progress) {
        outbox.sendAll(
                tx, computed.settings().stationery(identity), computed.output(run, zeroFiles), run.number(), progress);
    }

    /** Computes a run again from the ledger as it stood, and says each way in which the outcome differs from what was stored and sent. */
    public List<String> reproduce(long number, Progress progress) {
        Run run = database.read(sql -> new RunStore(sql).finished(number));
        RunComputation computed = compute(run, progress);
        List<String> differences = new ArrayList<>();
        if (!computed.accumulator().counts().equals(run.counts())) {
            differences.add("It now accounts for " + computed.accumulator().counts());
        }
        if (!computed.accumulator().totals().equals(database.read(sql -> new RunStore(sql).totals(number)))) {
            differences.add("Its stored totals are not those that the ledger gives.");
        }
        Map<ImportKey, ImportEnergy> imports = database.read(sql -> new RunImportStore(sql).of(number));
        if (!imports.isEmpty() && !imports.equals(computed.accumulator().imports())) {
            differences.add("Its stored energy by collector is not what the ledger gives.");
        }
        if (!new HashSet<>(computed.accumulator().exceptions())
                .equals(new HashSet<>(RunStore.exceptions(database, number).all()))) {
            differences.add("Its stored exceptions are not those that the ledger gives.");
        }
        List<SentFile> sent = database.read(sql -> new SentFileStore(sql).ofRun(number));
        ZeroFiles zeroFiles = database.read(
                sql -> ZeroFiles.before(sql, run.scope().day().date(), new RunStore(sql).sending(run), outbox));
        List<OutboundFile> output = run.trial() ? List.of() : computed.output(run, zeroFiles);
        if (output.size() != sent.size()) {
            differences.add(
                    "It sent " + Words.count(sent.size(), "file") + ", and would now send " + output.size() + ".");
        } else {
            IntStream.range(0, sent.size())
                    .filter(i ->
                            !outbox.isSame(output.get(i), computed.settings().stationery(identity), sent.get(i)))
                    .forEach(i -> differences.add(sent.get(i).name() + " comes out differently."));
        }
        return differences;
    }
}
