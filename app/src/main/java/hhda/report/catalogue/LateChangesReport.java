package hhda.report.catalogue;

import hhda.aggregation.TotalsSummary;
import hhda.aggregation.overtaken.FigureChange;
import hhda.aggregation.overtaken.FigureChanges;
import hhda.aggregation.timetable.Timetable;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import hhda.store.archive.ArchiveStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** The energy that has moved since each day's Final Reconciliation, which only a Trading Dispute can put right. */
final class LateChangesReport {
    static final Report REPORT = new Report(
            "late-changes",
            "Late changes",
            "By day and Supplier, the energy that has moved since the RF run, for days whose RF deadline has passed.",
            List.of(ReportFilter.FROM, ReportFilter.TO),
            LateChangesReport::make);

    private static final List<ReportColumn<LateChange>> COLUMNS = List.of(
            ReportColumn.of("date", "Settlement Day", LateChange::day),
            ReportColumn.of("supplier", "Supplier", LateChange::supplier),
            ReportColumn.number("run", "RF run", LateChange::run),
            mwh("mwh", "Moved (MWh)", FigureChange::movedMilliWh),
            mwh("importMwh", "Import (± MWh)", FigureChange::importMilliWh),
            mwh("exportMwh", "Export (± MWh)", FigureChange::exportMilliWh),
            mwh("lossMwh", "Losses (± MWh)", FigureChange::lossMilliWh),
            mwh("disconnectionMwh", "Disconnection (± MWh)", FigureChange::disconnectedMilliWh),
            ReportColumn.of(
                    "cause",
                    "What changed",
                    late -> Words.capitalise(Words.list(late.changes().causes()))));

    /** Where a day's GSP Groups were run apart, the run is the latest of those that changed. */
    private record LateChange(LocalDate day, ParticipantId supplier, long run, FigureChanges changes) {}

    private LateChangesReport() {}

    private static ReportColumn<LateChange> mwh(String key, String title, ToLongFunction<FigureChange> part) {
        return ReportColumn.number(
                key, title, late -> TotalsSummary.rounded(late.changes().mwh(part)));
    }

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        return sources.database().read(sql -> {
            List<Timetable.Slot> closed = new Timetable(sql)
                    .finalSlots(asked.days(), SettlementDay.dateAt(sources.now())).stream()
                            .filter(slot -> !slot.sent().isEmpty() && slot.hasPassed(sources.now()))
                            .sorted(Comparator.comparing(Timetable.Slot::day))
                            .toList();
            Map<Long, FigureChanges> changesByRun = sources.overtakenRuns()
                    .among(
                            sql,
                            closed.stream()
                                    .flatMap(slot -> slot.standingRuns().stream())
                                    .toList(),
                            Progress.NONE);
            List<LateChange> rows = closed.stream()
                    .flatMap(slot -> bySupplier(slot.withChanges(changesByRun)).stream())
                    .toList();
            boolean anyArchived = new ArchiveStore(sql)
                    .out().stream().anyMatch(archive -> archive.days().overlaps(asked.days()));
            return ReportTable.of(COLUMNS, rows)
                    .covering("Checked " + Words.count(closed.size(), "day") + " past RF."
                            + (anyArchived ? " Archived days could not be checked." : ""));
        });
    }

    private static List<LateChange> bySupplier(Timetable.Slot slot) {
        List<LateChange> rows = new ArrayList<>();
        slot.changes().all().stream()
                .collect(Collectors.groupingBy(FigureChange::supplier, TreeMap::new, Collectors.toList()))
                .forEach((supplier, changes) -> {
                    long run = changes.stream()
                            .mapToLong(change -> slot.lastRunOf(change.gspGroup())
                                    .orElseThrow()
                                    .number())
                            .max()
                            .orElseThrow();
                    rows.add(new LateChange(slot.day(), supplier, run, new FigureChanges(changes)));
                });
        return rows;
    }
}
