package hhda.report.runoff;

import hhda.aggregation.RunDeadline;
import hhda.aggregation.SentRun;
import hhda.aggregation.overtaken.FigureChanges;
import hhda.aggregation.run.RunExecutor;
import hhda.aggregation.timetable.Timetable;
import hhda.market.Dates;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** When our work for each Supplier ends, and how the portfolio shrinks by month. */
public final class RunOffReport {
    private static final KeyedLabel MONTHS = new KeyedLabel("months", "By month");
    private static final ReportFilter SHOW =
            ReportFilter.oneOf("show", "Show", new KeyedLabel("suppliers", "By Supplier"), MONTHS);

    public static final Report REPORT = new Report(
            "run-off",
            "Run-off",
            "Each Supplier's Metering Systems, last day, runs owed and late, and the last dates to raise a dispute and to run one. By month, it counts appointments.",
            List.of(ReportFilter.SUPPLIER, SHOW),
            RunOffReport::make);

    /** An end date far in the future must not make thousands of rows. */
    private static final int MONTHS_AHEAD = 60;

    private static final List<ReportColumn<RunOffStore.MonthCounts>> MONTH_COLUMNS = List.of(
            ReportColumn.of("month", "Month", counts -> counts.month().toString()),
            ReportColumn.number("suppliers", "Suppliers", RunOffStore.MonthCounts::suppliers),
            ReportColumn.number("systems", "Appointed on any day", RunOffStore.MonthCounts::systems),
            ReportColumn.number("systemsAtEnd", "Appointed on the last day", RunOffStore.MonthCounts::systemsAtEnd));

    private static final List<ReportColumn<SupplierRunOff>> APPOINTMENT_COLUMNS = List.of(
            ReportColumn.of("supplier", "Supplier", SupplierRunOff::supplier),
            ReportColumn.number("systems", "Appointed", SupplierRunOff::systems),
            ReportColumn.number("openEnded", "No end", SupplierRunOff::openEnded),
            ReportColumn.of("lastDay", "Last day", row -> row.lastDay().orElse(null)));

    private final SqlSession sql;
    private final ReportSources sources;
    private final RunOffStore store;
    private final LocalDate today;

    private RunOffReport(SqlSession sql, ReportSources sources, FilterValues asked) {
        this.sql = sql;
        this.sources = sources;
        this.store = new RunOffStore(sql, asked.value(ReportFilter.SUPPLIER));
        this.today = SettlementDay.dateAt(sources.now());
    }

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        return sources.database().read(sql -> {
            RunOffReport report = new RunOffReport(sql, sources, asked);
            return asked.required(SHOW).equals(MONTHS.key()) ? report.byMonth() : report.bySupplier();
        });
    }

    private ReportTable byMonth() {
        YearMonth now = YearMonth.from(today);
        YearMonth lastChange = YearMonth.from(store.lastChange().orElse(today));
        YearMonth last =
                Collections.min(List.of(Collections.max(List.of(now, lastChange)), now.plusMonths(MONTHS_AHEAD)));
        List<RunOffStore.MonthCounts> rows = Stream.iterate(
                        now.minusMonths(RunExecutor.MONTHS_BACK),
                        month -> !month.isAfter(last),
                        month -> month.plusMonths(1))
                .map(store::count)
                .dropWhile(counts -> counts.systems() == 0)
                .toList();
        return ReportTable.of(MONTH_COLUMNS, rows)
                .covering("From at most " + RunExecutor.MONTHS_BACK
                        + " months back, to the last change that the registration service has told us of, at most "
                        + MONTHS_AHEAD + " months ahead.");
    }

    private ReportTable bySupplier() {
        Map<ParticipantId, Integer> appointed = store.systemsOn(today);
        Map<ParticipantId, Integer> openEnded = store.systemsWithNoEnd();
        List<SupplierRunOff> rows = new ArrayList<>();
        store.daysBySupplier()
                .forEach((supplier, days) -> rows.add(new SupplierRunOff(
                        supplier, days, appointed.getOrDefault(supplier, 0), openEnded.getOrDefault(supplier, 0))));
        String scope = "As on " + Dates.show(today) + ".";
        if (!WorkspaceIdentity.read(sql).market().aggregates()) {
            return ReportTable.of(APPOINTMENT_COLUMNS, rows).covering(scope);
        }
        String runs = new Timetable(sql).firstDay().isPresent()
                ? " A Supplier with no last day is owed the runs of the days up to yesterday."
                : " The timetable has not started, so no run of a past day is counted.";
        List<ReportColumn<SupplierRunOff>> columns = Stream.concat(APPOINTMENT_COLUMNS.stream(), runColumns().stream())
                .toList();
        return ReportTable.of(columns, rows).covering(scope + runs);
    }

    private List<ReportColumn<SupplierRunOff>> runColumns() {
        List<Timetable.Slot> owed = slotsOwed();
        List<Timetable.Slot> overdue =
                owed.stream().filter(slot -> slot.hasPassed(sources.now())).toList();
        StandingData standing = StandingData.read(sql, Ledger.NOW);
        int disputeDays = Settings.read(sql, Ledger.NOW).disputeDays();
        return List.of(
                ReportColumn.number("runsOwed", "Owed", row -> row.among(owed).size() + row.runsToCome(today)),
                ReportColumn.number("overdue", "Late", row -> row.among(overdue).size()),
                ReportColumn.of(
                        "finalRun",
                        "Last RF",
                        row -> row.finalRun(standing).map(RunDeadline::day).orElse(null)),
                ReportColumn.of(
                        "estimated",
                        "Estimate",
                        row -> row.finalRun(standing)
                                .map(RunDeadline::estimated)
                                .orElse(null)),
                ReportColumn.of(
                        "disputeDeadline",
                        "Dispute by",
                        row -> row.disputeDeadline(standing, disputeDays).orElse(null)),
                ReportColumn.of(
                        "disputeRunsUntil",
                        "Runs until",
                        row -> row.disputeRunsUntil().orElse(null)));
    }

    /** The timetable's slots that have not been sent, and those that were overtaken before their deadlines. */
    private List<Timetable.Slot> slotsOwed() {
        List<Timetable.Slot> open = Timetable.slots(sql, today).stream()
                .filter(slot -> !slot.covered() || !slot.hasPassed(sources.now()))
                .toList();
        List<SentRun> sent = open.stream()
                .filter(Timetable.Slot::covered)
                .flatMap(slot -> slot.standingRuns().stream())
                .toList();
        Map<Long, FigureChanges> changes = sources.overtakenRuns().among(sql, sent, Progress.NONE);
        return open.stream().filter(slot -> !slot.withChanges(changes).isDone()).toList();
    }
}
