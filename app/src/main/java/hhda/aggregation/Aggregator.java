package hhda.aggregation;

import hhda.consumption.ConsumptionStore;
import hhda.consumption.Version;
import hhda.market.Mpan;
import hhda.market.MpanRange;
import hhda.market.Progress;
import hhda.registration.SpanStore;
import hhda.request.RequestStore;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Archives;
import hhda.store.Rows;
import hhda.store.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Walks the portfolio and a day's data side by side, as known at one ledger entry, in constant memory. */
public final class Aggregator {
    private final Sql sql;
    private final RunOrder order;
    private final long knownAt;
    private final Settings settings;
    private final Settler settler;
    private final Router router;
    private final ConsumptionStore consumption;
    private final String step;

    public Aggregator(Sql sql, RunOrder order, long knownAt) {
        new Archives(sql).requireHeld(order.day().date());
        Standing standing = Standing.read(sql, knownAt);
        this.sql = sql;
        this.order = order;
        this.consumption = new ConsumptionStore(sql);
        this.step = "Aggregating " + order;
        this.knownAt = knownAt;
        this.settings = Settings.read(sql, knownAt);
        this.settler = new Settler(order.day(), settings, new TermsBook(sql, standing, settings, order.day(), knownAt));
        this.router = new Router(order.day().date(), standing, settings, new RequestStore(sql).arrangements(knownAt));
    }

    Settings settings() {
        return settings;
    }

    /** Gives the outcome of each Metering System with data or with our appointment on the day, in MPAN order. */
    public void forEach(Progress progress, Consumer<Outcome> action) {
        forEach(MpanRange.ALL, progress, action);
    }

    void forEach(MpanRange range, Progress progress, Consumer<Outcome> action) {
        LocalDate day = order.day().date();
        try (Rows<SpanStore.Appointed> ours = new SpanStore(sql).on(day, range, knownAt);
                Rows<Version> data = consumption.ofDay(day, range, knownAt)) {
            for (long count = 0; ours.peek() != null || data.peek() != null; count++) {
                if (count % 1024 == 0) {
                    progress.at(step, Progress.UNKNOWN);
                }
                SpanStore.Appointed appointed = ours.peek();
                Version sent = data.peek();
                long core = Math.min(
                        appointed == null ? Long.MAX_VALUE : appointed.mpan(),
                        sent == null ? Long.MAX_VALUE : sent.mpan());
                List<Version> versions = data.takeWhile(version -> version.mpan() == core);
                if (appointed == null || appointed.mpan() != core) {
                    action.accept(Settler.notAppointed(new Mpan(core), versions));
                } else if (order.covers(ours.take().particulars().gspGroup())) {
                    action.accept(router.route(settler.settle(
                            new Mpan(core),
                            Position.of(appointed.registration(), appointed.particulars(), appointed.justDeEnergised()),
                            versions)));
                }
            }
        }
    }

    /** One Metering System's outcome, if the run has one for it. */
    Optional<Outcome> outcome(Mpan mpan) {
        List<Outcome> found = new ArrayList<>();
        forEach(MpanRange.only(mpan), Progress.NONE, found::add);
        return found.stream().findFirst();
    }
}
