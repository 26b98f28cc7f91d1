package hhda.aggregation;

import hhda.market.LossClassId;
import hhda.market.SettlementDay;
import hhda.standing.LossFactors;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Sql;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Looks up a day's terms, once for each pair of measurement class and loss factor class. Empty if MDD lacks the loss class. */
final class TermsBook implements Function<Position, Optional<Terms>> {
    private final Sql sql;
    private final Standing standing;
    private final Settings settings;
    private final SettlementDay day;
    private final long knownAt;
    private final Map<Key, Optional<Terms>> known = new HashMap<>();

    private record Key(String measurementClass, LossClassId lossClass) {}

    TermsBook(Sql sql, Standing standing, Settings settings, SettlementDay day, long knownAt) {
        this.sql = sql;
        this.standing = standing;
        this.settings = settings;
        this.day = day;
        this.knownAt = knownAt;
    }

    @Override
    public Optional<Terms> apply(Position position) {
        return known.computeIfAbsent(new Key(position.measurementClass(), position.lossClass()), this::lookUp);
    }

    private Optional<Terms> lookUp(Key key) {
        return standing.lossClass(key.lossClass(), day.date()).map(lossClass -> {
            Optional<LossFactors.Day> factors = new LossFactors(sql).on(key.lossClass(), day.date(), knownAt);
            int assumed = new BigDecimal(settings.get(Setting.MISSING_LOSS_FACTOR))
                    .movePointRight(3)
                    .intValueExact();
            return new Terms(
                    lossClass,
                    standing.componentClasses(key.measurementClass(), lossClass, day.date())
                            .orElse(null),
                    standing.defaultWh(key.measurementClass(), day.date()).orElse(null),
                    factors.map(LossFactors.Day::thousandths).orElse(Collections.nCopies(day.periods(), assumed)),
                    factors.map(LossFactors.Day::file).orElse(null));
        });
    }
}
