package hhda.aggregation.performance;

import hhda.aggregation.ImportEnergy;
import hhda.aggregation.ImportKey;
import hhda.aggregation.RunScope;
import hhda.aggregation.SentRun;
import hhda.aggregation.run.RunComputation;
import hhda.aggregation.run.RunImportStore;
import hhda.aggregation.settle.DayAggregator;
import hhda.aggregation.settle.PeriodValues;
import hhda.aggregation.settle.RegistrationOnDay;
import hhda.aggregation.settle.SystemOutcome;
import hhda.aggregation.timetable.TimetableStore;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.standing.Settings;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Measures settlement performance: the share of import energy that is actual, in the latest sent run of each day and code. */
public final class PerformanceReader {
    private final Database database;
    private final SqlSession sql;
    private final PerformanceStore store;
    private final RunImportStore kept;
    private final PerformanceStandards standards;

    public PerformanceReader(Database database, SqlSession sql) {
        this.database = database;
        this.sql = sql;
        this.store = new PerformanceStore(sql);
        this.kept = new RunImportStore(sql);
        this.standards = new PerformanceStandards(Settings.read(sql, Ledger.NOW));
    }

    /** Adds the energy to each grouping. The work grows with the days asked for, and not with the days held. */
    public PerformanceCoverage addUp(PerformanceQuery query, List<PerformanceGrouping> groupings, Progress progress) {
        boolean byCollector = query.only().containsKey(PerformanceField.COLLECTOR)
                || groupings.stream().anyMatch(grouping -> grouping.isBy(PerformanceField.COLLECTOR));
        SortedMap<SettlementCode, SortedSet<LocalDate>> daysByCode = new TreeMap<>();
        List<RunScope> unsent = new ArrayList<>();
        countedRuns(query).forEach((whole, runs) -> {
            progress.at("Measuring " + whole, Progress.UNKNOWN);
            daysByCode
                    .computeIfAbsent(whole.code(), first -> new TreeSet<>())
                    .add(whole.day().date());
            List<GspGroup> lacking = groupsNotRun(whole.day().date(), runs, query);
            if (!lacking.isEmpty()) {
                unsent.add(new RunScope(whole.day(), whole.code(), lacking));
            }
            for (CountedRun run : runs) {
                entries(run, query, byCollector, progress)
                        .forEach(entry -> groupings.forEach(grouping -> grouping.add(entry)));
            }
        });
        return new PerformanceCoverage(query.days(), daysByCode, unsent);
    }

    /** Finds the Metering Systems behind the estimates. No run keeps those, so each run that has any is computed again. */
    public List<EstimatedSystem> estimatedSystems(PerformanceQuery query, Progress progress) {
        boolean byCollector = query.only().containsKey(PerformanceField.COLLECTOR);
        Map<Mpan, EstimatedSystem> systems = new HashMap<>();
        for (List<CountedRun> runs : countedRuns(query).values()) {
            for (CountedRun run : runs) {
                if (entries(run, query, byCollector, progress).stream()
                        .anyMatch(entry -> entry.energy().estimatedWh() != 0)) {
                    new DayAggregator(sql, run.run().scope(), run.run().basis()).forEach(progress, outcome -> {
                        if (outcome instanceof SystemOutcome.Settled system) {
                            addEstimates(system, run, query, systems);
                        }
                    });
                }
            }
        }
        return List.copyOf(systems.values());
    }

    private void addEstimates(
            SystemOutcome.Settled system, CountedRun run, PerformanceQuery query, Map<Mpan, EstimatedSystem> systems) {
        PeriodValues values = system.periods();
        long estimatedWh = 0;
        for (int index = 0; index < values.size(); index++) {
            if (values.isEstimated(index)) {
                estimatedWh += values.wh(index);
            }
        }
        RegistrationOnDay registered = system.registered();
        if (estimatedWh == 0
                || system.parameters().lossClass().direction() != Direction.IMPORT
                || !run.counts(registered.gspGroup())) {
            return;
        }
        ImportKey key = new ImportKey(
                registered.gspGroup(), registered.supplier(), registered.collector(), registered.measurementClass());
        if (query.admits(entry(run.run(), key, ImportEnergy.of(estimatedWh, true)))) {
            systems.merge(
                    system.mpan(),
                    new EstimatedSystem(system.mpan(), registered.collector(), 1, estimatedWh, values.defaultWh()),
                    EstimatedSystem::plusLater);
        }
    }

    /** For each day and code, oldest day first. */
    private Map<RunScope, List<CountedRun>> countedRuns(PerformanceQuery query) {
        return store.sentRuns(query.days()).stream()
                .filter(run -> query.admits(PerformanceField.CODE, run.code().name()))
                .collect(Collectors.groupingBy(
                        run -> RunScope.whole(run.day(), run.code()),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), CountedRun::among)));
    }

    private List<GspGroup> groupsNotRun(LocalDate day, List<CountedRun> runs, PerformanceQuery query) {
        if (runs.stream().anyMatch(counted -> counted.run().isOfEveryGroup())) {
            return List.of();
        }
        return new TimetableStore(sql)
                .gspGroupsOn(day, Ledger.NOW).stream()
                        .filter(group -> query.admits(PerformanceField.GSP_GROUP, group.text()))
                        .filter(group -> runs.stream().noneMatch(counted -> counted.counts(group)))
                        .toList();
    }

    private List<PerformanceEntry> entries(
            CountedRun counted, PerformanceQuery query, boolean byCollector, Progress progress) {
        return imports(counted.run(), byCollector, progress).entrySet().stream()
                .filter(each -> counted.counts(each.getKey().gspGroup()))
                .map(each -> entry(counted.run(), each.getKey(), each.getValue()))
                .filter(query::admits)
                .toList();
    }

    private PerformanceEntry entry(SentRun run, ImportKey key, ImportEnergy energy) {
        return new PerformanceEntry(
                run.day(), run.code(), key, standards.of(SiteSize.ofClass(key.measurementClass()), run.code()), energy);
    }

    /** A run of the first release kept only its totals. Where they cannot answer it is computed again, which an archived day refuses. */
    private Map<ImportKey, ImportEnergy> imports(SentRun run, boolean byCollector, Progress progress) {
        Map<ImportKey, ImportEnergy> imports = kept.of(run.number());
        if (!imports.isEmpty()) {
            return imports;
        }
        Optional<Map<ImportKey, ImportEnergy>> fromTotals = store.importsFromTotals(run);
        if (fromTotals.isPresent() && (!byCollector || fromTotals.get().isEmpty())) {
            return fromTotals.get();
        }
        return RunComputation.of(database, run.scope(), run.basis(), progress)
                .accumulator()
                .imports();
    }
}
