package hhda.workspace;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.aggregation.RunStore;
import hhda.aggregation.RunWarning;
import hhda.aggregation.Runner;
import hhda.aggregation.Timetable;
import hhda.aggregation.Total;
import hhda.consumption.ConsumptionStore;
import hhda.exchange.SentFile;
import hhda.exchange.SentStore;
import hhda.market.Progress;
import hhda.store.Listing;
import hhda.store.UserRole;
import java.time.LocalDate;
import java.util.List;

/** Aggregation runs and their results. */
public final class RunDesk {
    private final Office office;

    RunDesk(Office office) {
        this.office = office;
    }

    public Run run(RunOrder order, Progress progress) {
        return office.exclusively(
                UserRole.ANALYST,
                () -> new Runner(office.database, office.identity, office.outbox).run(order, progress));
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

    public List<Timetable.Slot> timetable() {
        return office.database.read(sql -> Timetable.slots(sql, office.host.today()));
    }
}
