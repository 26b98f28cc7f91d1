package hhda.aggregation.run;

import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.settle.ClassParametersCache;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.SystemOutcome;
import hhda.consumption.ConsumptionStore;
import hhda.exchange.FileWithdrawals;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.WithdrawalStore;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import hhda.registration.store.SpanStore;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.losses.LossFactorStore;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which days and runs a loaded file bears on. */
public final class FileUsage {
    private final SqlSession sql;
    private final ReceivedFile file;
    private final String flow;
    private final long loadedAt;
    private final List<LocalDate> meteredDays;
    private @Nullable List<SpanStore.ClassesInUse> classesInUse;

    public FileUsage(SqlSession sql, ReceivedFile file) {
        this.sql = sql;
        this.file = file;
        this.flow = Objects.requireNonNull(file.arrival().flow());
        this.loadedAt = new ReceivedFileStore(sql).loadedAt(file.id());
        this.meteredDays = new ConsumptionStore(sql).daysOf(file.id());
    }

    public boolean isDisconnectionVolumes() {
        return flow.equals("D0375");
    }

    private boolean isLossFactors() {
        return flow.equals("D0265");
    }

    public boolean wasWithdrawnAt(Run run) {
        return new WithdrawalStore(sql).files(run.knownAt()).contains(file.id());
    }

    /** Whether a run took any value or factor from it. Every run counts as using the standing data that was held. */
    public boolean isUsedBy(Run run, Progress progress) {
        if (run.knownAt() < loadedAt || wasWithdrawnAt(run)) {
            return false;
        }
        if (FileWithdrawals.isStandingData(file)) {
            return true;
        }
        LocalDate day = run.scope().day().date();
        if (isLossFactors()) {
            LossFactorStore factors = new LossFactorStore(sql);
            return classesOn(day)
                    .filter(classes -> run.scope().covers(classes.gspGroup()))
                    .map(SpanStore.ClassesInUse::lossClass)
                    .distinct()
                    .flatMap(id -> factors.on(id, day, run.knownAt(), run.edition()).stream())
                    .anyMatch(found -> found.file() == file.id());
        }
        if (!meteredDays.contains(day)) {
            return false;
        }
        DayAggregator aggregator = new DayAggregator(sql, run.scope(), run.basis());
        if (isDisconnectionVolumes()) {
            return aggregator.disconnections().uses(file.id());
        }
        AtomicBoolean used = new AtomicBoolean();
        aggregator.forEach(progress, outcome -> {
            if (outcome instanceof SystemOutcome.Appointed system
                    && system.periods().comesFrom(file.id())) {
                used.set(true);
            }
        });
        return used.get();
    }

    /** The days whose figures can differ between two entries, where all that came between is this file's going or return. */
    public List<LocalDate> daysAffected(RunBasis before, RunBasis after, Progress progress) {
        if (!isLossFactors() && !FileWithdrawals.isStandingData(file)) {
            return meteredDays;
        }
        SortedSet<LocalDate> days = new TreeSet<>(new ConsumptionStore(sql).days());
        new RunStore(sql).sent().forEach(run -> days.add(run.scope().day().date()));
        if (!bmUnits(before).equals(bmUnits(after))) {
            return List.copyOf(days);
        }
        // Comparing each day's few classes spares aggregating the days that the file has nothing to do with.
        Function<LocalDate, ClassParametersCache> was = termsBy(before);
        Function<LocalDate, ClassParametersCache> is = termsBy(after);
        days.removeIf(day -> {
            progress.at("Finding the days that " + file.arrival().name() + " bears on", Progress.UNKNOWN);
            ClassParametersCache old = was.apply(day);
            ClassParametersCache now = is.apply(day);
            return classesOn(day)
                    .allMatch(each -> old.of(each.measurementClass(), each.lossClass())
                            .equals(now.of(each.measurementClass(), each.lossClass())));
        });
        return List.copyOf(days);
    }

    private Set<StandingRow> bmUnits(RunBasis basis) {
        return new HashSet<>(new StandingStore(sql, basis.knownAt()).all(StandingKind.BM_UNIT));
    }

    private Function<LocalDate, ClassParametersCache> termsBy(RunBasis basis) {
        StandingData standing = StandingData.read(sql, basis.knownAt());
        Settings settings = Settings.read(sql, basis.knownAt());
        return day -> new ClassParametersCache(sql, basis, standing, settings, new SettlementDay(day));
    }

    private Stream<SpanStore.ClassesInUse> classesOn(LocalDate day) {
        if (classesInUse == null) {
            classesInUse = new SpanStore(sql).classesInUse();
        }
        return classesInUse.stream().filter(classes -> classes.days().contains(day));
    }
}
