package hhda.ui.runs;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunWarning;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.run.RunPreview;
import hhda.aggregation.timetable.Timetable;
import hhda.exchange.outbound.SentFile;
import hhda.market.Dates;
import hhda.market.GspGroup;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.workspace.RunService;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the Runs screen shows and does. */
public final class RunsModel {
    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<LocalDate>> suggestedDay = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<SortedMap<GspGroup, String>> gspGroups = new SimpleObjectProperty<>(new TreeMap<>());
    final ObjectProperty<List<Timetable.Slot>> slots = new SimpleObjectProperty<>(List.of());
    /** Empty while it is being worked out. */
    final ObjectProperty<Optional<RunPreview>> preview = new SimpleObjectProperty<>(Optional.empty());

    final OvertakenModel overtaken;

    private final ModelContext context;
    private final RunService service;
    private final LatestRead options;
    private final LatestRead results;
    private final LatestRead previews;
    private OptionalLong chosen = OptionalLong.empty();

    /** The deadline chosen on the calendar. With none, all that is owed is listed. */
    private Optional<LocalDate> deadline = Optional.empty();

    /** A run's result, with the other finished runs of its day. */
    record Result(Run run, TotalsSummary summary, int warnings, List<SentFile> files, List<Run> others) {
        Optional<String> whyCannotCompare() {
            return others.isEmpty() ? Optional.of("No other run of this day has finished.") : Optional.empty();
        }
    }

    private record Options(LocalDate suggested, SortedMap<GspGroup, String> groups, List<Timetable.Slot> slots) {}

    public RunsModel(ModelContext context) {
        this.context = context;
        this.service = context.workspace().runs();
        this.options = new LatestRead(context);
        this.results = new LatestRead(context);
        this.previews = new LatestRead(context);
        this.overtaken = new OvertakenModel(context);
    }

    boolean hasChoice() {
        return chosen.isPresent();
    }

    Supplier<PagedQuery<Run>> listing() {
        return service::list;
    }

    Supplier<PagedQuery<ExceptionRecord>> exceptions(Run run) {
        return () -> service.exceptions(run.number());
    }

    Supplier<PagedQuery<RunWarning>> warnings(Run run) {
        return () -> service.warnings(run.number());
    }

    /** Narrows the list of what is due to one deadline. Choosing the same date again undoes that. */
    void toggleDeadline(LocalDate date) {
        deadline = deadline.equals(Optional.of(date)) ? Optional.empty() : Optional.of(date);
    }

    String dueTitle() {
        return deadline.map(date -> "Due " + Dates.show(date)).orElse("Owed");
    }

    List<Timetable.Slot> due() {
        return slots.get().stream().filter(this::isListed).toList();
    }

    private boolean isListed(Timetable.Slot slot) {
        return deadline.isPresent()
                ? slot.deadline().equals(deadline.get())
                : slot.isOwedAgain() || slot.isOwed(context.state().today());
    }

    /** A deadline can pass during the day, so a slot's state goes by the time. */
    Instant now() {
        return context.workspace().host().clock().instant();
    }

    String stateOf(Timetable.Slot slot) {
        return slot.isOwedAgain() ? "owed again" : Words.key(slot.state(now()));
    }

    ObservableValue<Optional<String>> whyMustWait() {
        return context.worker()
                .busy()
                .map(busy -> busy ? Optional.of("Wait for the work in hand to finish.") : Optional.empty());
    }

    ObservableValue<Optional<String>> whyCannotRunDue() {
        return Bindings.createObjectBinding(
                () -> owed() == 0 ? Optional.of("No run is due.") : Optional.empty(), slots, context.stateProperty());
    }

    long owed() {
        return slots.get().stream()
                .filter(slot -> slot.isOwed(context.state().today()))
                .count();
    }

    void refresh() {
        options.run(
                () -> new Options(
                        service.suggestedDay(), context.workspace().standing().gspGroups(), service.timetable()),
                read -> {
                    suggestedDay.set(Optional.of(read.suggested()));
                    gspGroups.set(read.groups());
                    slots.set(read.slots());
                });
        chosen.ifPresent(this::choose);
        overtaken.refresh();
    }

    void choose(long number) {
        chosen = OptionalLong.of(number);
        results.run(() -> read(number), found -> {
            overtaken.show(found.run());
            result.set(Optional.of(found));
        });
    }

    private Result read(long number) {
        Run run = service.get(number);
        List<Run> others = service.ofDay(run.scope().day().date()).stream()
                .filter(other -> other.number() != number && other.counts() != null)
                .toList();
        return new Result(
                run,
                new TotalsSummary(service.totals(number)),
                service.warnings(number).count(),
                service.files(number),
                others);
    }

    void preview(RunScope scope) {
        preview.set(Optional.empty());
        previews.runLong(progress -> Optional.of(service.preview(scope, progress)), preview::set);
    }

    void run(RunScope scope, boolean trial) {
        start(
                "Running " + scope,
                progress -> List.of(trial ? service.trial(scope, progress) : service.run(scope, progress)));
    }

    void runDue() {
        start("Running all that is due", service::runDue);
    }

    private void start(String title, Function<Progress, List<Run>> work) {
        context.worker().change(title, work, runs -> {
            if (!runs.isEmpty()) {
                Run last = runs.get(runs.size() - 1);
                context.worker()
                        .message()
                        .set(
                                runs.size() == 1
                                        ? "Run " + last.number() + " is done. " + last.counts()
                                        : runs.size() + " runs are done.");
                context.go(new Place.Run(last.number()));
            }
            context.sync();
        });
    }

    Function<Progress, String> release(Run run, String reason) {
        return progress -> service.release(run.number(), reason, progress).title() + ", is in the outbox.";
    }

    void reproduce(Run run, Consumer<List<String>> then) {
        context.worker()
                .change("Reproducing run " + run.number(), progress -> service.reproduce(run.number(), progress), then);
    }

    void compare(Run one, Run other, Consumer<RunComparison> then) {
        context.worker()
                .change(
                        "Comparing runs",
                        progress -> service.compare(
                                Math.min(one.number(), other.number()),
                                Math.max(one.number(), other.number()),
                                progress),
                        then);
    }
}
