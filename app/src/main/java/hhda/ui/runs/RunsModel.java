package hhda.ui.runs;

import hhda.aggregation.CheckResult;
import hhda.aggregation.EnergyBalance;
import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.Run;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunWarning;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.run.RunPreview;
import hhda.aggregation.timetable.Timetable;
import hhda.exchange.outbound.SentFile;
import hhda.market.Dates;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.workspace.CheckService;
import hhda.workspace.RunService;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the Runs screen shows and does. */
public final class RunsModel {
    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<RunScope>> suggested = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<SortedMap<GspGroup, String>> gspGroups = new SimpleObjectProperty<>(new TreeMap<>());
    final ObjectProperty<List<Timetable.Slot>> slots = new SimpleObjectProperty<>(List.of());
    /** Empty while it is being worked out. */
    final ObjectProperty<Optional<RunPreview>> preview = new SimpleObjectProperty<>(Optional.empty());

    /** What the checks make of the run on the form. Empty while it is being worked out. */
    final ObjectProperty<Optional<CheckResult>> ahead = new SimpleObjectProperty<>(Optional.empty());
    /** Whether that is on show in place of a run's result. */
    final BooleanProperty showingAhead = new SimpleBooleanProperty();

    final OvertakenModel overtaken;

    private final ModelContext context;
    private final CheckService checks;
    private final LatestRead checksAhead;
    private final RunService service;
    private final LatestRead options;
    private final LatestRead results;
    private final LatestRead previews;
    private OptionalLong chosen = OptionalLong.empty();

    /** The deadline chosen on the calendar. With none, all that is owed is listed. */
    private Optional<LocalDate> deadline = Optional.empty();

    private Part part = Part.TOTALS;

    /** The tabs of a run's result. */
    enum Part {
        TOTALS,
        PERIODS,
        FINDINGS,
        BALANCE,
        EXCEPTIONS,
        WARNINGS,
        FILES
    }

    /** A run's result, with the other finished runs of its day. */
    record Result(
            Run run,
            TotalsSummary summary,
            int warnings,
            List<SentFile> files,
            List<Run> others,
            List<RunFinding> findings,
            Optional<EnergyBalance> balance) {
        List<RunFinding> stops() {
            return findings.stream().filter(RunFinding::isOpenStop).toList();
        }

        /** Whether it is a trial that may go only with a reason for its stop findings. */
        boolean isHeld() {
            return run.trial() && !stops().isEmpty();
        }

        String energy() {
            return ReportColumn.show(TotalsSummary.rounded(summary.energy(Direction.IMPORT))) + " MWh of import and "
                    + ReportColumn.show(TotalsSummary.rounded(summary.energy(Direction.EXPORT))) + " MWh of export";
        }

        Optional<String> whyCannotCompare() {
            return others.isEmpty() ? Optional.of("No other run of this day has finished.") : Optional.empty();
        }
    }

    private record Options(LocalDate suggested, SortedMap<GspGroup, String> groups, List<Timetable.Slot> slots) {}

    public RunsModel(ModelContext context) {
        this.context = context;
        this.service = context.workspace().runs();
        this.checks = context.workspace().checks();
        this.checksAhead = new LatestRead(context);
        this.options = new LatestRead(context);
        this.results = new LatestRead(context);
        this.previews = new LatestRead(context);
        this.overtaken = new OvertakenModel(context);
    }

    /** A GSP Group's id, with its name if MDD has one. */
    String named(GspGroup group) {
        return (group + " " + gspGroups.get().getOrDefault(group, "")).strip();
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
                    suggested.set(Optional.of(
                            nextOwed(read.slots()).orElse(RunScope.whole(read.suggested(), SettlementCode.II))));
                    gspGroups.set(read.groups());
                    slots.set(read.slots());
                });
        chosen.ifPresent(this::choose);
        overtaken.refresh();
    }

    /** The slots are in order of their deadlines, so the first that is not done is the one to do next. */
    private static Optional<RunScope> nextOwed(List<Timetable.Slot> all) {
        return all.stream()
                .filter(slot -> !slot.isDone())
                .map(Timetable.Slot::scope)
                .findFirst();
    }

    void choose(long number) {
        chosen = OptionalLong.of(number);
        results.run(() -> read(number), found -> {
            overtaken.show(found.run());
            if (result.get().filter(shown -> shown.run().number() == number).isEmpty()) {
                part = found.isHeld() ? Part.FINDINGS : Part.TOTALS;
            }
            result.set(Optional.of(found));
        });
    }

    /** A held run opens on its findings, and any other on its totals. The choice then lasts as long as the run is on show. */
    Part part() {
        return part;
    }

    void showPart(Part chosenPart) {
        part = chosenPart;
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
                others,
                checks.findings(number),
                checks.balance(number));
    }

    void preview(RunScope scope) {
        preview.set(Optional.empty());
        previews.runLong(progress -> Optional.of(service.preview(scope, progress)), preview::set);
        ahead.set(Optional.empty());
        checksAhead.runLong(progress -> Optional.of(checks.check(scope, progress)), ahead::set);
    }

    /** A run with a stop finding stays a trial. */
    void run(RunScope scope, boolean trial) {
        context.worker()
                .change(
                        "Running " + scope,
                        progress -> trial ? service.trial(scope, progress) : service.runUnlessStopped(scope, progress),
                        run -> {
                            boolean held = run.trial() && !trial;
                            finish(
                                    run,
                                    "Run " + run.number()
                                            + (held
                                                    ? " is held by the checks, and has sent nothing."
                                                    : " is done. " + run.counts()));
                        });
    }

    /** Sends the clean ones, and hands over those that are held, if any are. */
    void runDue(Consumer<List<Run>> onHeld) {
        context.worker().change("Running all that is due", service::runDueUnlessStopped, runs -> {
            List<Run> held = runs.stream().filter(Run::trial).toList();
            if (!runs.isEmpty()) {
                finish(
                        held.isEmpty() ? runs.get(runs.size() - 1) : held.get(0),
                        Words.count(runs.size() - (long) held.size(), "run") + " sent"
                                + (held.isEmpty() ? "." : ", and " + held.size() + " held by the checks."));
            }
            if (!held.isEmpty()) {
                onHeld.accept(held);
            }
        });
    }

    private void finish(Run toShow, String sentence) {
        context.worker().message().set(sentence);
        context.go(new Place.Run(toShow.number()));
        context.sync();
    }

    /** Why each of some held runs is held. */
    void describeHeld(List<Run> held, Consumer<Map<Run, String>> then) {
        context.worker()
                .read(
                        () -> {
                            Map<Run, String> why = new LinkedHashMap<>();
                            held.forEach(run -> why.put(
                                    run,
                                    Words.capitalise(CheckResult.describe(checks.findings(run.number()).stream()
                                            .filter(RunFinding::isOpenStop)
                                            .toList()))));
                            return why;
                        },
                        then);
    }

    Function<Progress, String> sendAnyway(Run run, String reason) {
        return progress -> service.sendAnyway(run.number(), reason, progress).title() + ", is in the outbox.";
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
