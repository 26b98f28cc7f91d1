package hhda.aggregation.overtaken;

import hhda.aggregation.RunBasis;
import hhda.aggregation.SentRun;
import hhda.market.Mpan;
import hhda.market.SettlementCode;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which Metering Systems' outcomes on a day may differ since a ledger entry. It may say too much, but never too little. */
public final class DayChanges {
    private final ChangeFilter filter;
    private final Map<LocalDate, List<ChangeStore.DatedFact<Mpan>>> spansByStart;

    /** It can then be asked about any entry from this one on. */
    public DayChanges(SqlSession sql, long earliestEntry) {
        this.filter = new ChangeFilter(sql, earliestEntry);
        this.spansByStart = filter.spans().stream()
                .collect(Collectors.groupingBy(span -> span.days().from()));
    }

    /** Whether the change is not confined to {@link #systems}. */
    public boolean mayTouchAnySystem(LocalDate day, long since) {
        return filter.mayHaveChangedAnySystem(
                new SentRun(0, day, SettlementCode.SF, List.of(), RunBasis.latestAt(since)), since);
    }

    /** The first day of a de-energisation raises no exception, so a span that starts on the day counts even if its figures stand. */
    public Set<Mpan> systems(LocalDate day, long since) {
        Set<Mpan> systems = filter.changedSystems(day, since);
        for (ChangeStore.DatedFact<Mpan> span : spansByStart.getOrDefault(day, List.of())) {
            if (span.wasKnownAt(since) != span.isInForce()) {
                systems.add(span.subject());
            }
        }
        return systems;
    }
}
