package hhda.ui.problems;

import hhda.ledger.LedgerEntry;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.paging.PagedQuery;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.FailureReport;
import hhda.registration.problem.FilterChoices;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.problem.InstructionRemark;
import hhda.registration.problem.LoggedReason;
import hhda.registration.problem.ReasonGroup;
import hhda.registration.problem.RefreshFailure;
import hhda.registration.problem.ShortRefresh;
import hhda.registration.processing.ProblemLog;
import hhda.registration.rules.RuleBreach;
import hhda.report.catalogue.ProblemLogReport;
import hhda.report.table.ReportColumn;
import hhda.store.LedgerFilter;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.workspace.InstructionService;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** What the Problems screen shows and does. */
public final class ProblemsModel {
    private static final int ROWS_READ = 200;

    /** A refresh can fail for very many Metering Systems, so only its first reasons are shown in full. */
    private static final int REFRESH_REASONS_IN_FULL = 5;

    final ObjectProperty<Overview> overview = new SimpleObjectProperty<>(
            new Overview(new FilterChoices(List.of(), List.of(), List.of(), List.of()), List.of(), Set.of(), 0));
    final ObjectProperty<Optional<Detail>> detail = new SimpleObjectProperty<>(Optional.empty());

    private final ModelContext context;
    private final InstructionService problems;
    private final LatestRead overviews;
    private final LatestRead details;
    private Optional<Long> chosen = Optional.empty();

    /**
     * The log as a whole.
     *
     * @param cured the instructions that would apply if they were reprocessed now
     */
    record Overview(FilterChoices choices, List<ReasonGroup> groups, Set<Long> cured, int resendsDue) {}

    /** One instruction, with the first of its reasons and remarks, of which a refresh can have very many. */
    record Detail(
            InstructionWithStatus tracked,
            Optional<String> whyCannotReprocess,
            Optional<String> whyCannotResend,
            Optional<ShortRefresh> shortRefresh,
            List<LoggedReason> reasons,
            int reasonCount,
            int remarkCount,
            List<LedgerEntry> history,
            String fileName) {
        List<LoggedReason> reasonsInFull() {
            return tracked.hasRefreshFailures()
                    ? reasons.stream().limit(REFRESH_REASONS_IN_FULL).toList()
                    : reasons;
        }

        /** The Metering System to compare at first: the instruction's own or, for a refresh, the first that it failed for. */
        Optional<String> firstMpan() {
            String own = tracked.instruction().mpan();
            if (own != null) {
                return Optional.of(own);
            }
            return reasons.stream()
                    .flatMap(reason -> Stream.ofNullable(reason.mpan()))
                    .findFirst();
        }
    }

    /** What an instruction says of one Metering System, beside what is held for it. */
    record Comparison(String mpan, List<Relationship> given, RelationshipHistory held, Set<Relationship> atFault) {}

    /** What the drop-downs above the log are set to. */
    record Filters(
            Optional<String> source,
            Optional<String> type,
            Optional<RuleBreach> reason,
            Optional<String> supplier,
            Optional<String> gspGroup,
            Optional<Integer> leastAgeInDays) {}

    /** Something that is done to each of several instructions in the log. */
    record LogAction(ObjLongConsumer<ProblemLog> step, boolean thenProcess) {
        static final LogAction REPROCESS = new LogAction(ProblemLog::reprocess, true);
        static final LogAction RESEND = new LogAction(ProblemLog::resend, false);
        static final LogAction ACKNOWLEDGE = new LogAction(ProblemLog::acknowledge, false);
        static final LogAction UNMARK = new LogAction(ProblemLog::unmark, false);
        static final LogAction NOTE = new LogAction(ProblemLog::note, false);

        static LogAction resendOnly(Supplier<List<RefreshFailure>> failures) {
            return new LogAction(
                    (log, id) -> {
                        Set<String> mpans = failures.get().stream()
                                .map(RefreshFailure::mpan)
                                .collect(Collectors.toSet());
                        log.resend(id, mpans::contains);
                    },
                    false);
        }

        static LogAction resolve(Predicate<LoggedReason> which, LoggedReason.Resolution resolution) {
            return new LogAction((log, id) -> log.resolve(id, which, resolution), false);
        }
    }

    public ProblemsModel(ModelContext context) {
        this.context = context;
        this.problems = context.workspace().problems();
        this.overviews = new LatestRead(context);
        this.details = new LatestRead(context);
    }

    boolean hasChoice() {
        return chosen.isPresent();
    }

    boolean isChosen(InstructionWithStatus tracked) {
        return chosen.equals(Optional.of(tracked.instruction().id()));
    }

    void refresh() {
        overviews.run(
                () -> new Overview(
                        problems.choices(InstructionFilter.PROBLEMS),
                        problems.groups(InstructionFilter.PROBLEMS),
                        problems.wouldNowApply(),
                        problems.list(InstructionFilter.RESEND_DUE).count()),
                overview::set);
        choose(chosen);
    }

    void choose(Optional<Long> instructionId) {
        chosen = instructionId;
        details.run(() -> instructionId.map(this::read), detail::set);
    }

    private Detail read(long id) {
        InstructionService.Detail found = problems.detail(id);
        List<LedgerEntry> history =
                context.workspace().audit().list(LedgerFilter.ofInstruction(id)).page(null, 0, ROWS_READ);
        String fileName = context.workspace()
                .files()
                .get(found.tracked().instruction().file())
                .arrival()
                .name();
        return new Detail(
                found.tracked(),
                found.whyCannotReprocess(),
                found.whyCannotResend(),
                found.shortRefresh(),
                reasons(id).page(null, 0, ROWS_READ),
                reasons(id).count(),
                remarks(id).count(),
                history,
                fileName);
    }

    Supplier<PagedQuery<InstructionWithStatus>> instructions(Filters filters) {
        InstructionFilter anyReason = ignoringReason(filters);
        InstructionFilter filter = filters.reason().map(anyReason::breaking).orElse(anyReason);
        return () -> problems.list(filter);
    }

    /** The filter by reason is left out, so that the other reasons can still be chosen. */
    Supplier<PagedQuery<ReasonGroup>> reasonGroups(Filters filters) {
        InstructionFilter filter = ignoringReason(filters);
        return () -> PagedQuery.of(problems.groups(filter));
    }

    private InstructionFilter ignoringReason(Filters filters) {
        InstructionFilter filter = InstructionFilter.PROBLEMS;
        if (filters.source().isPresent()) {
            filter = filter.from(filters.source().get());
        }
        if (filters.type().isPresent()) {
            filter = filter.ofType(filters.type().get());
        }
        if (filters.supplier().isPresent()) {
            filter = filter.ofSupplier(filters.supplier().get());
        }
        if (filters.gspGroup().isPresent()) {
            filter = filter.inGspGroup(filters.gspGroup().get());
        }
        if (filters.leastAgeInDays().isPresent()) {
            LocalDate latestFailure =
                    context.state().today().minusDays(filters.leastAgeInDays().get());
            filter = filter.firstFailedBefore(SettlementDay.midnight(latestFailure.plusDays(1)));
        }
        return filter;
    }

    List<ReportColumn<InstructionWithStatus>> exportedColumns() {
        return ProblemLogReport.columns(problems::reasons);
    }

    PagedQuery<LoggedReason> reasons(long id) {
        return problems.reasons(id);
    }

    PagedQuery<InstructionRemark> remarks(long id) {
        return problems.remarks(id);
    }

    PagedQuery<RefreshFailure> refreshFailures(long id) {
        return PagedQuery.of(problems.refreshFailures(id));
    }

    void compare(Detail shown, String mpan, Consumer<Comparison> then) {
        Set<Relationship> atFault = shown.reasons().stream()
                .filter(reason -> mpan.equals(reason.mpan()))
                .flatMap(reason -> Stream.ofNullable(reason.reason().relationship()))
                .collect(Collectors.toSet());
        context.worker()
                .read(
                        () -> problems.compare(shown.tracked().instruction().id(), mpan),
                        found -> then.accept(new Comparison(mpan, found.given(), found.held(), atFault)));
    }

    /** BSCP503 3.2.1.6: how the two working days for reporting a failure stand, or that it has been reported. */
    @Nullable
    String deadline(InstructionWithStatus tracked) {
        WorkingDays calendar = context.state().calendar();
        Optional<LocalDate> lastDay = tracked.reportBy(calendar);
        if (lastDay.isPresent()) {
            return calendar.left(context.state().today(), lastDay.get());
        }
        return tracked.status().requested() == null ? null : "Reported";
    }

    /** What an instruction waits for, in few enough words for the log's "Working days" column. */
    @Nullable
    String nextStep(InstructionWithStatus tracked) {
        if (wouldNowApply(tracked)) {
            return "Would apply";
        }
        if (tracked.status().state() == InstructionState.AWAITING) {
            return "Decide";
        }
        WorkingDays calendar = context.state().calendar();
        Optional<LocalDate> lastDay = tracked.reportBy(calendar);
        if (lastDay.isEmpty()) {
            return deadline(tracked);
        }
        LocalDate today = context.state().today();
        int daysLeft = calendar.between(today, lastDay.get());
        if (today.isAfter(lastDay.get())) {
            return daysLeft == 0 ? "Overdue" : Words.number(-daysLeft) + " overdue";
        }
        return daysLeft == 0 ? "Due today" : Words.number(daysLeft) + " left";
    }

    StatusTone urgency(InstructionWithStatus tracked) {
        if (wouldNowApply(tracked)) {
            return StatusTone.GOOD;
        }
        Optional<LocalDate> lastDay = tracked.reportBy(context.state().calendar());
        if (lastDay.isEmpty()) {
            return tracked.status().state() == InstructionState.AWAITING ? StatusTone.WARNING : StatusTone.GOOD;
        }
        LocalDate today = context.state().today();
        if (lastDay.get().isBefore(today)) {
            return StatusTone.BAD;
        }
        return lastDay.get().equals(today) ? StatusTone.WARNING : StatusTone.WAITING;
    }

    private boolean wouldNowApply(InstructionWithStatus tracked) {
        return overview.get().cured().contains(tracked.instruction().id());
    }

    ObservableValue<Optional<String>> whyCannotSendReports() {
        return Bindings.createObjectBinding(
                () -> whyNot(overview.get().resendsDue() == 0, "No instruction is marked for resending."),
                overview,
                context.stateProperty());
    }

    /** Why the selected rows cannot be acted on. The advice is given when none is selected. */
    ObservableValue<Optional<String>> whyCannotActOn(ObservableList<Integer> selectedRows, String advice) {
        return Bindings.createObjectBinding(
                () -> whyNot(selectedRows.isEmpty(), advice), selectedRows, context.stateProperty());
    }

    private Optional<String> whyNot(boolean nothingToDo, String advice) {
        if (context.whyNotAllowed().isPresent()) {
            return context.whyNotAllowed();
        }
        return nothingToDo ? Optional.of(advice) : Optional.empty();
    }

    /** Acts on instructions. If some are refused, the listener is given the reasons, on the thread that does the work. */
    Function<Progress, String> act(
            Supplier<List<Long>> ids, LogAction action, String reason, Consumer<List<String>> onRefusals) {
        return progress -> {
            InstructionService.Bulk bulk = problems.act(ids.get(), reason, action.step());
            if (!bulk.refusals().isEmpty()) {
                onRefusals.accept(bulk.refusals());
            }
            if (action.thenProcess()) {
                return context.workspace().processing().process(progress).summary();
            }
            return "Done for " + Words.count(bulk.done(), "instruction") + ".";
        };
    }

    Function<Progress, String> decide(Instruction refresh, boolean accept, String reason) {
        return progress -> {
            problems.decide(refresh.id(), accept, reason, progress);
            return "The refresh is " + (accept ? "applied. " : "discarded. ")
                    + context.workspace().processing().process(progress).summary();
        };
    }

    void previewReports(Consumer<List<FailureReport>> then) {
        context.worker().read(problems::reportsDue, then);
    }

    Function<Progress, String> sendReports() {
        return progress -> Words.count(problems.sendReports().size(), "failure report") + " written to the outbox.";
    }
}
