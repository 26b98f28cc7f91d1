package hhda.aggregation.check;

import hhda.aggregation.CheckResult;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.aggregation.run.CheckedComputation;
import hhda.aggregation.run.DayObserver;
import hhda.aggregation.run.FindingStore;
import hhda.aggregation.run.RunComputation;
import hhda.market.Progress;
import hhda.standing.CheckThresholds;
import hhda.standing.StandingData;
import hhda.store.Database;
import hhda.store.Ledger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Works a run out and makes every check on it. */
public record RunChecker(Database database, LocalDate today) implements CheckedComputation.Maker {
    /** What a run would find if it were done now. It changes nothing. */
    public CheckResult check(RunScope scope, Progress progress) {
        long head = database.read(sql -> new Ledger(sql).head().entry());
        return make(scope, RunBasis.latestAt(head), progress).result();
    }

    @Override
    public CheckedComputation make(RunScope scope, RunBasis basis, Progress progress) {
        database.scan(sql -> scope.check(StandingData.read(sql, basis.knownAt())));
        DayObserver observed = new DayObserver();
        RunComputation computation = RunComputation.of(database, scope, basis, progress, observed);
        RunUnderCheck run = new RunUnderCheck(
                scope,
                basis,
                computation,
                observed,
                observed.balance(computation.accumulator()),
                CheckThresholds.of(computation.settings()));
        RecentDays recent = RecentDays.read(database, run, progress);
        List<RunFinding> findings = new ArrayList<>(new ImplausibleDayCheck(run, recent).findings(progress));
        findings.addAll(new FigureChecks(run).findings());
        List<RunFinding> withAcceptances = database.read(sql -> {
            findings.addAll(new TotalMovedCheck(sql, run, recent).findings(progress));
            findings.addAll(new CircumstanceCheck(sql, run, today).findings());
            findings.addAll(new UnprocessedCheck(sql, run).findings());
            findings.sort(RunFinding.LARGEST_FIRST);
            return new FindingStore(sql).withAcceptances(findings, run.day(), basis.knownAt());
        });
        return new CheckedComputation(
                computation,
                new CheckResult(scope, computation.accumulator().counts(), run.balance(), withAcceptances));
    }
}
