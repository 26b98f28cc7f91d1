package hhda.workspace;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.aggregation.RunWarning;
import hhda.aggregation.Total;
import hhda.aggregation.explain.Explanation;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.run.Preview;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.run.Runner;
import hhda.aggregation.run.Timetable;
import hhda.consumption.ConsumptionStore;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentStore;
import hhda.market.Market;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Listing;
import hhda.store.audit.UserRole;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Aggregation runs: what is due, doing them, and accounting for their figures afterwards. */
public final class RunDesk {
    private final Office office;

    RunDesk(Office office) {
        this.office = office;
    }

    private void requireHalfHourly() {
        if (office.identity.market() != Market.HH) {
            throw new Refusal("A non half hourly workspace processes instructions, and does no aggregation.");
        }
    }

    private Runner runner() {
        requireHalfHourly();
        return new Runner(office.database, office.identity, office.outbox);
    }

    public Preview preview(RunOrder order, Progress progress) {
        requireHalfHourly();
        return Preview.of(office.database, order, office.host.today(), progress);
    }

    public Run run(RunOrder order, Progress progress) {
        return office.exclusively(UserRole.ANALYST, () -> runner().run(order, false, progress));
    }

    /** A run that takes a number and sends nothing until it is released. */
    public Run trial(RunOrder order, Progress progress) {
        return office.exclusively(UserRole.ANALYST, () -> runner().run(order, true, progress));
    }

    public Run release(long run, String reason, Progress progress) {
        return office.exclusively(UserRole.ANALYST, () -> runner().release(run, reason, progress));
    }

    public List<Timetable.Slot> timetable() {
        return office.timetable.get();
    }

    /** Does every run that is due or overdue, oldest deadline first. Each is sent as it finishes, so cancelling keeps those done. */
    public List<Run> runDue(Progress progress) {
        requireHalfHourly();
        return office.exclusively(UserRole.ANALYST, () -> {
            List<Timetable.Slot> owed = timetable().stream()
                    .filter(slot -> slot.isOwed(office.host.today()))
                    .toList();
            List<Run> done = new ArrayList<>();
            for (Timetable.Slot slot : owed) {
                String step = "Run " + (done.size() + 1) + " of " + owed.size() + ": " + slot.order();
                Progress overall = (inner, fraction) -> progress.at(step, (done.size() + 0.5) / owed.size());
                overall.at(step, 0);
                done.add(runner().run(slot.order(), false, overall));
                office.outbox.publish();
            }
            return done;
        });
    }

    /** The latest day that has data, or failing that yesterday. */
    public LocalDate suggestedDay() {
        LocalDate today = office.host.today();
        return office.database
                .read(sql -> new ConsumptionStore(sql).latestDay(today))
                .orElse(today.minusDays(1));
    }

    public Listing<Run> list() {
        return RunStore.list(office.database);
    }

    public Run get(long number) {
        return office.database.read(sql -> new RunStore(sql).get(number));
    }

    public List<Run> ofDay(LocalDate day) {
        return office.database.read(sql -> new RunStore(sql).ofDay(day));
    }

    public List<Total> totals(long run) {
        return office.database.read(sql -> new RunStore(sql).totals(run));
    }

    public Listing<Anomaly> exceptions(long run) {
        return RunStore.exceptions(office.database, get(run).number());
    }

    public Listing<RunWarning> warnings(long run) {
        return RunStore.warnings(office.database, run);
    }

    public List<SentFile> files(long run) {
        return office.database.read(sql -> new SentStore(sql).ofRun(run));
    }

    public Explanation explain(long run, Predicate<Total.Key> figure, int period, Progress progress) {
        return office.database.read(
                sql -> Explanation.of(sql, new RunStore(sql).finished(run), figure, period, progress));
    }

    public List<Explanation.Ground> grounds(Run run, Mpan mpan) {
        return office.database.read(sql -> Explanation.grounds(sql, run, mpan));
    }

    public RunComparison compare(long before, long after, Progress progress) {
        return office.database.read(sql -> RunComparison.of(sql, before, after, progress));
    }

    /** Each way in which a run comes out differently when it is computed again; none if it is the same, byte for byte. */
    public List<String> reproduce(long run, Progress progress) {
        return runner().reproduce(run, progress);
    }
}
