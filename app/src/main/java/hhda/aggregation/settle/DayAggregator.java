package hhda.aggregation.settle;

import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.consumption.ConsumptionReader;
import hhda.consumption.ConsumptionVersion;
import hhda.market.Mpan;
import hhda.market.MpanRange;
import hhda.market.Progress;
import hhda.registration.store.SpanStore;
import hhda.request.RequestStore;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import hhda.store.archive.ArchiveStore;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the portfolio and a day's data side by side, as known at one ledger entry, in constant memory. */
public final class DayAggregator {
    private static final int PROGRESS_EVERY = 1024;

    private final SqlSession sql;
    private final RunScope scope;
    private final RunBasis basis;
    private final Settings settings;
    private final SystemSettler settler;
    private final BmUnitAssigner unitAssigner;
    private final ConsumptionReader consumption;
    private final String step;

    public DayAggregator(SqlSession sql, RunScope scope, RunBasis basis) {
        new ArchiveStore(sql).requireHeld(scope.day().date());
        StandingData standing = StandingData.read(sql, basis.knownAt());
        this.sql = sql;
        this.scope = scope;
        this.basis = basis;
        this.consumption = new ConsumptionReader(sql, basis.knownAt(), basis.edition());
        this.step = "Aggregating " + scope;
        this.settings = Settings.read(sql, basis.knownAt());
        this.settler = new SystemSettler(
                scope.day(), settings, new ClassParametersCache(sql, basis, standing, settings, scope.day()));
        this.unitAssigner = new BmUnitAssigner(
                scope.day().date(),
                basis.edition(),
                standing,
                settings,
                new RequestStore(sql).arrangements(basis.knownAt()));
    }

    public Settings settings() {
        return settings;
    }

    /** Gives the outcome of each Metering System with data or with our appointment on the day, in MPAN order. */
    public void forEach(Progress progress, Consumer<SystemOutcome> action) {
        forEach(MpanRange.ALL, progress, action);
    }

    public void forEach(MpanRange range, Progress progress, Consumer<SystemOutcome> action) {
        forEachWithVersions(range, progress, (outcome, versions) -> action.accept(outcome));
    }

    /** Gives each outcome with every version that was sent for its Metering System, used or not. */
    public void forEachWithVersions(
            MpanRange range, Progress progress, BiConsumer<SystemOutcome, List<ConsumptionVersion>> action) {
        try (Cursor outcomes = new Cursor(range, progress)) {
            for (SystemOutcome outcome = outcomes.next(); outcome != null; outcome = outcomes.next()) {
                action.accept(outcome, outcomes.versions);
            }
        }
    }

    /** Gives each Metering System's outcome here and in another aggregator of the day, with null where one has none. */
    public void forEachBeside(
            DayAggregator other,
            Progress progress,
            BiConsumer<@Nullable SystemOutcome, @Nullable SystemOutcome> action) {
        try (Cursor ours = new Cursor(MpanRange.ALL, progress);
                Cursor theirs = other.new Cursor(MpanRange.ALL, Progress.NONE)) {
            SystemOutcome left = ours.next();
            SystemOutcome right = theirs.next();
            while (left != null || right != null) {
                int side = Long.compare(coreOf(left), coreOf(right));
                action.accept(side <= 0 ? left : null, side >= 0 ? right : null);
                left = side <= 0 ? ours.next() : left;
                right = side >= 0 ? theirs.next() : right;
            }
        }
    }

    private static long coreOf(@Nullable SystemOutcome outcome) {
        return outcome == null ? Long.MAX_VALUE : outcome.mpan().core();
    }

    /** One Metering System's outcome, if the run has one for it. */
    public Optional<SystemOutcome> outcome(Mpan mpan) {
        try (Cursor outcomes = new Cursor(MpanRange.only(mpan), Progress.NONE)) {
            return Optional.ofNullable(outcomes.next());
        }
    }

    /** Sums the day's demand disconnection volumes. */
    public DisconnectionAccumulator disconnections() {
        LocalDate day = scope.day().date();
        DisconnectionAccumulator tally =
                new DisconnectionAccumulator(scope.day(), settings, consumption.disconnections(day));
        for (Mpan mpan : tally.systems()) {
            Optional<SystemOutcome> outcome = outcome(mpan);
            outcome.ifPresent(tally::add);
            // One of ours has no outcome if it is in a GSP Group that this run does not cover.
            if (outcome.isEmpty() && !new SpanStore(sql).isAppointed(mpan, day, basis.knownAt())) {
                tally.leaveOut(mpan);
            }
        }
        return tally;
    }

    private final class Cursor implements AutoCloseable {
        private final RowCursor<SpanStore.Appointed> ours;
        private final RowCursor<ConsumptionVersion> data;
        private final Progress progress;
        private List<ConsumptionVersion> versions = List.of();
        private long count;

        Cursor(MpanRange range, Progress progress) {
            this.ours = new SpanStore(sql).on(scope.day().date(), range, basis.knownAt());
            this.data = consumption.ofDay(scope.day().date(), range);
            this.progress = progress;
        }

        /** Null after the last. */
        @Nullable
        SystemOutcome next() {
            while (ours.peek() != null || data.peek() != null) {
                if (count++ % PROGRESS_EVERY == 0) {
                    progress.at(step, Progress.UNKNOWN);
                }
                SpanStore.Appointed appointed = ours.peek();
                ConsumptionVersion sent = data.peek();
                long core = Math.min(
                        appointed == null ? Long.MAX_VALUE : appointed.mpan(),
                        sent == null ? Long.MAX_VALUE : sent.mpan());
                versions = data.takeWhile(version -> version.mpan() == core);
                if (appointed == null || appointed.mpan() != core) {
                    return SystemSettler.notAppointed(new Mpan(core), versions);
                }
                if (scope.covers(ours.take().details().gspGroup())) {
                    RegistrationOnDay registered = RegistrationOnDay.of(
                            appointed.registration(), appointed.details(), appointed.justDeEnergised());
                    return unitAssigner.route(settler.settle(new Mpan(core), registered, versions));
                }
            }
            return null;
        }

        @Override
        public void close() {
            ours.close();
            data.close();
        }
    }
}
