package hhda.report;

import hhda.aggregation.Run;
import hhda.aggregation.overtaken.OvertakenRuns;
import hhda.aggregation.run.RunExecutor;
import hhda.aggregation.run.RunStore;
import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/**
 * What reports are made from.
 *
 * @param touching finds the ledger entries that touched a Metering System
 */
public record ReportSources(
        Database database,
        String aggregator,
        Instant now,
        Function<Mpan, LedgerFilter> touching,
        RunExecutor runner,
        OvertakenRuns overtakenRuns) {
    public Ledger.Head head() {
        return database.read(sql -> new Ledger(sql).head());
    }

    /** The runs that have results, oldest first. */
    public List<Run> completedRuns() {
        return RunStore.list(database).all().stream()
                .filter(run -> run.counts() != null)
                .toList();
    }

    /** The runs whose files went to Settlement, which are all that count across a range of days or for timeliness. */
    public List<Run> sentRuns() {
        return completedRuns().stream().filter(run -> !run.trial()).toList();
    }

    /** The run that a filter names. One with no results is refused, since it would look like a clean run. */
    public Run run(FilterValues asked, ReportFilter which) {
        Run run = database.read(sql -> new RunStore(sql).get(Long.parseLong(asked.required(which))));
        if (run.counts() == null) {
            throw new Refusal("Run " + run.number() + " did not finish, so it has nothing to report.");
        }
        return run;
    }

    public static String describe(Run run) {
        return "Run " + run.number() + ", " + run.scope() + ".";
    }
}
