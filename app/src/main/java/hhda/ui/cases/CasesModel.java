package hhda.ui.cases;

import hhda.aggregation.cases.CaseAction;
import hhda.aggregation.cases.CaseFilter;
import hhda.aggregation.cases.CaseGroup;
import hhda.aggregation.cases.CaseKey;
import hhda.aggregation.cases.ChaseList;
import hhda.aggregation.cases.ExceptionCase;
import hhda.aggregation.cases.LikelyCause;
import hhda.aggregation.timetable.Timetable;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.workspace.CaseService;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;

/** What the Exceptions screen shows and does. */
public final class CasesModel {
    final ObjectProperty<Optional<CaseService.CaseDetail>> detail = new SimpleObjectProperty<>(Optional.empty());

    /** What each filter can be set to. */
    final ObjectProperty<Map<CaseGroup.By, List<CaseGroup.Key>>> choices = new SimpleObjectProperty<>(Map.of());

    private final ModelContext context;
    private final CaseService service;
    private final LatestRead details;
    private final LatestRead choiceReads;
    private Optional<CaseKey> chosen = Optional.empty();

    public CasesModel(ModelContext context) {
        this.context = context;
        this.service = context.workspace().cases();
        this.details = new LatestRead(context);
        this.choiceReads = new LatestRead(context);
    }

    void refresh() {
        choiceReads.runLong(progress -> choicesAmong(service.all(progress)), choices::set);
        choose(chosen);
    }

    private static Map<CaseGroup.By, List<CaseGroup.Key>> choicesAmong(List<ExceptionCase> cases) {
        return Stream.of(CaseGroup.By.values())
                .collect(Collectors.toMap(
                        by -> by,
                        by -> cases.stream()
                                .flatMap(each -> by.keysOf(each).stream())
                                .distinct()
                                .sorted(Comparator.comparing(CaseGroup.Key::name))
                                .toList()));
    }

    boolean hasChoice() {
        return chosen.isPresent();
    }

    boolean isChosen(ExceptionCase subject) {
        return chosen.equals(Optional.of(subject.key()));
    }

    void choose(Optional<CaseKey> key) {
        chosen = key;
        details.runLong(progress -> key.flatMap(each -> service.detail(each, progress)), detail::set);
    }

    private List<ExceptionCase> matching(CaseFilter filter) {
        return service.all(context.untilClosed()).stream()
                .filter(filter::admits)
                .toList();
    }

    Supplier<PagedQuery<ExceptionCase>> listing(CaseFilter filter) {
        return () -> PagedQuery.of(matching(filter));
    }

    Supplier<PagedQuery<CaseGroup>> groups(CaseFilter filter, CaseGroup.By by) {
        return () -> PagedQuery.of(CaseGroup.of(matching(filter), by));
    }

    PagedQuery<CaseService.PartyToChase> partiesToChase() {
        return PagedQuery.of(service.partiesToChase(context.untilClosed()));
    }

    /** Why nothing can be done to the selected rows, for as long as it cannot. */
    ObservableValue<Optional<String>> whyCannotActOn(ObservableList<Integer> selectedRows) {
        return Bindings.createObjectBinding(
                () -> context.whyNotAllowed()
                        .or(() -> selectedRows.isEmpty() ? Optional.of("Select some rows first.") : Optional.empty()),
                selectedRows,
                context.stateProperty());
    }

    /** Five working days is long enough for an answer, and shorter than the time from II to SF. */
    LocalDate suggestedWait() {
        return context.state().calendar().after(context.state().today(), 5);
    }

    boolean isMine(ExceptionCase subject) {
        return subject.handling().owner().equals(Optional.of(context.user()));
    }

    Function<Progress, String> apply(CaseAction action, Supplier<List<ExceptionCase>> rows, String outcome) {
        return progress -> {
            List<CaseKey> keys = rows.get().stream().map(ExceptionCase::key).toList();
            service.apply(action, keys, progress);
            return Words.count(keys.size(), "case") + " " + outcome + ".";
        };
    }

    /** Writes the lists, and then shows their folder. */
    void chase(Supplier<List<Participant>> parties, Consumer<Path> reveal) {
        AtomicReference<Path> folder = new AtomicReference<>(context.folder().chaseLists());
        context.change(
                "Writing chase lists",
                progress -> {
                    List<Participant> chosenParties = parties.get();
                    service.chase(chosenParties, progress).stream()
                            .findFirst()
                            .map(Path::getParent)
                            .ifPresent(folder::set);
                    return Words.count(chosenParties.size(), "chase list is", "chase lists are") + " in " + folder.get()
                            + ", and recorded as sent.";
                },
                () -> reveal.accept(folder.get()),
                context::fail);
    }

    /** The parties that have a list with this case on it. */
    static List<Participant> toChase(ExceptionCase subject) {
        return subject.isClosed()
                ? List.of()
                : subject.concerned().stream()
                        .filter(party -> ChaseList.canCure(party, subject.key().check()))
                        .toList();
    }

    /** Where a cause's evidence can be seen. */
    static Place placeOf(LikelyCause cause, Mpan mpan) {
        if (cause.evidence() instanceof LikelyCause.InFile file) {
            return new Place.File(file.id());
        }
        if (cause.evidence() instanceof LikelyCause.InInstruction instruction) {
            return new Place.Instruction(instruction.id());
        }
        return cause.evidence() instanceof LikelyCause.InStandingData
                ? new Place.Top(RailSection.STANDING)
                : new Place.MeteringSystem(mpan);
    }

    /** How a case stands, unless it is simply open. */
    static Optional<String> standing(ExceptionCase subject) {
        if (subject.isCured()) {
            return Optional.of("It closed by itself: no day that is held has this exception any more.");
        }
        if (subject.isClosed()) {
            return Optional.of("It was closed with a reason. It opens again if another day has this exception.");
        }
        return subject.handling()
                .waiting()
                .map(wait -> subject.state() == ExceptionCase.State.WAITING
                        ? "It is waiting on " + wait.party() + " until " + Dates.show(wait.until()) + "."
                        : "The wait on " + wait.party() + " ended on " + Dates.show(wait.until()) + ".");
    }

    static String describe(Timetable.Slot run) {
        return run.code() + " for " + Dates.show(run.day()) + ", by " + Dates.show(run.deadline())
                + (run.estimated() ? " (estimated)" : "");
    }

    /** Its days in words, naming the first few stretches. */
    static String describeDays(ExceptionCase subject) {
        if (subject.isCured()) {
            return "None now. It had days " + subject.span() + ".";
        }
        List<DateRange> stretches = subject.stretches();
        return stretches.size() > 3
                ? Words.count(subject.dayCount(), "day") + " in " + stretches.size() + " stretches, " + subject.span()
                : Words.count(subject.dayCount(), "day") + ", " + Words.list(stretches);
    }
}
