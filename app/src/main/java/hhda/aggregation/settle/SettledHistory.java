package hhda.aggregation.settle;

import hhda.aggregation.Basis;
import hhda.consumption.ConsumptionReader;
import hhda.consumption.ConsumptionStore;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.History;
import hhda.registration.store.RelationshipStore;
import hhda.request.MeteredHistory;
import hhda.standing.Settings;
import hhda.standing.Standing;
import hhda.store.Ledger;
import hhda.store.Sql;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A Metering System's history as runs would settle it, without the days that would need a default. */
public final class SettledHistory implements MeteredHistory {
    @Override
    public SortedMap<LocalDate, List<Long>> of(Sql sql, Mpan mpan, DateRange days) {
        SortedMap<LocalDate, List<Long>> history = new TreeMap<>();
        Standing standing = Standing.read(sql, Ledger.NOW);
        Settings settings = Settings.read(sql, Ledger.NOW);
        History held = HeldRelationship.history(new RelationshipStore(sql).of(mpan, Ledger.NOW));
        ConsumptionReader consumption = new ConsumptionReader(sql, Ledger.NOW, Edition.LATEST);
        for (LocalDate day :
                new ConsumptionStore(sql).days().stream().filter(days::contains).toList()) {
            Settler settler = new Settler(
                    new SettlementDay(day),
                    settings,
                    new TermsBook(sql, Basis.NOW, standing, settings, new SettlementDay(day)));
            if (Position.of(held, day)
                                    .map(position -> settler.settle(mpan, position, consumption.of(mpan, day)))
                                    .orElse(null)
                            instanceof Outcome.Settled settled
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
