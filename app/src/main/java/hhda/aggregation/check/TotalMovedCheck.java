package hhda.aggregation.check;

import hhda.aggregation.FindingType;
import hhda.aggregation.Run;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.run.SystemDay;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.aggregation.settle.SystemOutcome;
import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.standing.StandingData;
import hhda.store.SqlSession;
import hhda.store.archive.ArchiveStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds Suppliers whose figures in a GSP Group are far from the day's last sent run. With none, it looks at the same
 * weekday lately: at the runs that were sent, or failing those at the data.
 */
final class TotalMovedCheck {
    private static final int WEEKS_BACK = 4;
    private static final int MOVERS_NAMED = 3;

    private final SqlSession sql;
    private final RunUnderCheck run;
    private final RecentDays recent;
    private final RunStore runs;
    private final Map<SupplierFigures.Key, SupplierFigures> now;
    private final Map<LocalDate, List<Run>> sentByDay = new HashMap<>();
    private final Map<Run, Map<SupplierFigures.Key, SupplierFigures>> figuresByRun = new HashMap<>();

    /** A Supplier's figures that are far from those of an earlier run, or with no run from its data of a week before. */
    private record Move(
            SupplierFigures.Key key,
            SupplierFigures before,
            @Nullable Run against) {}

    TotalMovedCheck(SqlSession sql, RunUnderCheck run, RecentDays recent) {
        this.sql = sql;
        this.run = run;
        this.recent = recent;
        this.runs = new RunStore(sql);
        this.now = SupplierFigures.of(run.energyTotals());
    }

    List<RunFinding> findings(Progress progress) {
        List<Move> moves = new ArrayList<>();
        Set<GspGroup> neverSent = new HashSet<>();
        for (GspGroup group : groups()) {
            Optional<Run> sameDay = lastSent(run.day(), group);
            List<Run> baselines = sameDay.isPresent() ? List.of(sameDay.get()) : sameWeekday(group);
            if (baselines.isEmpty()) {
                neverSent.add(group);
            } else {
                moves.addAll(movesIn(
                        group,
                        baselines,
                        sameDay.isPresent()
                                ? run.thresholds().movedPercent()
                                : run.thresholds().movedWeeklyPercent()));
            }
        }
        List<RunFinding> findings = new ArrayList<>(againstData(neverSent));
        moves.stream()
                .collect(Collectors.groupingBy(
                        move -> Objects.requireNonNull(move.against()), LinkedHashMap::new, Collectors.toList()))
                .forEach((against, own) -> findings.addAll(describe(own, changesSince(against, own, progress))));
        return findings;
    }

    private SortedSet<GspGroup> groups() {
        SortedSet<GspGroup> groups = new TreeSet<>(
                StandingData.read(sql, run.basis().knownAt()).gspGroups().keySet());
        now.keySet().forEach(key -> groups.add(key.gspGroup()));
        groups.removeIf(group -> !run.scope().covers(group));
        return groups;
    }

    private Optional<Run> lastSent(LocalDate day, GspGroup group) {
        return sentByDay.computeIfAbsent(day, runs::sentOn).stream()
                .filter(sent -> sent.scope().covers(group))
                .reduce((earlier, later) -> later);
    }

    /** The latest first. */
    private List<Run> sameWeekday(GspGroup group) {
        return IntStream.rangeClosed(1, WEEKS_BACK)
                .mapToObj(run.day()::minusWeeks)
                .flatMap(day -> lastSent(day, group).stream())
                .toList();
    }

    private Map<SupplierFigures.Key, SupplierFigures> figuresOf(Run sent) {
        return figuresByRun.computeIfAbsent(sent, each -> SupplierFigures.of(runs.totals(each.number())));
    }

    /** Being near any of several weeks is enough, so that one bank holiday does not raise the next week too. */
    private List<Move> movesIn(GspGroup group, List<Run> baselines, int percent) {
        Run latest = baselines.get(0);
        SortedSet<SupplierFigures.Key> keys = new TreeSet<>(now.keySet());
        keys.addAll(figuresOf(latest).keySet());
        keys.removeIf(key -> !key.gspGroup().equals(group));
        List<Move> moves = new ArrayList<>();
        for (SupplierFigures.Key key : keys) {
            SupplierFigures figures = now.getOrDefault(key, SupplierFigures.NONE);
            if (figures.systems() == 0
                    || baselines.stream()
                            .allMatch(sent -> figures.isFarFrom(
                                    figuresOf(sent).getOrDefault(key, SupplierFigures.NONE),
                                    percent,
                                    run.thresholds()))) {
                moves.add(new Move(key, figuresOf(latest).getOrDefault(key, SupplierFigures.NONE), latest));
            }
        }
        return moves;
    }

    /** Like for like: only the Metering Systems that had energy a week ago, and then those that had it two weeks ago. */
    private List<RunFinding> againstData(Set<GspGroup> groups) {
        if (groups.isEmpty()) {
            return List.of();
        }
        Map<SupplierFigures.Key, WeeklyChange> changes = new HashMap<>();
        List<SystemDay> systems = run.observed().settled();
        for (int place = 0; place < systems.size(); place++) {
            SystemDay system = systems.get(place);
            changes.computeIfAbsent(SupplierFigures.Key.of(system.registered()), key -> new WeeklyChange())
                    .add(system.settledWh(), recent.totalWh(place, 7), recent.totalWh(place, 14));
        }
        List<Move> moves = new TreeMap<>(changes)
                .entrySet().stream()
                        .filter(each -> groups.contains(each.getKey().gspGroup())
                                && each.getValue().isFar(run.thresholds()))
                        .map(each -> new Move(
                                each.getKey(),
                                each.getValue().asAWeekAgo(Objects.requireNonNull(now.get(each.getKey()))),
                                null))
                        .toList();
        Map<SupplierFigures.Key, Map<Mpan, Long>> bySystem = emptyChanges(moves);
        for (int place = 0; place < systems.size() && !moves.isEmpty(); place++) {
            SystemDay system = systems.get(place);
            if (recent.totalWh(place, 7) > 0) {
                addChange(bySystem, system.registered(), system.mpan(), system.settledWh() - recent.totalWh(place, 7));
            }
        }
        return describe(moves, bySystem);
    }

    /** Working the earlier run out again costs as much as a run, so it is done only once there is something to explain. */
    private Map<SupplierFigures.Key, Map<Mpan, Long>> changesSince(Run against, List<Move> moves, Progress progress) {
        Map<SupplierFigures.Key, Map<Mpan, Long>> changes = emptyChanges(moves);
        if (new ArchiveStore(sql).holding(against.scope().day().date()).isPresent()) {
            return changes;
        }
        run.observed()
                .settled()
                .forEach(system -> addChange(changes, system.registered(), system.mpan(), system.settledWh()));
        RunScope groups = new RunScope(
                against.scope().day(),
                against.scope().code(),
                moves.stream().map(move -> move.key().gspGroup()).toList());
        new DayAggregator(sql, groups, against.basis()).forEach(progress, outcome -> {
            if (outcome instanceof SystemOutcome.Settled system) {
                addChange(
                        changes,
                        system.registered(),
                        system.mpan(),
                        -system.periods().meteredWh() - system.periods().defaultWh());
            }
        });
        return changes;
    }

    private static Map<SupplierFigures.Key, Map<Mpan, Long>> emptyChanges(List<Move> moves) {
        return moves.stream().collect(Collectors.toMap(Move::key, move -> new HashMap<>()));
    }

    private static void addChange(
            Map<SupplierFigures.Key, Map<Mpan, Long>> changes, RegistrationOnDay registered, Mpan mpan, long wh) {
        Map<Mpan, Long> wanted = changes.get(SupplierFigures.Key.of(registered));
        if (wanted != null) {
            wanted.merge(mpan, wh, Long::sum);
        }
    }

    private List<RunFinding> describe(List<Move> moves, Map<SupplierFigures.Key, Map<Mpan, Long>> changes) {
        return moves.stream()
                .map(move -> finding(move, changes.getOrDefault(move.key(), Map.of())))
                .toList();
    }

    private RunFinding finding(Move move, Map<Mpan, Long> changes) {
        SupplierFigures.Key key = move.key();
        SupplierFigures figures = now.getOrDefault(key, SupplierFigures.NONE);
        List<Map.Entry<Mpan, Long>> movers = changes.entrySet().stream()
                .filter(change -> change.getValue() != 0)
                .sorted(Comparator.comparing((Map.Entry<Mpan, Long> change) -> -Math.abs(change.getValue()))
                        .thenComparing(Map.Entry::getKey))
                .limit(MOVERS_NAMED)
                .toList();
        Run against = move.against();
        String before = against == null
                ? TotalsSummary.showWh(move.before().wh()) + " a week before"
                : move.before().describe() + " in run " + against.number() + " (" + against.scope() + ")";
        String who = movers.isEmpty()
                ? ""
                : " It was moved most by "
                        + Words.list(movers.stream()
                                .map(mover -> mover.getKey() + " (" + (mover.getValue() > 0 ? "+" : "")
                                        + TotalsSummary.showWh(mover.getValue()) + ")")
                                .toList())
                        + ".";
        String message = key.supplier() + " in " + key.gspGroup() + " has "
                + (figures.systems() == 0 ? "nothing" : figures.describe()) + ", against " + before + "." + who;
        Mpan chief = movers.isEmpty() ? null : movers.get(0).getKey();
        RunFinding.Cause cause = run.observed().settled().stream()
                .filter(system -> system.mpan().equals(chief)
                        && SupplierFigures.Key.of(system.registered()).equals(key))
                .map(SystemDay::cause)
                .findFirst()
                .orElse(new RunFinding.Cause(key.gspGroup(), key.supplier(), null, chief, null, null));
        long atStake = against == null ? figures.wh() - move.before().wh() : figures.whMovedFrom(move.before());
        return RunFinding.of(FindingType.TOTAL_MOVED, key.gspGroup() + " " + key.supplier(), atStake, message, cause)
                .withFigures(figures.importWh() + " " + figures.exportWh() + " " + figures.systems());
    }
}
