package hhda.report.catalogue;

import hhda.market.DateRange;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.registration.instruction.InstructionStatus;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.LoggedReason;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionStore;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.CommandListings;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** HH 2.4.4: the log of failed and discarded instructions, with its eleven items. */
public final class ProblemLogReport {
    /** A refresh can have more reasons than any cell could hold. */
    private static final int REASONS_LISTED = 200;

    static final Report REPORT = new Report(
            "problem-log",
            "Problem log",
            "The instructions that are now failed or discarded, why, and what is being done about each.",
            List.of(
                    ReportFilter.FROM.titled("First failed from"),
                    ReportFilter.TO.titled("First failed to"),
                    ReportFilter.SOURCE,
                    ReportFilter.SUPPLIER,
                    ReportFilter.GSP_GROUP),
            ProblemLogReport::make);

    private ProblemLogReport() {}

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        DateRange days = asked.days();
        InstructionFilter filter = InstructionFilter.PROBLEMS;
        filter = days.start() == null ? filter : filter.firstFailedSince(SettlementDay.midnight(days.from()));
        filter = days.end() == null
                ? filter
                : filter.firstFailedBefore(SettlementDay.midnight(days.to().plusDays(1)));
        filter = asked.value(ReportFilter.SOURCE).map(filter::from).orElse(filter);
        filter = asked.value(ReportFilter.SUPPLIER).map(filter::ofSupplier).orElse(filter);
        filter = asked.value(ReportFilter.GSP_GROUP).map(filter::inGspGroup).orElse(filter);
        return ReportTable.of(
                columns(id -> FailureReasonStore.list(sources.database(), id)),
                InstructionStore.list(sources.database(), filter));
    }

    /** The log's items. Reading a row's reasons is a query, so they are not for a table to show directly. */
    public static List<ReportColumn<InstructionWithStatus>> columns(LongFunction<PagedQuery<LoggedReason>> reasons) {
        Function<Function<LoggedReason, String>, ReportColumn.Getter<InstructionWithStatus>> each =
                part -> row -> joined(reasons.apply(row.instruction().id()), part);
        return Stream.concat(
                        CommandListings.INSTRUCTIONS.stream()
                                .filter(column -> !column.key().equals("note")),
                        Stream.<ReportColumn<InstructionWithStatus>>of(
                                ReportColumn.of(
                                        "attempted",
                                        "Latest attempt",
                                        row -> Optional.ofNullable(row.status().attempt())
                                                .map(InstructionStatus.Attempt::time)
                                                .orElse(null)),
                                ReportColumn.of(
                                        "reasons",
                                        "Reasons",
                                        row -> joined(
                                                reasons.apply(row.instruction().id()),
                                                reason -> (row.instruction().isRefresh() && reason.mpan() != null
                                                                ? reason.mpan() + ": "
                                                                : "")
                                                        + reason.reason().sentence())),
                                ReportColumn.of(
                                        "canResolve",
                                        "We can resolve",
                                        each.apply(reason -> ReportColumn.show(
                                                reason.resolution() != LoggedReason.Resolution.THEIRS))),
                                ReportColumn.of(
                                        "resolved",
                                        "Resolved",
                                        each.apply(reason -> ReportColumn.show(
                                                reason.resolution() == LoggedReason.Resolution.RESOLVED))),
                                ReportColumn.of(
                                        "reprocess",
                                        "Reprocess wanted",
                                        row -> row.status().reprocess()),
                                ReportColumn.of(
                                        "resend",
                                        "Resend wanted",
                                        row -> row.status().resend()),
                                ReportColumn.of(
                                        "requested",
                                        "Resend requested",
                                        row -> row.status().requested()),
                                ReportColumn.of(
                                        "refresh",
                                        "Refresh",
                                        row -> row.instruction().isRefresh()
                                                ? row.status().note()
                                                : null)))
                .toList();
    }

    private static String joined(PagedQuery<LoggedReason> reasons, Function<LoggedReason, String> part) {
        List<LoggedReason> first = reasons.page(null, 0, REASONS_LISTED);
        int more = first.size() < REASONS_LISTED ? 0 : reasons.count() - REASONS_LISTED;
        return first.stream().map(part).collect(Collectors.joining("; "))
                + (more == 0 ? "" : "; and " + Words.number(more) + " more");
    }
}
