package hhda.report.catalogue;

import hhda.market.DateRange;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.instruction.Status;
import hhda.registration.instruction.Tracked;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.LoggedReason;
import hhda.registration.store.ReasonStore;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Column;
import hhda.report.table.Listings;
import hhda.report.table.Tabulation;
import hhda.store.Listing;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The log of failed and discarded instructions, with its eleven items. */
public final class ProblemLogReport {
    /** A refresh can have more reasons than any cell could hold. */
    private static final int REASONS_LISTED = 200;

    static final Report REPORT = new Report(
            "problem-log",
            "Problem log",
            "The instructions that are now failed or discarded, why, and what is being done about each.",
            List.of(
                    Criterion.FROM.titled("First failed from"),
                    Criterion.TO.titled("First failed to"),
                    Criterion.SOURCE,
                    Criterion.SUPPLIER,
                    Criterion.GSP_GROUP),
            ProblemLogReport::make);

    private ProblemLogReport() {}

    private static Tabulation make(Books books, Criteria asked) {
        DateRange days = asked.days();
        InstructionFilter filter = InstructionFilter.PROBLEMS;
        filter = days.start() == null ? filter : filter.firstFailedSince(SettlementDay.midnight(days.from()));
        filter = days.end() == null
                ? filter
                : filter.firstFailedBefore(SettlementDay.midnight(days.to().plusDays(1)));
        filter = asked.value(Criterion.SOURCE).map(filter::from).orElse(filter);
        filter = asked.value(Criterion.SUPPLIER).map(filter::ofSupplier).orElse(filter);
        filter = asked.value(Criterion.GSP_GROUP).map(filter::inGspGroup).orElse(filter);
        return Tabulation.of(
                columns(id -> ReasonStore.list(books.database(), id)), InstructionStore.list(books.database(), filter));
    }

    /** The log's items. Reading a row's reasons is a query, so they are not for a table to show directly. */
    public static List<Column<Tracked>> columns(LongFunction<Listing<LoggedReason>> reasons) {
        Function<Function<LoggedReason, String>, Column.Getter<Tracked>> each =
                part -> row -> joined(reasons.apply(row.instruction().id()), part);
        return Stream.concat(
                        Listings.INSTRUCTIONS.stream()
                                .filter(column -> !column.key().equals("note")),
                        Stream.<Column<Tracked>>of(
                                Column.of(
                                        "attempted",
                                        "Latest attempt",
                                        row -> Optional.ofNullable(row.status().attempt())
                                                .map(Status.Attempt::time)
                                                .orElse(null)),
                                Column.of(
                                        "reasons",
                                        "Reasons",
                                        row -> joined(
                                                reasons.apply(row.instruction().id()),
                                                reason -> (row.instruction().isRefresh() && reason.mpan() != null
                                                                ? reason.mpan() + ": "
                                                                : "")
                                                        + reason.reason().sentence())),
                                Column.of(
                                        "canResolve",
                                        "We can resolve",
                                        each.apply(reason ->
                                                Column.show(reason.resolution() != LoggedReason.Resolution.THEIRS))),
                                Column.of(
                                        "resolved",
                                        "Resolved",
                                        each.apply(reason ->
                                                Column.show(reason.resolution() == LoggedReason.Resolution.RESOLVED))),
                                Column.of(
                                        "reprocess",
                                        "Reprocess wanted",
                                        row -> row.status().reprocess()),
                                Column.of(
                                        "resend",
                                        "Resend wanted",
                                        row -> row.status().resend()),
                                Column.of(
                                        "requested",
                                        "Resend requested",
                                        row -> row.status().requested()),
                                Column.of(
                                        "refresh",
                                        "Refresh",
                                        row -> row.instruction().isRefresh()
                                                ? row.status().note()
                                                : null)))
                .toList();
    }

    private static String joined(Listing<LoggedReason> reasons, Function<LoggedReason, String> part) {
        List<LoggedReason> first = reasons.page(null, 0, REASONS_LISTED);
        int more = first.size() < REASONS_LISTED ? 0 : reasons.count() - REASONS_LISTED;
        return first.stream().map(part).collect(Collectors.joining("; "))
                + (more == 0 ? "" : "; and " + Words.number(more) + " more");
    }
}
