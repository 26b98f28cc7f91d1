package hhda.aggregation.overtaken;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunTotal;
import hhda.aggregation.SentRun;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.SystemMovement;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.SystemOutcome;
import hhda.aggregation.settle.TotalsAccumulator;
import hhda.consumption.Disconnection;
import hhda.exchange.WithdrawalStore;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.store.SqlSession;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works a sent run out again from what is held now, by the run's own edition, and says how its figures would differ. */
final class RunRework {
    /** Past this many Metering Systems, one pass over the day is quicker than looking each up. */
    private static final int MOST_LOOKED_UP = 2000;

    private final SqlSession sql;
    private final SentRun run;
    private final int periods;
    private final DayAggregator before;
    private final DayAggregator after;
    private final Set<Long> withdrawnFiles;
    private final TotalsAccumulator removed;
    private final TotalsAccumulator added;
    private final Map<Share, Set<SystemMovement.Cause>> causes = new HashMap<>();
    private final Set<Share> reportedDifferently = new HashSet<>();

    /** One Supplier in one GSP Group. */
    private record Share(GspGroup gspGroup, ParticipantId supplier) {
        static final Comparator<Share> ORDER =
                Comparator.comparing(Share::gspGroup).thenComparing(Share::supplier);

        static Share of(RunTotal total) {
            return new Share(total.key().gspGroup(), total.key().supplier());
        }
    }

    RunRework(SqlSession sql, SentRun run, long nowEntry) {
        RunScope scope = run.scope();
        this.sql = sql;
        this.run = run;
        this.periods = scope.day().periods();
        this.before = new DayAggregator(sql, scope, run.basis());
        this.after =
                new DayAggregator(sql, scope, new RunBasis(nowEntry, run.basis().edition()));
        this.withdrawnFiles = new WithdrawalStore(sql).files(nowEntry);
        this.removed = new TotalsAccumulator(periods);
        this.added = new TotalsAccumulator(periods);
    }

    FigureChanges ofWholeDay(Progress progress) {
        before.forEachBeside(after, progress, this::compare);
        return changes();
    }

    /** For when nothing has changed but these Metering Systems and disconnection volumes. */
    FigureChanges ofSystems(Set<Mpan> systems, Progress progress) {
        if (systems.size() > MOST_LOOKED_UP) {
            return ofWholeDay(progress);
        }
        for (Mpan mpan : systems) {
            compare(before.outcome(mpan).orElse(null), after.outcome(mpan).orElse(null));
        }
        return changes();
    }

    private void compare(@Nullable SystemOutcome was, @Nullable SystemOutcome now) {
        boolean totalsMoved = !SystemMovement.shifts(was, now).isEmpty();
        boolean reportedAlike = SentFigures.areReportedAlike(was, now);
        if (!totalsMoved && reportedAlike) {
            return;
        }
        Set<SystemMovement.Cause> found = totalsMoved
                ? SystemMovement.causes(was, now, registered -> true, withdrawnFiles)
                : Set.of(SystemMovement.Cause.REPORTING);
        note(was, removed, found, reportedAlike);
        note(now, added, found, reportedAlike);
    }

    private void note(
            @Nullable SystemOutcome outcome,
            TotalsAccumulator totals,
            Set<SystemMovement.Cause> found,
            boolean reportedAlike) {
        if (outcome instanceof SystemOutcome.Settled settled) {
            totals.add(settled, settled.periods());
        }
        if (outcome instanceof SystemOutcome.Appointed system) {
            Share share = new Share(
                    system.registered().gspGroup(), system.registered().supplier());
            causesOf(share).addAll(found);
            if (!reportedAlike && system.reporting().isReported()) {
                reportedDifferently.add(share);
            }
        }
    }

    private Set<SystemMovement.Cause> causesOf(Share share) {
        return causes.computeIfAbsent(share, key -> EnumSet.noneOf(SystemMovement.Cause.class));
    }

    private FigureChanges changes() {
        List<RunTotal> stored = new RunStore(sql).totals(run.number());
        Map<Share, List<RunTotal>> sentTotals = stored.stream().collect(Collectors.groupingBy(Share::of));
        Map<Share, List<RunTotal>> newTotals = revise(stored).stream().collect(Collectors.groupingBy(Share::of));
        Map<Share, Map<Disconnection.Event, List<RunTotal>>> sentVolumes = volumes(before);
        Map<Share, Map<Disconnection.Event, List<RunTotal>>> newVolumes = volumes(after);
        NavigableSet<Share> shares = new TreeSet<>(Share.ORDER);
        Stream.of(sentTotals.keySet(), newTotals.keySet(), reportedDifferently).forEach(shares::addAll);
        boolean sectionsAlike = before.settings().repeatsByClassSystemsInSup()
                == after.settings().repeatsByClassSystemsInSup();

        List<FigureChange> changes = new ArrayList<>();
        for (Share share : shares) {
            List<RunTotal> was = sentTotals.getOrDefault(share, List.of());
            List<RunTotal> now = newTotals.getOrDefault(share, List.of());
            Map<Disconnection.Event, List<RunTotal>> volumesWere = sentVolumes.getOrDefault(share, Map.of());
            Map<Disconnection.Event, List<RunTotal>> volumesNow = newVolumes.getOrDefault(share, Map.of());
            boolean untouched = sectionsAlike && !causes.containsKey(share);
            boolean totalsAlike = untouched
                    || SentFigures.ofSettlement(was, before.settings())
                            .equals(SentFigures.ofSettlement(now, after.settings()));
            boolean volumesAlike = volumesWere.keySet().equals(volumesNow.keySet())
                    && volumesWere.keySet().stream()
                            .allMatch(event -> SentFigures.byClass(volumesWere.getOrDefault(event, List.of()))
                                    .equals(SentFigures.byClass(volumesNow.getOrDefault(event, List.of()))));
            if (totalsAlike && volumesAlike && !reportedDifferently.contains(share)) {
                continue;
            }
            if (!totalsAlike && !sectionsAlike) {
                causesOf(share).add(SystemMovement.Cause.STANDING);
            }
            if (!volumesAlike) {
                causesOf(share).add(SystemMovement.Cause.DISCONNECTION);
            }
            changes.add(measure(share, was, now, volumeMilliWh(volumesNow) - volumeMilliWh(volumesWere)));
        }
        return new FigureChanges(List.copyOf(changes));
    }

    /** The stored totals, with the old share of each Metering System that moved taken out and its new share put in. */
    private List<RunTotal> revise(List<RunTotal> stored) {
        Map<RunTotal.Key, PeriodSums> sums = new HashMap<>();
        Function<RunTotal, PeriodSums> sumFor =
                total -> sums.computeIfAbsent(total.key(), key -> new PeriodSums(periods));
        stored.forEach(total -> sumFor.apply(total).add(total.series()));
        removed.list().forEach(total -> sumFor.apply(total).add(total.series().negated()));
        added.list().forEach(total -> sumFor.apply(total).add(total.series()));
        PeriodSums nothing = new PeriodSums(periods);
        return sums.entrySet().stream()
                .filter(sum -> !sum.getValue().equals(nothing))
                .map(sum -> new RunTotal(sum.getKey(), sum.getValue()))
                .toList();
    }

    private static Map<Share, Map<Disconnection.Event, List<RunTotal>>> volumes(DayAggregator aggregator) {
        Map<Share, Map<Disconnection.Event, List<RunTotal>>> volumes = new HashMap<>();
        for (Map.Entry<Disconnection.Event, List<RunTotal>> event :
                aggregator.disconnections().byEvent()) {
            for (RunTotal total : event.getValue()) {
                volumes.computeIfAbsent(Share.of(total), share -> new HashMap<>())
                        .computeIfAbsent(event.getKey(), key -> new ArrayList<>())
                        .add(total);
            }
        }
        return volumes;
    }

    private static long volumeMilliWh(Map<Disconnection.Event, List<RunTotal>> volumes) {
        return milliWh(volumes.values().stream().flatMap(List::stream).toList(), key -> !key.loss());
    }

    private static long milliWh(List<RunTotal> totals, Predicate<RunTotal.Key> which) {
        return totals.stream()
                .filter(total -> which.test(total.key()))
                .mapToLong(total -> total.series().totalMilliWh())
                .sum();
    }

    private FigureChange measure(Share share, List<RunTotal> was, List<RunTotal> now, long disconnectedMilliWh) {
        PeriodSums imports = difference(was, now, Direction.IMPORT);
        PeriodSums exports = difference(was, now, Direction.EXPORT);
        long moved = Stream.of(imports, exports)
                .mapToLong(series -> series.map((index, sum) -> Math.abs(sum)).totalMilliWh())
                .sum();
        return new FigureChange(
                share.gspGroup(),
                share.supplier(),
                causesOf(share),
                imports.totalMilliWh(),
                exports.totalMilliWh(),
                milliWh(now, RunTotal.Key::loss) - milliWh(was, RunTotal.Key::loss),
                disconnectedMilliWh,
                moved);
    }

    private PeriodSums difference(List<RunTotal> was, List<RunTotal> now, Direction direction) {
        return new TotalsSummary(now)
                .byPeriod(direction, periods)
                .add(new TotalsSummary(was).byPeriod(direction, periods).negated());
    }
}
