package hhda.aggregation.overtaken;

import hhda.aggregation.RunBasis;
import hhda.aggregation.SentRun;
import hhda.aggregation.settle.ClassParameters;
import hhda.aggregation.settle.ClassParametersCache;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.LossClassId;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.registration.store.SpanStore;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells, without aggregating, what may have changed a day since a ledger entry. It may say too much, but never too little. */
final class ChangeFilter {
    private static final Set<Setting> FIGURE_SETTINGS = Set.of(
            Setting.BM_UNITS,
            Setting.DISCONNECTION_CLASS,
            Setting.MOST_RECENT,
            Setting.FLAG_C,
            Setting.MISSING_LOSS_FACTOR,
            Setting.BY_CLASS_IN_SUP);

    private final SqlSession sql;
    private final ChangeStore store;
    private final Map<LocalDate, Long> loadedDays;
    private final Map<LocalDate, Long> reorderedDays;
    private final List<ChangeStore.DatedFact<Mpan>> spans;
    private final List<ChangeStore.DatedFact<String>> bmUnits;
    private final List<ChangeStore.Touch<Mpan>> requests;
    private final List<Long> settingEntries;
    private final Map<LossClassId, List<ChangeStore.Touch<LossClassId>>> lossFactors;
    private final Map<String, Long> lossClassEntries;
    private final Map<String, Long> measurementClassEntries = new HashMap<>();
    private final List<ChangedClasses> changedClasses = new ArrayList<>();
    private final StandingData standingNow;
    private final Settings settingsNow;

    /** Classes in use whose definitions or factors may differ on some days, since an entry. */
    private record ChangedClasses(SpanStore.ClassesInUse classes, DateRange days, long entry) {}

    /** It can then be asked about any entry from this one on. */
    ChangeFilter(SqlSession sql, long earliestEntry) {
        this.sql = sql;
        this.store = new ChangeStore(sql, earliestEntry);
        this.loadedDays = store.loadedDays();
        this.reorderedDays = store.reorderedDays();
        this.spans = store.spans();
        this.bmUnits = store.standingRows(StandingKind.BM_UNIT);
        this.requests = store.requests();
        this.settingEntries = store.settingEntries(FIGURE_SETTINGS);
        this.lossFactors = store.lossFactors().stream().collect(Collectors.groupingBy(ChangeStore.Touch::subject));
        this.lossClassEntries = store.standingKeys(StandingKind.LOSS_CLASS);
        for (StandingKind kind :
                List.of(StandingKind.MEASUREMENT_CLASS, StandingKind.DEFAULT_EAC, StandingKind.COMPONENT_CLASS)) {
            store.standingKeys(kind)
                    .forEach((key, entry) -> measurementClassEntries.merge(key.split("/", -1)[0], entry, Math::max));
        }
        this.standingNow = StandingData.read(sql, Ledger.NOW);
        this.settingsNow = Settings.read(sql, Ledger.NOW);
        if (!lossFactors.isEmpty() || !lossClassEntries.isEmpty() || !measurementClassEntries.isEmpty()) {
            new SpanStore(sql).classesInUse().forEach(this::noteChanges);
        }
    }

    private void noteChanges(SpanStore.ClassesInUse classes) {
        // A definition stands in for days outside its own dates, so a change to one may bear on any day.
        Stream.of(
                        lossClassEntries.get(classes.lossClass().toString()),
                        measurementClassEntries.get(classes.measurementClass()))
                .filter(Objects::nonNull)
                .forEach(entry -> changedClasses.add(new ChangedClasses(classes, DateRange.ALWAYS, entry)));
        lossFactors
                .getOrDefault(classes.lossClass(), List.of())
                .forEach(factors -> changedClasses.add(new ChangedClasses(classes, factors.days(), factors.entry())));
    }

    /** The spans that have been added or retired. */
    List<ChangeStore.DatedFact<Mpan>> spans() {
        return spans;
    }

    boolean mayHaveChanged(SentRun run, long since) {
        return loadedDays.getOrDefault(run.day(), since) > since
                || !systemsWithNewFacts(run.day(), since).isEmpty()
                || mayHaveChangedAnySystem(run, since);
    }

    /** Whether something has changed that is not confined to the Metering Systems of {@link #changedSystems}. */
    boolean mayHaveChangedAnySystem(SentRun run, long since) {
        return reorderedDays.getOrDefault(run.day(), since) > since
                || settingsDiffer(since)
                || !subjectsThatDiffer(bmUnits, run.day(), since).isEmpty()
                || classParametersDiffer(run, since);
    }

    Set<Mpan> changedSystems(LocalDate day, long since) {
        Set<Mpan> systems = systemsWithNewFacts(day, since);
        if (loadedDays.getOrDefault(day, since) > since) {
            systems.addAll(store.systemsLoadedAfter(day, since));
        }
        return systems;
    }

    private Set<Mpan> systemsWithNewFacts(LocalDate day, long since) {
        Set<Mpan> systems = subjectsThatDiffer(spans, day, since);
        for (ChangeStore.Touch<Mpan> request : requests) {
            if (request.entry() > since && request.days().contains(day)) {
                systems.add(request.subject());
            }
        }
        return systems;
    }

    /** A row that was only given an end date says the same of the days before it, and so is no change to them. */
    private static <T> Set<T> subjectsThatDiffer(List<ChangeStore.DatedFact<T>> facts, LocalDate day, long since) {
        Map<Map.Entry<T, String>, Integer> balances = new HashMap<>();
        for (ChangeStore.DatedFact<T> fact : facts) {
            if (fact.wasKnownAt(since) != fact.isInForce() && fact.days().contains(day)) {
                balances.merge(Map.entry(fact.subject(), fact.content()), fact.isInForce() ? 1 : -1, Integer::sum);
            }
        }
        Set<T> subjects = new HashSet<>();
        balances.forEach((fact, balance) -> {
            if (balance != 0) {
                subjects.add(fact.getKey());
            }
        });
        return subjects;
    }

    private boolean settingsDiffer(long since) {
        if (settingEntries.stream().noneMatch(entry -> entry > since)) {
            return false;
        }
        Settings then = Settings.read(sql, since);
        return FIGURE_SETTINGS.stream().anyMatch(setting -> !then.is(setting, settingsNow.get(setting)));
    }

    private boolean classParametersDiffer(SentRun run, long since) {
        List<SpanStore.ClassesInUse> suspects = changedClasses.stream()
                .filter(changed -> changed.entry() > since
                        && changed.days().contains(run.day())
                        && changed.classes().days().contains(run.day())
                        && run.covers(changed.classes().gspGroup()))
                .map(ChangedClasses::classes)
                .toList();
        if (suspects.isEmpty()) {
            return false;
        }
        SettlementDay day = new SettlementDay(run.day());
        Edition edition = run.basis().edition();
        ClassParametersCache then = new ClassParametersCache(
                sql, new RunBasis(since, edition), StandingData.read(sql, since), Settings.read(sql, since), day);
        ClassParametersCache now =
                new ClassParametersCache(sql, new RunBasis(Ledger.NOW, edition), standingNow, settingsNow, day);
        return suspects.stream().anyMatch(classes -> !figuresOf(then, classes).equals(figuresOf(now, classes)));
    }

    /** Leaves out where the parameters came from, since the same factors in another file change nothing. */
    private static Optional<ClassParameters> figuresOf(
            ClassParametersCache parameters, SpanStore.ClassesInUse classes) {
        return parameters
                .of(classes.measurementClass(), classes.lossClass())
                .map(found -> new ClassParameters(
                        found.lossClass(), found.classes(), found.defaultWh(), found.factors(), null, List.of()));
    }
}
