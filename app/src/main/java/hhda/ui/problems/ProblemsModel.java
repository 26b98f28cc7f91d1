package hhda.ui.problems;

import hhda.ledger.LedgerEntry;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.processing.ProblemLog;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.LoggedReason;
import hhda.store.LedgerFilter;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.workspace.ProblemService;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What the Problems screen shows and does. */
public final class ProblemsModel {
    private static final int SHOWN = 200;

    final ObjectProperty<Overview> overview = new SimpleObjectProperty<>(new Overview(
            new FailureReasonStore.Choices(List.of(), List.of(), List.of(), List.of()), List.of(), Set.of(), 0));
    final ObjectProperty<Optional<Detail>> detail = new SimpleObjectProperty<>(Optional.empty());

    private final ScreenContext context;
    private final ProblemService desk;
    private final LatestRead overviews;
    private final LatestRead details;
    private long chosen;

    /**
     * The log as a whole.
     *
     * @param cured the instructions that would apply if they were reprocessed now
     */
    record Overview(
            FailureReasonStore.Choices choices,
            List<FailureReasonStore.Group> groups,
            Set<Long> cured,
            int resendsDue) {}

    /** One instruction, with the first of its reasons and remarks, of which a refresh can have very many. */
    record Detail(
            ProblemService.Detail standing,
            List<LoggedReason> reasons,
            int reasonCount,
            int remarkCount,
            List<LedgerEntry> history,
            String fileName,
            Optional<String> whyNotAllowed) {}

    public ProblemsModel(ScreenContext context) {
        this.context = context;
        this.desk = context.workspace().problems();
        this.overviews = new LatestRead(context);
        this.details = new LatestRead(context);
    }

    boolean hasChoice() {
        return chosen != 0;
    }

    void refresh() {
        overviews.run(
                () -> new Overview(
                        desk.choices(InstructionFilter.PROBLEMS),
                        desk.groups(InstructionFilter.PROBLEMS),
                        desk.wouldNowApply(),
                        desk.list(InstructionFilter.RESEND_DUE).count()),
                overview::set);
        choose(chosen);
    }

    /** Shows an instruction, or none for 0. */
    void choose(long id) {
        chosen = id;
        Optional<String> bar = context.whyNotAllowed();
        details.run(() -> id == 0 ? Optional.<Detail>empty() : Optional.of(read(id, bar)), detail::set);
    }

    private Detail read(long id, Optional<String> bar) {
        ProblemService.Detail standing = desk.detail(id);
        return new Detail(
                standing,
                desk.reasons(id).page(null, 0, SHOWN),
                desk.reasons(id).count(),
                desk.remarks(id).count(),
                context.workspace().audit().list(LedgerFilter.ofInstruction(id)).page(null, 0, SHOWN),
                context.workspace()
                        .files()
                        .get(standing.tracked().instruction().file())
                        .arrival()
                        .name(),
                bar);
    }

    /** How the two working days for reporting a failure stand, or that it has been reported. */
    @Nullable
    String deadline(InstructionWithStatus tracked) {
        WorkingDays calendar = context.state().calendar();
        return tracked.reportBy(calendar)
                .map(day -> calendar.left(context.state().today(), day))
                .orElse(tracked.status().requested() == null ? null : "Reported");
    }

    Optional<StatusTone> urgency(InstructionWithStatus tracked) {
        LocalDate today = context.state().today();
        return Optional.of(tracked.reportBy(context.state().calendar())
                .map(day -> day.isBefore(today)
                        ? StatusTone.BAD
                        : day.equals(today) ? StatusTone.WARNING : StatusTone.WAITING)
                .orElse(tracked.status().state() == InstructionState.AWAITING ? StatusTone.WARNING : StatusTone.GOOD));
    }

    /** Acts on instructions. Those that are refused are listed once the rest are done. */
    Function<Progress, String> act(
            Supplier<List<Long>> ids,
            String reason,
            ObjLongConsumer<ProblemLog> action,
            boolean thenProcess,
            Consumer<List<String>> refused) {
        return progress -> {
            ProblemService.Bulk bulk = desk.act(ids.get(), reason, action);
            if (!bulk.refusals().isEmpty()) {
                Platform.runLater(() -> refused.accept(bulk.refusals()));
            }
            return thenProcess
                    ? context.workspace().processing().process(progress).summary()
                    : "Done for " + Words.count(bulk.done(), "instruction") + ".";
        };
    }

    Function<Progress, String> decide(Instruction refresh, boolean accept, String reason) {
        return progress -> {
            desk.decide(refresh.id(), accept, reason, progress);
            return "The refresh is " + (accept ? "applied. " : "discarded. ")
                    + context.workspace().processing().process(progress).summary();
        };
    }

    Function<Progress, String> sendReports() {
        return progress -> Words.count(desk.sendReports().size(), "failure report") + " written to the outbox.";
    }
}
