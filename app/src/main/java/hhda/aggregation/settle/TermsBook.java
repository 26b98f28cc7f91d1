package hhda.aggregation.settle;

import hhda.aggregation.Basis;
import hhda.market.LossClassId;
import hhda.market.SettlementDay;
import hhda.standing.LossClass;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.losses.LossFactors;
import hhda.store.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Looks up a day's terms, once for each pair of measurement class and loss factor class. Empty if MDD lacks the loss class. */
public final class TermsBook implements Function<Position, Optional<Terms>> {
    private final Sql sql;
    private final Basis basis;
    private final Standing standing;
    private final Settings settings;
    private final SettlementDay day;
    private final Map<Key, Optional<Terms>> known = new HashMap<>();

    private record Key(String measurementClass, LossClassId lossClass) {}

    public TermsBook(Sql sql, Basis basis, Standing standing, Settings settings, SettlementDay day) {
        this.sql = sql;
        this.basis = basis;
        this.standing = standing;
        this.settings = settings;
        this.day = day;
    }

    @Override
    public Optional<Terms> apply(Position position) {
        return of(position.measurementClass(), position.lossClass());
    }

    public Optional<Terms> of(String measurementClass, LossClassId lossClass) {
        return known.computeIfAbsent(new Key(measurementClass, lossClass), this::lookUp);
    }

    private Optional<Terms> lookUp(Key key) {
        List<StandingRow> standIns = new ArrayList<>();
        String measurementClass = key.measurementClass();
        Optional<LossClass> lossClass = standing.lossClass(
                key.lossClass(),
                dayOfDefinition(StandingKind.LOSS_CLASS, key.lossClass().toString(), standIns));
        if (lossClass.isEmpty()) {
            return Optional.empty();
        }
        boolean byLossClass = standing.isReportedByLossClass(
                measurementClass, dayOfDefinition(StandingKind.MEASUREMENT_CLASS, measurementClass, standIns));
        Optional<Long> defaultWh = standing.defaultWh(
                measurementClass, dayOfDefinition(StandingKind.DEFAULT_EAC, measurementClass, standIns));
        Optional<LossFactors.Day> factors =
                new LossFactors(sql).on(key.lossClass(), day.date(), basis.knownAt(), basis.edition());
        int assumed = new BigDecimal(settings.get(Setting.MISSING_LOSS_FACTOR))
                .movePointRight(3)
                .intValueExact();
        return Optional.of(new Terms(
                lossClass.get(),
                standing.componentClasses(measurementClass, lossClass.get(), byLossClass, day.date())
                        .orElse(null),
                defaultWh.orElse(null),
                factors.map(LossFactors.Day::thousandths).orElse(Collections.nCopies(day.periods(), assumed)),
                factors.map(LossFactors.Day::file).orElse(null),
                List.copyOf(standIns)));
    }

    /** A class that has ended still has meters on it, and their energy must not be dropped. Notes any row that stands in. */
    private LocalDate dayOfDefinition(StandingKind kind, String key, List<StandingRow> standIns) {
        if (!basis.edition().usesNearestDefinition()) {
            return day.date();
        }
        LocalDate nearest = standing.nearestDay(kind, key, day.date());
        if (!nearest.equals(day.date())) {
            standIns.add(standing.on(kind, key, nearest).orElseThrow());
        }
        return nearest;
    }
}
