package hhda.ui.performance;

import hhda.aggregation.ImportEnergy;
import hhda.aggregation.RunScope;
import hhda.aggregation.SentRun;
import hhda.aggregation.performance.PerformanceCoverage;
import hhda.aggregation.performance.PerformanceField;
import hhda.aggregation.performance.PerformanceGroup;
import hhda.aggregation.performance.PerformanceGrouping;
import hhda.aggregation.performance.PerformanceQuery;
import hhda.aggregation.performance.SiteSize;
import hhda.aggregation.performance.SystemToChase;
import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.report.table.PerformanceListings;
import hhda.report.table.ReportChart;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.PerformanceService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What the Performance screen shows: the share of energy on actual data, for the code, days and sites that are chosen. */
public final class PerformanceModel {
    /** Opening reads this many days, however many are held. */
    private static final int USUAL_DAYS = 28;

    final ObjectProperty<Overview> overview = new SimpleObjectProperty<>(new Reading());
    /** The chosen row, or else the row for all. Empty while there are no figures. */
    final ObjectProperty<Optional<PerformanceGroup>> chosen = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Chase> chase = new SimpleObjectProperty<>(Chase.saying(""));
    /** The chosen row's energy in each code. It is read only while it is on show. */
    final ObjectProperty<Improvement> improvement = new SimpleObjectProperty<>(Improvement.saying(""));

    private final PerformanceService service;
    private final LatestRead overviews;
    private final LatestRead chases;
    private final LatestRead improvements;
    private Choices choices = new Choices(null, null, Optional.of(SiteSize.LARGE), PerformanceField.SUPPLIER);
    private boolean sizeWasChosen;
    private Map<PerformanceField, String> chosenValues = Map.of();
    private boolean improvementShown;

    /** The code and the days are null until the user gives them, and meanwhile follow the latest run. */
    private record Choices(
            @Nullable SettlementCode code, @Nullable DateRange days, Optional<SiteSize> size, PerformanceField field) {}

    sealed interface Overview {}

    record Reading() implements Overview {}

    record NothingSent() implements Overview {}

    record Refused(String why) implements Overview {}

    /**
     * The figures, with the choices that they are for.
     *
     * @param rows one for all, and then one for each group, the worst first; none if there is no such energy
     */
    record Measured(
            SettlementCode code,
            DateRange days,
            Optional<SiteSize> size,
            PerformanceField field,
            List<PerformanceGroup> rows,
            PerformanceCoverage coverage)
            implements Overview {
        /** The chosen row alone, or for the row of all, each of the others. */
        Optional<ReportChart> chart(PerformanceGroup row) {
            return PerformanceListings.chart(row.values().isEmpty() ? rows.subList(1, rows.size()) : List.of(row));
        }

        private PerformanceQuery queryOf(PerformanceGroup row) {
            PerformanceQuery query = query(code, days, size);
            return row.values().isEmpty() ? query : query.where(field, List.of(row.value(field)));
        }
    }

    /** The Metering Systems that would bring the chosen row up to its standard, under a sentence on them. */
    record Chase(String sentence, List<SystemToChase> systems) {
        static Chase saying(String sentence) {
            return new Chase(sentence, List.of());
        }
    }

    /** A group for each code that has been run, under a sentence on them. */
    record Improvement(String sentence, List<PerformanceGroup> codes, List<RunScope> unsent) {
        static Improvement saying(String sentence) {
            return new Improvement(sentence, List.of(), List.of());
        }

        List<DayByCode> days() {
            SortedMap<LocalDate, Map<SettlementCode, ImportEnergy>> days = new TreeMap<>();
            for (PerformanceGroup group : codes) {
                SettlementCode code = SettlementCode.valueOf(group.value(PerformanceField.CODE));
                group.byDay()
                        .forEach(
                                (day, energy) -> days.computeIfAbsent(day, first -> new EnumMap<>(SettlementCode.class))
                                        .put(code, energy));
            }
            return days.entrySet().stream()
                    .map(day -> new DayByCode(day.getKey(), day.getValue(), partialCodes(day.getKey())))
                    .toList();
        }

        private Set<SettlementCode> partialCodes(LocalDate day) {
            return unsent.stream()
                    .filter(scope -> scope.day().date().equals(day))
                    .map(RunScope::code)
                    .collect(Collectors.toSet());
        }
    }

    /**
     * One Settlement Day's energy in each code that has been run.
     *
     * @param partial the codes that some GSP Groups have not had
     */
    record DayByCode(LocalDate day, Map<SettlementCode, ImportEnergy> energy, Set<SettlementCode> partial) {
        @Nullable
        BigDecimal percentAt(SettlementCode code) {
            return energy.getOrDefault(code, ImportEnergy.NONE).percentActual();
        }

        /** In percentage points, from SF to the latest run after it that is not partial. Null until it has both. */
        @Nullable
        BigDecimal gain() {
            SettlementCode latest = energy.keySet().stream()
                    .filter(code -> !partial.contains(code))
                    .max(Comparator.naturalOrder())
                    .orElse(SettlementCode.SF);
            if (latest == SettlementCode.SF || partial.contains(SettlementCode.SF)) {
                return null;
            }
            BigDecimal first = percentAt(SettlementCode.SF);
            BigDecimal last = percentAt(latest);
            return first == null || last == null ? null : last.subtract(first);
        }
    }

    public PerformanceModel(ModelContext context) {
        this.service = context.workspace().performance();
        this.overviews = new LatestRead(context);
        this.chases = new LatestRead(context);
        this.improvements = new LatestRead(context);
    }

    void chooseCode(SettlementCode code) {
        choices = new Choices(code, choices.days(), choices.size(), choices.field());
        refresh();
    }

    /** With a date missing, the days go back to following the latest run. */
    void chooseDays(@Nullable LocalDate from, @Nullable LocalDate to) {
        try {
            DateRange days = from == null || to == null ? null : new DateRange(from, to);
            choices = new Choices(choices.code(), days, choices.size(), choices.field());
            refresh();
        } catch (Refusal backwards) {
            overviews.abandon();
            show(new Refused(backwards.getMessage()));
        }
    }

    void chooseSize(Optional<SiteSize> size) {
        choices = new Choices(choices.code(), choices.days(), size, choices.field());
        sizeWasChosen = true;
        refresh();
    }

    void groupBy(PerformanceField field) {
        choices = new Choices(choices.code(), choices.days(), choices.size(), field);
        refresh();
    }

    void choose(PerformanceGroup row) {
        if (!isChosen(row)) {
            chosenValues = row.values();
            follow();
        }
    }

    boolean isChosen(PerformanceGroup row) {
        return row.values().equals(chosenValues);
    }

    void showImprovement(boolean shown) {
        improvementShown = shown;
        readImprovement();
    }

    void refresh() {
        Choices asked = choices;
        boolean mayWiden = !sizeWasChosen;
        overviews.runLong(progress -> read(asked, mayWiden, progress), this::show);
    }

    private Overview read(Choices asked, boolean mayWiden, Progress progress) {
        Optional<SentRun> latest = service.latestRun(
                        Set.of(Objects.requireNonNullElse(asked.code(), SettlementCode.SF)))
                .or(() -> service.latestRun(EnumSet.allOf(SettlementCode.class)));
        if (latest.isEmpty()) {
            return new NothingSent();
        }
        SettlementCode code =
                Objects.requireNonNullElse(asked.code(), latest.get().code());
        LocalDate last = latest.get().day();
        DateRange days = Objects.requireNonNullElse(asked.days(), new DateRange(last.minusDays(USUAL_DAYS - 1L), last));
        try {
            Measured measured = measure(code, days, asked.size(), asked.field(), progress);
            // A portfolio with no 100 kW sites should not open on an empty screen.
            return measured.rows().isEmpty() && mayWiden
                    ? measure(code, days, Optional.empty(), asked.field(), progress)
                    : measured;
        } catch (Refusal refusal) {
            return new Refused(refusal.getMessage());
        }
    }

    private Measured measure(
            SettlementCode code, DateRange days, Optional<SiteSize> size, PerformanceField field, Progress progress) {
        PerformanceGrouping all = new PerformanceGrouping(List.of());
        PerformanceGrouping groups = new PerformanceGrouping(List.of(field));
        PerformanceCoverage coverage = service.addUp(query(code, days, size), List.of(all, groups), progress);
        List<PerformanceGroup> rows = Stream.concat(
                        all.groups().stream(), groups.groups().stream().sorted(PerformanceListings.WORST_FIRST))
                .toList();
        return new Measured(code, days, size, field, rows, coverage);
    }

    private static PerformanceQuery query(SettlementCode code, DateRange days, Optional<SiteSize> size) {
        return PerformanceQuery.of(days)
                .where(PerformanceField.CODE, List.of(code.name()))
                .where(
                        PerformanceField.SITE_SIZE,
                        size.stream().map(SiteSize::key).toList());
    }

    private void show(Overview read) {
        // Most changes in the ledger leave the figures as they were, and the Metering Systems are costly to find again.
        if (read.equals(overview.get()) && !chase.get().systems().isEmpty()) {
            overview.set(read);
            readImprovement();
            return;
        }
        chosen.set(Optional.empty());
        if (read instanceof Measured measured && measured.rows().stream().noneMatch(this::isChosen)) {
            chosenValues = Map.of();
        }
        overview.set(read);
        follow();
    }

    private void follow() {
        chases.abandon();
        if (overview.get() instanceof Measured measured) {
            chosen.set(measured.rows().stream().filter(this::isChosen).findFirst());
            chosen.get().ifPresent(row -> readChase(measured, row));
        }
        readImprovement();
    }

    private void readChase(Measured measured, PerformanceGroup row) {
        BigDecimal standard = row.standardPercent();
        if (row.values().isEmpty()) {
            chase.set(Chase.saying(
                    "Choose a row that is below the standard, to see which Metering Systems would bring it up."));
        } else if (standard == null && row.standards().size() > 1) {
            chase.set(Chase.saying("Each size of site has its own standard. Choose one under Sites."));
        } else if (standard == null) {
            chase.set(Chase.saying("These sites have no standard at " + measured.code() + "."));
        } else if (!row.isBelowStandard()) {
            chase.set(Chase.saying(row.title() + " meets the standard of " + standard + "%."));
        } else {
            chase.set(Chase.saying("Finding the Metering Systems behind the estimates of " + row.title() + "…"));
            chases.runLong(
                    progress -> findSystems(measured.queryOf(row), row.title() + " up to " + standard + "%", progress),
                    chase::set);
        }
    }

    private Chase findSystems(PerformanceQuery query, String goal, Progress progress) {
        try {
            List<SystemToChase> systems = service.systemsToChase(query, progress);
            return new Chase(
                    "Actual data for " + Words.count(systems.size(), "Metering System") + " would bring " + goal + ".",
                    systems);
        } catch (Refusal refusal) {
            return Chase.saying(refusal.getMessage());
        }
    }

    private void readImprovement() {
        Optional<PerformanceGroup> row = chosen.get();
        if (improvementShown && row.isPresent() && overview.get() instanceof Measured measured) {
            improvements.runLong(progress -> byCode(measured, row.get(), progress), improvement::set);
        } else {
            improvements.abandon();
            improvement.set(Improvement.saying(""));
        }
    }

    private Improvement byCode(Measured measured, PerformanceGroup row, Progress progress) {
        // An II run comes before most data does, and would flatten the lines that matter.
        List<String> codes = EnumSet.range(SettlementCode.SF, SettlementCode.DF).stream()
                .map(SettlementCode::name)
                .toList();
        PerformanceGrouping byCode = new PerformanceGrouping(List.of(PerformanceField.CODE));
        try {
            PerformanceCoverage coverage =
                    service.addUp(measured.queryOf(row).where(PerformanceField.CODE, codes), List.of(byCode), progress);
            return new Improvement(
                    row.title() + ". " + coverage.summary()
                            + coverage.warning().map(warning -> " " + warning).orElse(""),
                    byCode.groups(),
                    coverage.unsent());
        } catch (Refusal refusal) {
            return Improvement.saying(refusal.getMessage());
        }
    }
}
