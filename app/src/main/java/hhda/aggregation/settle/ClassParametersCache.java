package hhda.aggregation.settle;

import hhda.aggregation.RunBasis;
import hhda.market.LossClassId;
import hhda.market.SettlementDay;
import hhda.standing.LossClass;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.losses.LossFactorStore;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Looks up a day's terms, once for each pair of measurement class and loss factor class. Empty if MDD lacks the loss class. */
public final class ClassParametersCache implements Function<RegistrationOnDay, Optional<ClassParameters>> {
    private final SqlSession sql;
    private final RunBasis basis;
    private final StandingData standing;
    private final Settings settings;
    private final SettlementDay day;
    private final Map<Key, Optional<ClassParameters>> known = new HashMap<>();

    private record Key(String measurementClass, LossClassId lossClass) {}

    public ClassParametersCache(
            SqlSession sql, RunBasis basis, StandingData standing, Settings settings, SettlementDay day) {
        this.sql = sql;
        this.basis = basis;
        this.standing = standing;
        this.settings = settings;
        this.day = day;
    }

    @Override
    public Optional<ClassParameters> apply(RegistrationOnDay registered) {
        return of(registered.measurementClass(), registered.lossClass());
    }

    public Optional<ClassParameters> of(String measurementClass, LossClassId lossClass) {
        return known.computeIfAbsent(new Key(measurementClass, lossClass), this::lookUp);
    }

    private Optional<ClassParameters> lookUp(Key key) {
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
        Optional<LossFactorStore.Day> factors =
                new LossFactorStore(sql).on(key.lossClass(), day.date(), basis.knownAt(), basis.edition());
        int assumed = settings.missingLossFactor().movePointRight(3).intValueExact();
        return Optional.of(new ClassParameters(
                lossClass.get(),
                standing.componentClasses(measurementClass, lossClass.get(), byLossClass, day.date())
                        .orElse(null),
                defaultWh.orElse(null),
                factors.map(LossFactorStore.Day::thousandths).orElse(Collections.nCopies(day.periods(), assumed)),
                factors.map(LossFactorStore.Day::file).orElse(null),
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
