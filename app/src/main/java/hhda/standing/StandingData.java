package hhda.standing;

import hhda.market.BmUnit;
import hhda.market.DateRange;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.market.SettlementCode;
import hhda.market.WorkingDays;
import hhda.standing.StandingViews.AgentAppointment;
import hhda.standing.StandingViews.DefaultEac;
import hhda.standing.StandingViews.MeasurementClass;
import hhda.standing.StandingViews.ParticipantRole;
import hhda.standing.StandingViews.SupplierBmUnit;
import hhda.standing.StandingViews.TimetableEntry;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Standing data's answers to the market's questions. It remembers what it has read, so keep one for one piece of work. */
public final class StandingData {

    private final StandingSource source;
    private final Map<StandingKind, Map<String, List<StandingRow>>> found = new EnumMap<>(StandingKind.class);
    private final Map<Integer, List<ParticipantRole>> byShortCode = new HashMap<>();

    private @Nullable Map<String, List<StandingRow>> baseUnits;

    private final Map<StandingKind, Map<String, List<StandingRow>>> bySsc = new EnumMap<>(StandingKind.class);

    public StandingData(StandingSource source) {
        this.source = source;
    }

    public static StandingData read(SqlSession sql, long entry) {
        return new StandingData(new StandingStore(sql, entry));
    }

    private List<StandingRow> rows(StandingKind kind, String key) {
        return found.computeIfAbsent(kind, each -> new HashMap<>())
                .computeIfAbsent(key, each -> source.find(kind, key));
    }

    /** Whether there is such a row on some day of a range. */
    public boolean has(StandingKind kind, String key, DateRange days) {
        for (StandingRow row : rows(kind, key)) {
            if (row.dates().overlaps(days)) {
                return true;
            }
        }
        return false;
    }

    /** The row in force on a day. Of two, the one that started later. */
    public Optional<StandingRow> on(StandingKind kind, String key, LocalDate day) {
        return rows(kind, key).stream()
                .filter(row -> row.dates().contains(day))
                .max(Comparator.comparing(row -> row.dates().from()));
    }

    /**
     * The day whose row stands in for a given day: that day if a row is in force, else the last day of the latest earlier
     * row, else the first day of the earliest later one. It is the given day too if there is no row at all.
     */
    public LocalDate nearestDay(StandingKind kind, String key, LocalDate day) {
        if (has(kind, key, DateRange.on(day))) {
            return day;
        }
        List<DateRange> held = rows(kind, key).stream().map(StandingRow::dates).toList();
        Optional<LocalDate> earlier =
                held.stream().map(DateRange::to).filter(day::isAfter).max(Comparator.naturalOrder());
        Optional<LocalDate> later = held.stream().map(DateRange::from).min(Comparator.naturalOrder());
        return earlier.orElse(later.orElse(day));
    }

    public boolean holdsRole(ParticipantId participant, MarketRole role, DateRange days) {
        return has(StandingKind.ROLE, participant + "/" + role.code(), days);
    }

    public boolean hasParticipants() {
        return !source.all(StandingKind.ROLE).isEmpty();
    }

    /** Whether anybody is known in one of some roles. */
    public boolean hasParticipantIn(Set<MarketRole> roles) {
        return source.all(StandingKind.ROLE).stream()
                .map(ParticipantRole::of)
                .anyMatch(held -> roles.contains(held.role()));
    }

    /** A Supplier's base BM Unit in a GSP Group. Of two in force, the one that started later. */
    public Optional<BmUnit> baseBmUnit(ParticipantId supplier, GspGroup gspGroup, LocalDate day) {
        return baseUnits(supplier, gspGroup).stream()
                .filter(row -> row.dates().contains(day))
                .max(Comparator.comparing((StandingRow row) -> row.dates().from())
                        .thenComparing(StandingRow::key))
                .map(row -> SupplierBmUnit.of(row).unit());
    }

    public List<StandingRow> baseUnits(ParticipantId supplier, GspGroup gspGroup) {
        if (baseUnits == null) {
            baseUnits = new HashMap<>();
            for (StandingRow row : source.all(StandingKind.BM_UNIT)) {
                SupplierBmUnit unit = SupplierBmUnit.of(row);
                if (unit.base()) {
                    baseUnits
                            .computeIfAbsent(unit.supplier() + "/" + unit.gspGroup(), key -> new ArrayList<>())
                            .add(row);
                }
            }
        }
        return baseUnits.getOrDefault(supplier + "/" + gspGroup, List.of());
    }

    public boolean isBmUnit(BmUnit unit, ParticipantId supplier, GspGroup gspGroup, LocalDate day) {
        return has(StandingKind.BM_UNIT, supplier + "/" + gspGroup + "/" + unit, DateRange.on(day));
    }

    /** Whether a Supplier's BM Unit belongs to some other GSP Group. One that is no longer held goes by its id. */
    public boolean isBmUnitOfAnotherGroup(BmUnit unit, ParticipantId supplier, GspGroup gspGroup) {
        Predicate<GspGroup> holdsIt =
                group -> has(StandingKind.BM_UNIT, supplier + "/" + group + "/" + unit, DateRange.ALWAYS);
        if (holdsIt.test(gspGroup)) {
            return false;
        }
        return unit.isNamedForAnotherGroup(gspGroup)
                || gspGroups().keySet().stream().anyMatch(holdsIt);
    }

    /** The timetable's SVA notification deadline, if MDD has given one. */
    public Optional<LocalDate> deadline(LocalDate settlementDay, SettlementCode code) {
        return on(StandingKind.TIMETABLE, settlementDay + "/" + code.name(), settlementDay)
                .map(row -> TimetableEntry.of(row).deadline());
    }

    public boolean isMeasurementClass(String id, Market market, DateRange days) {
        return rows(StandingKind.MEASUREMENT_CLASS, id).stream()
                .map(MeasurementClass::of)
                .anyMatch(held -> held.dates().overlaps(days) && held.market() == market);
    }

    /** The distributor that an MPAN belongs to. A short code that was handed on belongs to its latest holder. */
    public Optional<ParticipantId> distributorOf(int shortCode, LocalDate today) {
        List<ParticipantRole> holders = byShortCode.computeIfAbsent(
                shortCode,
                code -> source.all(StandingKind.ROLE).stream()
                        .map(ParticipantRole::of)
                        .filter(held -> held.isDistributor() && held.shortCode().equals(OptionalInt.of(code)))
                        .toList());
        return holders.stream()
                .max(Comparator.comparing((ParticipantRole held) -> held.dates().contains(today))
                        .thenComparing(held -> held.dates().from()))
                .map(ParticipantRole::participant);
    }

    public List<Integer> shortCodesOf(ParticipantId distributor, LocalDate today) {
        return rows(StandingKind.ROLE, distributor + "/" + MarketRole.DISTRIBUTOR.code()).stream()
                .flatMap(row -> ParticipantRole.of(row).shortCode().stream().boxed())
                .distinct()
                .filter(code -> distributorOf(code, today).equals(Optional.of(distributor)))
                .toList();
    }

    /** A distributor's registration agent: by its dated appointments if it has any, else the participant with its own id. */
    public Optional<ParticipantId> agentOf(ParticipantId distributor, LocalDate day) {
        if (!rows(StandingKind.AGENT, distributor.text()).isEmpty()) {
            return on(StandingKind.AGENT, distributor.text(), day)
                    .map(row -> AgentAppointment.of(row).agent());
        }
        return holdsRole(distributor, MarketRole.SMRA, DateRange.on(day)) ? Optional.of(distributor) : Optional.empty();
    }

    public boolean hasFutureAppointment(ParticipantId agent, ParticipantId distributor, LocalDate today) {
        return rows(StandingKind.AGENT, distributor.text()).stream()
                .map(AgentAppointment::of)
                .anyMatch(held ->
                        held.agent().equals(agent) && held.dates().from().isAfter(today));
    }

    /** The time pattern regimes that an SSC measures. */
    public SortedSet<String> regimesOf(String ssc) {
        return ofSsc(StandingKind.SSC_REGIME, ssc).stream()
                .map(row -> row.get(StandingColumn.REGIME))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** True too where MDD gives no profile classes for the SSC, as the CSV export gives none. */
    public boolean allows(String ssc, String profileClass, DateRange days) {
        return ofSsc(StandingKind.SSC_PROFILE_CLASS, ssc).isEmpty()
                || has(StandingKind.SSC_PROFILE_CLASS, ssc + "/" + profileClass, days);
    }

    private List<StandingRow> ofSsc(StandingKind kind, String ssc) {
        return bySsc.computeIfAbsent(
                        kind,
                        each -> source.all(kind).stream()
                                .collect(Collectors.groupingBy(row -> row.get(StandingColumn.SSC))))
                .getOrDefault(ssc, List.of());
    }

    public Optional<LossClass> lossClass(LossClassId id, LocalDate day) {
        return on(StandingKind.LOSS_CLASS, id.toString(), day)
                .map(row -> LossClass.of(id, row.get(StandingColumn.INDICATOR)));
    }

    /** A distributor's classes that are valid on some day of a range. */
    public SortedSet<String> lossClassesOf(ParticipantId distributor, DateRange days) {
        return source.all(StandingKind.LOSS_CLASS).stream()
                .filter(row ->
                        row.key().startsWith(distributor + "/") && row.dates().overlaps(days))
                .map(row -> row.get(StandingColumn.LOSS_CLASS))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether a measurement class is also reported by loss factor class. */
    public boolean isReportedByLossClass(String measurementClass, LocalDate day) {
        return on(StandingKind.MEASUREMENT_CLASS, measurementClass, day)
                .filter(row -> MeasurementClass.of(row).byLossClass())
                .isPresent();
    }

    public Optional<ComponentClasses> componentClasses(
            String measurementClass, LossClass lossClass, boolean byClass, LocalDate day) {
        return on(
                        StandingKind.COMPONENT_CLASS,
                        measurementClass + "/" + lossClass.direction().quantity(),
                        day)
                .map(row -> ComponentClasses.of(row, lossClass.siteSpecific(), byClass));
    }

    /** The default EAC that a run of the day goes by, which may be one that is no longer in force. */
    public Optional<StandingRow> defaultEacRow(String measurementClass, LocalDate day) {
        return on(
                StandingKind.DEFAULT_EAC,
                measurementClass,
                nearestDay(StandingKind.DEFAULT_EAC, measurementClass, day));
    }

    /** A period's share of the default EAC, to the nearest kWh, in Wh. */
    public Optional<Long> defaultWh(String measurementClass, LocalDate day) {
        return on(StandingKind.DEFAULT_EAC, measurementClass, day)
                .map(row -> DefaultEac.of(row).kwhAPeriod() * 1000);
    }

    /** Each GSP Group's name, by id. */
    public SortedMap<GspGroup, String> gspGroups() {
        return source.all(StandingKind.GSP_GROUP).stream()
                .collect(Collectors.toMap(
                        row -> new GspGroup(row.key()),
                        row -> row.get(StandingColumn.NAME),
                        (first, second) -> second,
                        TreeMap::new));
    }

    public WorkingDays workingDays() {
        return new WorkingDays(source.all(StandingKind.BANK_HOLIDAY).stream()
                .map(row -> LocalDate.parse(row.key()))
                .collect(Collectors.toSet()));
    }
}
