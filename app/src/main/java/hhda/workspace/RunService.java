package hhda.workspace;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunTotal;
import hhda.aggregation.RunWarning;
import hhda.aggregation.check.RunChecker;
import hhda.aggregation.explain.FigureExplanation;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.run.RunExecutor;
import hhda.aggregation.run.RunPreview;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.timetable.Timetable;
import hhda.consumption.ConsumptionStore;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentFileStore;
import hhda.ledger.UserRole;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Aggregation runs: what is due, doing them, and accounting for their figures afterwards. */
public final class RunService {
    private final WorkspaceServices services;

    RunService(WorkspaceServices services) {
        this.services = services;
    }

    private void requireHalfHourly() {
        if (!services.identity.market().aggregates()) {
            throw new Refusal("A non half hourly workspace processes instructions, and does no aggregation.");
        }
    }

    private RunExecutor runner() {
        requireHalfHourly();
        return new RunExecutor(services.database, services.identity, services.outbox);
    }

    RunChecker checker(LocalDate today) {
        requireHalfHourly();
        return new RunChecker(services.database, today);
    }

    private RunChecker checker() {
        return checker(services.host.today());
    }

    /** Sends a run if the checks have nothing to stop it for, and otherwise holds it as a trial. */
    public Run runUnlessStopped(RunScope scope, Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> runner().runUnlessStopped(scope, checker(), progress));
    }

    /** Sends a held run, and accepts its stop findings for the same reason. */
    public Run sendAnyway(long run, String reason, Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> runner().sendAnyway(run, reason, progress));
    }

    /** Only the benchmark runs with no checks, to measure what they cost. */
    public Run runUnchecked(RunScope scope, Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> runner().runUnchecked(scope, progress));
    }

    public RunPreview preview(RunScope scope, Progress progress) {
        requireHalfHourly();
        return RunPreview.of(services.database, scope, services.host.today(), progress);
    }

    public Run run(RunScope scope, Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> runner().run(scope, false, checker(), progress));
    }

    /** A run that takes a number and sends nothing until it is released. */
    public Run trial(RunScope scope, Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> runner().run(scope, true, checker(), progress));
    }

    public Run release(long run, String reason, Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> runner().release(run, reason, progress));
    }

    public List<Timetable.Slot> timetable() {
        return new TimetableService(services).slots();
    }

    /** Does every run that is due or overdue, oldest deadline first. Each is sent as it finishes, so cancelling keeps those done. */
    public List<Run> runDue(Progress progress) {
        return runDue(progress, (scope, overall) -> runner().run(scope, false, checker(), overall));
    }

    /** The same, but a run with a stop finding is held as a trial. */
    public List<Run> runDueUnlessStopped(Progress progress) {
        return runDue(progress, (scope, overall) -> runner().runUnlessStopped(scope, checker(), overall));
    }

    private List<Run> runDue(Progress progress, BiFunction<RunScope, Progress, Run> doRun) {
        requireHalfHourly();
        return services.exclusively(UserRole.ANALYST, () -> {
            List<Timetable.Slot> owed = timetable().stream()
                    .filter(slot -> slot.isOwed(services.host.today()))
                    .toList();
            List<Run> done = new ArrayList<>();
            for (Timetable.Slot slot : owed) {
                String step = "Run " + (done.size() + 1) + " of " + owed.size() + ": " + slot.scope();
                Progress overall = (inner, fraction) -> progress.at(step, (done.size() + 0.5) / owed.size());
                overall.at(step, 0);
                done.add(doRun.apply(slot.scope(), overall));
                services.outbox.publish();
            }
            return done;
        });
    }

    /** The latest day that has data, or failing that yesterday. */
    public LocalDate suggestedDay() {
        LocalDate today = services.host.today();
        return services.database
                .read(sql -> new ConsumptionStore(sql).latestDay(today))
                .orElse(today.minusDays(1));
    }

    public PagedQuery<Run> list() {
        return RunStore.list(services.database);
    }

    public Run get(long number) {
        return services.database.read(sql -> new RunStore(sql).get(number));
    }

    public List<Run> ofDay(LocalDate day) {
        return services.database.read(sql -> new RunStore(sql).ofDay(day));
    }

    public List<RunTotal> totals(long run) {
        return services.database.read(sql -> new RunStore(sql).totals(run));
    }

    public PagedQuery<ExceptionRecord> exceptions(long run) {
        return RunStore.exceptions(services.database, get(run).number());
    }

    public PagedQuery<RunWarning> warnings(long run) {
        return RunStore.warnings(services.database, run);
    }

    public List<SentFile> files(long run) {
        return services.database.read(sql -> new SentFileStore(sql).ofRun(run));
    }

    public FigureExplanation explain(long run, Predicate<RunTotal.Key> figure, OptionalInt period, Progress progress) {
        return services.database.read(
                sql -> FigureExplanation.of(sql, new RunStore(sql).finished(run), figure, period, progress));
    }

    public List<FigureExplanation.Ground> grounds(Run run, Mpan mpan) {
        return services.database.read(sql -> FigureExplanation.grounds(sql, run, mpan));
    }

    public RunComparison compare(long before, long after, Progress progress) {
        return services.database.read(sql -> RunComparison.of(sql, before, after, progress));
    }

    /** Each way in which a run comes out differently when it is computed again; none if it is the same, byte for byte. */
    public List<String> reproduce(long run, Progress progress) {
        return runner().reproduce(run, progress);
    }
}
