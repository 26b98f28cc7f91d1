package hhda.aggregation.settle;

import hhda.aggregation.Basis;
import hhda.aggregation.RunOrder;
import hhda.consumption.ConsumptionReader;
import hhda.consumption.Version;
import hhda.market.Mpan;
import hhda.market.MpanRange;
import hhda.market.Progress;
import hhda.registration.store.SpanStore;
import hhda.request.RequestStore;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Rows;
import hhda.store.Sql;
import hhda.store.archive.Archives;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the portfolio and a day's data side by side, as known at one ledger entry, in constant memory. */
public final class Aggregator {
    private static final int PROGRESS_EVERY = 1024;

    private final Sql sql;
    private final RunOrder order;
    private final Basis basis;
    private final Settings settings;
    private final Settler settler;
    private final Router router;
    private final ConsumptionReader consumption;
    private final String step;

    public Aggregator(Sql sql, RunOrder order, Basis basis) {
        new Archives(sql).requireHeld(order.day().date());
        Standing standing = Standing.read(sql, basis.knownAt());
        this.sql = sql;
        this.order = order;
        this.basis = basis;
        this.consumption = new ConsumptionReader(sql, basis.knownAt(), basis.edition());
        this.step = "Aggregating " + order;
        this.settings = Settings.read(sql, basis.knownAt());
        this.settler = new Settler(order.day(), settings, new TermsBook(sql, basis, standing, settings, order.day()));
        this.router = new Router(
                order.day().date(),
                basis.edition(),
                standing,
                settings,
                new RequestStore(sql).arrangements(basis.knownAt()));
    }

    public Settings settings() {
        return settings;
    }

    /** Gives the outcome of each Metering System with data or with our appointment on the day, in MPAN order. */
    public void forEach(Progress progress, Consumer<Outcome> action) {
        forEach(MpanRange.ALL, progress, action);
    }

    public void forEach(MpanRange range, Progress progress, Consumer<Outcome> action) {
        try (Cursor outcomes = new Cursor(range, progress)) {
            for (Outcome outcome = outcomes.next(); outcome != null; outcome = outcomes.next()) {
                action.accept(outcome);
            }
        }
    }

    /** Gives each Metering System's outcome here and in another aggregator of the day, with null where one has none. */
    public void forEachBeside(
            Aggregator other, Progress progress, BiConsumer<@Nullable Outcome, @Nullable Outcome> action) {
        try (Cursor ours = new Cursor(MpanRange.ALL, progress);
                Cursor theirs = other.new Cursor(MpanRange.ALL, Progress.NONE)) {
            Outcome left = ours.next();
            Outcome right = theirs.next();
            while (left != null || right != null) {
                int side = Long.compare(coreOf(left), coreOf(right));
                action.accept(side <= 0 ? left : null, side >= 0 ? right : null);
                left = side <= 0 ? ours.next() : left;
                right = side >= 0 ? theirs.next() : right;
            }
        }
    }

    private static long coreOf(@Nullable Outcome outcome) {
        return outcome == null ? Long.MAX_VALUE : outcome.mpan().core();
    }

    /** One Metering System's outcome, if the run has one for it. */
    public Optional<Outcome> outcome(Mpan mpan) {
        try (Cursor outcomes = new Cursor(MpanRange.only(mpan), Progress.NONE)) {
            return Optional.ofNullable(outcomes.next());
        }
    }

    /** Sums the day's demand disconnection volumes. */
    public DisconnectionTally disconnections() {
        LocalDate day = order.day().date();
        DisconnectionTally tally = new DisconnectionTally(order.day(), settings, consumption.disconnections(day));
        for (Mpan mpan : tally.systems()) {
            Optional<Outcome> outcome = outcome(mpan);
            outcome.ifPresent(tally::add);
            // One of ours has no outcome if it is in a GSP Group that this run does not cover.
            if (outcome.isEmpty() && !new SpanStore(sql).isAppointed(mpan, day, basis.knownAt())) {
                tally.leaveOut(mpan);
            }
        }
        return tally;
    }

    private final class Cursor implements AutoCloseable {
        private final Rows<SpanStore.Appointed> ours;
        private final Rows<Version> data;
        private final Progress progress;
        private long count;

        Cursor(MpanRange range, Progress progress) {
            this.ours = new SpanStore(sql).on(order.day().date(), range, basis.knownAt());
            this.data = consumption.ofDay(order.day().date(), range);
            this.progress = progress;
        }

        /** Null after the last. */
        @Nullable
        Outcome next() {
            while (ours.peek() != null || data.peek() != null) {
                if (count++ % PROGRESS_EVERY == 0) {
                    progress.at(step, Progress.UNKNOWN);
                }
                SpanStore.Appointed appointed = ours.peek();
                Version sent = data.peek();
                long core = Math.min(
                        appointed == null ? Long.MAX_VALUE : appointed.mpan(),
                        sent == null ? Long.MAX_VALUE : sent.mpan());
                List<Version> versions = data.takeWhile(version -> version.mpan() == core);
                if (appointed == null || appointed.mpan() != core) {
                    return Settler.notAppointed(new Mpan(core), versions);
                }
                if (order.covers(ours.take().particulars().gspGroup())) {
                    Position position =
                            Position.of(appointed.registration(), appointed.particulars(), appointed.justDeEnergised());
                    return router.route(settler.settle(new Mpan(core), position, versions));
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
