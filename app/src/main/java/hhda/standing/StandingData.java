package hhda.standing;

import hhda.market.DateRange;
import hhda.market.LossClassId;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.SettlementCode;
import hhda.market.WorkingDays;
import hhda.store.SqlSession;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private static final BigDecimal PERIODS_A_YEAR = BigDecimal.valueOf(17_520);

    private final StandingSource source;
    private final Map<StandingKind, Map<String, List<StandingRow>>> found = new EnumMap<>(StandingKind.class);
    private final Map<Integer, List<StandingRow>> byShortCode = new HashMap<>();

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

    public boolean holdsRole(String participant, MarketRole role, DateRange days) {
        return has(StandingKind.ROLE, participant + "/" + role.code(), days);
    }

    public boolean hasParticipants() {
        return !source.all(StandingKind.ROLE).isEmpty();
    }

    /** Whether anybody is known in one of some roles. */
    public boolean hasParticipantIn(Set<MarketRole> roles) {
        return source.all(StandingKind.ROLE).stream()
                .anyMatch(row -> roles.contains(new MarketRole(row.get(StandingColumn.ROLE))));
    }

    /** A Supplier's base BM Unit in a GSP Group. Of two in force, the one that started later. */
    public Optional<String> baseBmUnit(String supplier, String gspGroup, LocalDate day) {
        return baseUnits(supplier, gspGroup).stream()
                .filter(row -> row.dates().contains(day))
                .max(Comparator.comparing((StandingRow row) -> row.dates().from())
                        .thenComparing(StandingRow::key))
                .map(row -> row.get(StandingColumn.BM_UNIT));
    }

    public List<StandingRow> baseUnits(String supplier, String gspGroup) {
        if (baseUnits == null) {
            baseUnits = source.all(StandingKind.BM_UNIT).stream()
                    .filter(row -> row.get(StandingColumn.BASE).equals("Y"))
                    .collect(Collectors.groupingBy(
                            row -> row.get(StandingColumn.SUPPLIER) + "/" + row.get(StandingColumn.GSP_GROUP)));
        }
        return baseUnits.getOrDefault(supplier + "/" + gspGroup, List.of());
    }

    public boolean isBmUnit(String id, String supplier, String gspGroup, LocalDate day) {
        return has(StandingKind.BM_UNIT, supplier + "/" + gspGroup + "/" + id, DateRange.on(day));
    }

    /** Whether a Supplier's BM Unit belongs to some other GSP Group. One that is no longer held goes by its id. */
    public boolean isBmUnitOfAnotherGroup(String id, String supplier, String gspGroup) {
        Predicate<String> holdsIt =
                group -> has(StandingKind.BM_UNIT, supplier + "/" + group + "/" + id, DateRange.ALWAYS);
        if (holdsIt.test(gspGroup)) {
            return false;
        }
        return (id.startsWith("2__") && !id.startsWith("2_" + gspGroup))
                || gspGroups().keySet().stream().anyMatch(holdsIt);
    }

    /** The timetable's SVA notification deadline, if MDD has given one. */
    public Optional<LocalDate> deadline(LocalDate settlementDay, SettlementCode code) {
        return on(StandingKind.TIMETABLE, settlementDay + "/" + code.name(), settlementDay)
                .map(row -> LocalDate.parse(row.get(StandingColumn.DEADLINE)));
    }

    public boolean isMeasurementClass(String id, Market market, DateRange days) {
        return rows(StandingKind.MEASUREMENT_CLASS, id).stream()
                .anyMatch(row -> row.dates().overlaps(days)
                        && row.get(StandingColumn.MARKET).equals(market.name()));
    }

    /** The distributor that an MPAN belongs to. A short code that was handed on belongs to its latest holder. */
    public Optional<String> distributorOf(int shortCode, LocalDate today) {
        return byShortCode
                .computeIfAbsent(
                        shortCode,
                        code -> source.all(StandingKind.ROLE).stream()
                                .filter(row -> row.get(StandingColumn.ROLE).equals(MarketRole.DISTRIBUTOR.code())
                                        && row.get(StandingColumn.SHORT_CODE).equals(Integer.toString(code)))
                                .toList())
                .stream()
                .max(Comparator.comparing((StandingRow row) -> row.dates().contains(today))
                        .thenComparing(row -> row.dates().from()))
                .map(row -> row.get(StandingColumn.PARTICIPANT));
    }

    public List<Integer> shortCodesOf(String distributor, LocalDate today) {
        return rows(StandingKind.ROLE, distributor + "/" + MarketRole.DISTRIBUTOR.code()).stream()
                .map(row -> row.get(StandingColumn.SHORT_CODE))
                .filter(code -> !code.isEmpty())
                .map(Integer::valueOf)
                .distinct()
                .filter(code -> distributorOf(code, today).equals(Optional.of(distributor)))
                .toList();
    }

    /** A distributor's registration agent: by its dated appointments if it has any, else the participant with its own id. */
    public Optional<String> agentOf(String distributor, LocalDate day) {
        if (!rows(StandingKind.AGENT, distributor).isEmpty()) {
            return on(StandingKind.AGENT, distributor, day).map(row -> row.get(StandingColumn.AGENT));
        }
        return Optional.of(distributor).filter(id -> holdsRole(id, MarketRole.SMRA, DateRange.on(day)));
    }

    public boolean hasFutureAppointment(String agent, String distributor, LocalDate today) {
        return rows(StandingKind.AGENT, distributor).stream()
                .anyMatch(row -> row.get(StandingColumn.AGENT).equals(agent)
                        && row.dates().from().isAfter(today));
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
    public SortedSet<String> lossClassesOf(String distributor, DateRange days) {
        return source.all(StandingKind.LOSS_CLASS).stream()
                .filter(row ->
                        row.key().startsWith(distributor + "/") && row.dates().overlaps(days))
                .map(row -> row.get(StandingColumn.LOSS_CLASS))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether a measurement class is also reported by loss factor class. */
    public boolean isReportedByLossClass(String measurementClass, LocalDate day) {
        return on(StandingKind.MEASUREMENT_CLASS, measurementClass, day)
                .filter(row -> row.get(StandingColumn.BY_CLASS).equals("Y"))
                .isPresent();
    }

    public Optional<ComponentClasses> componentClasses(
            String measurementClass, LossClass lossClass, boolean byClass, LocalDate day) {
        return on(
                        StandingKind.COMPONENT_CLASS,
                        measurementClass + "/" + lossClass.direction().quantity(),
                        day)
                .map(row -> new ComponentClasses(
                        Integer.parseInt(row.get(StandingColumn.ACTUAL)),
                        Integer.parseInt(row.get(
                                lossClass.siteSpecific()
                                        ? StandingColumn.ACTUAL_SPECIFIC
                                        : StandingColumn.ACTUAL_GENERAL)),
                        Integer.parseInt(row.get(StandingColumn.ESTIMATED)),
                        Integer.parseInt(row.get(
                                lossClass.siteSpecific()
                                        ? StandingColumn.ESTIMATED_SPECIFIC
                                        : StandingColumn.ESTIMATED_GENERAL)),
                        byClass));
    }

    /** A period's share of the default EAC, to the nearest kWh, in Wh. */
    public Optional<Long> defaultWh(String measurementClass, LocalDate day) {
        return on(StandingKind.DEFAULT_EAC, measurementClass, day)
                .map(row -> new BigDecimal(row.get(StandingColumn.EAC))
                                .movePointRight(3)
                                .divide(PERIODS_A_YEAR, 0, RoundingMode.HALF_UP)
                                .longValueExact()
                        * 1000);
    }

    /** Each GSP Group's name, by id. */
    public SortedMap<String, String> gspGroups() {
        return source.all(StandingKind.GSP_GROUP).stream()
                .collect(Collectors.toMap(
                        StandingRow::key,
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
