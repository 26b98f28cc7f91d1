package hhda.aggregation;

import hhda.consumption.ConsumptionStore;
import hhda.consumption.Version;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.registration.HeldRelationship;
import hhda.registration.RelationshipStore;
import hhda.request.RequestStore;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Archives;
import hhda.store.Rows;
import hhda.store.Sql;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the portfolio and a day's data side by side, as known at one ledger entry, in constant memory. */
public final class Aggregator {
    private final Sql sql;
    private final RunOrder order;
    private final long knownAt;
    private final Settings settings;
    private final Settler settler;
    private final Router router;

    public Aggregator(Sql sql, RunOrder order, long knownAt) {
        new Archives(sql).requireHeld(order.day().date());
        Standing standing = Standing.read(sql, knownAt);
        this.sql = sql;
        this.order = order;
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
        LocalDate day = order.day().date();
        try (Rows<HeldRelationship> held = new RelationshipStore(sql).startedBy(day, knownAt);
                Rows<Version> data = new ConsumptionStore(sql).ofDay(day, knownAt)) {
            for (long count = 0; held.peek() != null || data.peek() != null; count++) {
                if (count % 1024 == 0) {
                    progress.at(
                            "Aggregating " + order + ": " + Words.count(count, "Metering System"), Progress.UNKNOWN);
                }
                Mpan mpan = next(held.peek(), data.peek());
                outcome(
                                mpan,
                                held.takeWhile(row -> row.mpan().equals(mpan)),
                                data.takeWhile(version -> version.mpan() == mpan.core()))
                        .ifPresent(action);
            }
        }
    }

    /** One Metering System's outcome, if the run has one for it. */
    Optional<Outcome> outcome(Mpan mpan) {
        return outcome(
                mpan,
                new RelationshipStore(sql).of(mpan, knownAt),
                new ConsumptionStore(sql).of(mpan, order.day().date(), knownAt));
    }

    private Optional<Outcome> outcome(Mpan mpan, List<HeldRelationship> held, List<Version> versions) {
        Optional<Position> position =
                Position.of(HeldRelationship.history(held), order.day().date());
        if (position.isEmpty()) {
            return versions.isEmpty() ? Optional.empty() : Optional.of(Settler.notAppointed(mpan, versions));
        }
        return position.filter(at -> order.covers(at.gspGroup()))
                .map(at -> router.route(settler.settle(mpan, at, versions)));
    }

    private static Mpan next(@Nullable HeldRelationship held, @Nullable Version data) {
        return new Mpan(Math.min(
                held == null ? Long.MAX_VALUE : held.mpan().core(), data == null ? Long.MAX_VALUE : data.mpan()));
    }
}
