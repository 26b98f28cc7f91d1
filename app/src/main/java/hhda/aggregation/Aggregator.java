package hhda.aggregation;

import hhda.consumption.ConsumptionStore;
import hhda.consumption.Version;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.registration.HeldRelationship;
import hhda.registration.RelationshipStore;
import hhda.standing.LossFactors;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Rows;
import hhda.store.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the portfolio and a day's data side by side, as known at one ledger entry, in constant memory. */
public final class Aggregator {
    private final Sql sql;
    private final RunOrder order;
    private final long knownAt;
    private final Standing standing;
    private final Settings settings;
    private final Map<Key, Optional<Terms>> terms = new HashMap<>();

    private record Key(String measurementClass, LossClassId lossClass) {}

    public Aggregator(Sql sql, RunOrder order, long knownAt) {
        this.sql = sql;
        this.order = order;
        this.knownAt = knownAt;
        this.standing = Standing.read(sql, knownAt);
        this.settings = Settings.read(sql, knownAt);
    }

    Settings settings() {
        return settings;
    }

    /** Gives the outcome of each Metering System with data or with our appointment on the day, in MPAN order. */
    public void forEach(Progress progress, Consumer<Outcome> action) {
        LocalDate day = order.day().date();
        Settler settler = new Settler(
                order.day(),
                settings,
                position -> terms.computeIfAbsent(
                        new Key(position.measurementClass(), position.lossClass()), this::lookUp));
        try (Rows<HeldRelationship> held = new RelationshipStore(sql).startedBy(day, knownAt);
                Rows<Version> data = new ConsumptionStore(sql).ofDay(day, knownAt)) {
            for (long count = 0; held.peek() != null || data.peek() != null; count++) {
                if (count % 1024 == 0) {
                    progress.at(
                            "Aggregating " + order + ": " + Words.count(count, "Metering System"), Progress.UNKNOWN);
                }
                Mpan mpan = next(held.peek(), data.peek());
                Optional<Position> position = Position.of(
                        HeldRelationship.history(
                                held.takeWhile(row -> row.mpan().equals(mpan))),
                        day);
                List<Version> versions = data.takeWhile(version -> version.mpan() == mpan.core());
                if (position.isEmpty() && !versions.isEmpty()) {
                    action.accept(Settler.notAppointed(mpan, versions));
                } else if (position.isPresent() && order.covers(position.get().gspGroup())) {
                    action.accept(settler.settle(mpan, position.get(), versions));
                }
            }
        }
    }

    private static Mpan next(@Nullable HeldRelationship held, @Nullable Version data) {
        return new Mpan(Math.min(
                held == null ? Long.MAX_VALUE : held.mpan().core(), data == null ? Long.MAX_VALUE : data.mpan()));
    }

    private Optional<Terms> lookUp(Key key) {
        LocalDate day = order.day().date();
        return standing.lossClass(key.lossClass(), day).map(lossClass -> {
            Optional<LossFactors.Day> factors = new LossFactors(sql).on(key.lossClass(), day, knownAt);
            int assumed = new BigDecimal(settings.get(Setting.MISSING_LOSS_FACTOR))
                    .movePointRight(3)
                    .intValueExact();
            return new Terms(
                    lossClass,
                    standing.componentClasses(key.measurementClass(), lossClass, day)
                            .orElse(null),
                    standing.defaultWh(key.measurementClass(), day).orElse(null),
                    factors.map(LossFactors.Day::thousandths)
                            .orElse(Collections.nCopies(order.day().periods(), assumed)),
                    factors.map(LossFactors.Day::file).orElse(null));
        });
    }
}
