package hhda.aggregation.settle;

import hhda.aggregation.RunBasis;
import hhda.consumption.ConsumptionReader;
import hhda.consumption.ConsumptionStore;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.store.RelationshipStore;
import hhda.request.MeteredHistory;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A Metering System's history as runs would settle it, without the days that would need a default. */
public final class SettledHistory implements MeteredHistory {
    @Override
    public SortedMap<LocalDate, List<Long>> of(SqlSession sql, Mpan mpan, DateRange days) {
        SortedMap<LocalDate, List<Long>> history = new TreeMap<>();
        StandingData standing = StandingData.read(sql, Ledger.NOW);
        Settings settings = Settings.read(sql, Ledger.NOW);
        RelationshipHistory held = HeldRelationship.history(new RelationshipStore(sql).of(mpan, Ledger.NOW));
        ConsumptionReader consumption = new ConsumptionReader(sql, Ledger.NOW, Edition.LATEST);
        for (LocalDate day :
                new ConsumptionStore(sql).days().stream().filter(days::contains).toList()) {
            SystemSettler settler = new SystemSettler(
                    new SettlementDay(day),
                    settings,
                    new ClassParametersCache(sql, RunBasis.NOW, standing, settings, new SettlementDay(day)));
            if (RegistrationOnDay.of(held, day)
                                    .map(registered -> settler.settle(mpan, registered, consumption.of(mpan, day)))
                                    .orElse(null)
                            instanceof SystemOutcome.Settled settled
                    && settled.periods().isComplete()) {
                history.put(
                        day,
                        IntStream.range(0, settled.periods().size())
                                .mapToObj(settled.periods()::wh)
                                .toList());
            }
        }
        return history;
    }
}
