package hhda.aggregation.cases;

import hhda.aggregation.Run;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.overtaken.DayChanges;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.settle.DayAggregator;
import hhda.consumption.ConsumptionVersion;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.MpanRange;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Brings the index of cases up to the latest ledger entry. Only the Metering Systems that may have changed are settled
 * again, and a day that is new to the index starts from what its last run found.
 */
final class CaseIndexUpdate {
    /** With more than this many to look up one by one, reading the whole day is quicker. */
    private static final int MOST_LOOKUPS = 2000;

    private final SqlSession sql;
    private final CaseIndex index;
    private final long head;
    private final RunDayStore runDays;
    private boolean changed;

    CaseIndexUpdate(SqlSession sql, CaseIndex index, long head) {
        this.sql = sql;
        this.index = index;
        this.head = head;
        this.runDays = new RunDayStore(sql);
    }

    /** Whether anything was worked out that is worth keeping. */
    boolean hasChanged() {
        return changed;
    }

    /** Each day is right for its own entry, so what was done before a cancellation is not done again. */
    void run(SortedMap<LocalDate, RunDayStore.RunDay> days, Progress progress) {
        runDays.foundAfter(index.foundUpTo, (key, finding) -> {
            index.found.merge(key, finding, CaseIndex.Finding::and);
            changed = true;
        });
        index.foundUpTo = head;
        changed |= index.days.keySet().retainAll(days.keySet());
        Map<LocalDate, Run> lastRuns = new TreeMap<>();
        days.forEach((day, runs) -> {
            if (!index.days.containsKey(day)) {
                lastRuns.put(day, new RunStore(sql).get(runs.lastRun()));
            }
        });
        long earliest = LongStream.concat(
                        index.days.values().stream().mapToLong(CaseIndex.DayResult::entry),
                        lastRuns.values().stream().mapToLong(run -> run.basis().knownAt()))
                .min()
                .orElse(head);
        if (earliest == head && lastRuns.isEmpty()) {
            return;
        }
        DayChanges changes = new DayChanges(sql, earliest);
        for (LocalDate day : days.keySet()) {
            progress.at("Looking for exceptions", Progress.UNKNOWN);
            CaseIndex.DayResult known = index.days.get(day);
            List<CaseDay> cases = known == null
                    ? fromRun(Objects.requireNonNull(lastRuns.get(day)), changes, progress)
                    : update(day, known, Set.of(), changes, progress);
            index.days.put(day, new CaseIndex.DayResult(head, cases));
        }
    }

    private List<CaseDay> fromRun(Run run, DayChanges changes, Progress progress) {
        LocalDate day = run.scope().day().date();
        changed = true;
        if (!run.scope().gspGroups().isEmpty() || run.basis().edition() != Edition.LATEST) {
            return settle(day, List.of(MpanRange.ALL), progress);
        }
        return update(
                day,
                new CaseIndex.DayResult(run.basis().knownAt(), List.of()),
                runDays.systemsNamedBy(run.number()),
                changes,
                progress);
    }

    private List<CaseDay> update(
            LocalDate day, CaseIndex.DayResult known, Set<Mpan> unknown, DayChanges changes, Progress progress) {
        Set<Mpan> systems = new HashSet<>(unknown);
        systems.addAll(changes.systems(day, known.entry()));
        if (systems.size() > MOST_LOOKUPS || changes.mayTouchAnySystem(day, known.entry())) {
            return settle(day, List.of(MpanRange.ALL), progress);
        }
        if (systems.isEmpty()) {
            return known.cases();
        }
        return Stream.concat(
                        known.cases().stream()
                                .filter(each -> !systems.contains(each.key().mpan())),
                        settle(day, systems.stream().map(MpanRange::only).toList(), progress).stream())
                .toList();
    }

    private List<CaseDay> settle(LocalDate day, List<MpanRange> ranges, Progress progress) {
        changed = true;
        DayAggregator aggregator =
                new DayAggregator(sql, RunScope.whole(day, SettlementCode.SF), RunBasis.latestAt(head));
        Comparator<ConsumptionVersion> recency = ConsumptionVersion.mostRecentFirst(aggregator.settings());
        List<CaseDay> cases = new ArrayList<>();
        for (MpanRange range : ranges) {
            aggregator.forEachWithVersions(
                    range,
                    progress,
                    (outcome, versions) -> cases.addAll(StakeRules.of(day, outcome, versions, recency)));
        }
        return cases;
    }
}
