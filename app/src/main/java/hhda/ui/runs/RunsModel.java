package hhda.ui.runs;

import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.run.RunPreview;
import hhda.aggregation.run.Timetable;
import hhda.exchange.outbound.SentFile;
import hhda.market.GspGroup;
import hhda.market.Progress;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.workspace.RunService;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the Runs screen shows and does. */
public final class RunsModel {
    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<LocalDate>> suggestedDay = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<SortedMap<GspGroup, String>> gspGroups = new SimpleObjectProperty<>(new TreeMap<>());
    final ObjectProperty<List<Timetable.Slot>> slots = new SimpleObjectProperty<>(List.of());
    /** Empty while it is being worked out. */
    final ObjectProperty<Optional<RunPreview>> preview = new SimpleObjectProperty<>(Optional.empty());

    private final ScreenContext context;
    private final RunService service;
    private final LatestRead options;
    private final LatestRead results;
    private final LatestRead previews;
    private long chosen;

    /** A run's result, with the other finished runs of its day. */
    record Result(Run run, TotalsSummary summary, int warnings, List<SentFile> files, List<Run> others) {}

    private record Options(LocalDate suggested, SortedMap<GspGroup, String> groups, List<Timetable.Slot> slots) {}

    public RunsModel(ScreenContext context) {
        this.context = context;
        this.service = context.workspace().runs();
        this.options = new LatestRead(context);
        this.results = new LatestRead(context);
        this.previews = new LatestRead(context);
    }

    boolean hasChoice() {
        return chosen != 0;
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
        choose(chosen);
    }

    void choose(long number) {
        chosen = number;
        results.run(
                () -> Optional.of(number)
                        .filter(any -> any != 0)
                        .map(service::get)
                        .map(run -> new Result(
                                run,
                                new TotalsSummary(service.totals(number)),
                                service.warnings(number).count(),
                                service.files(number),
                                service.ofDay(run.scope().day().date()).stream()
                                        .filter(other -> other.number() != number && other.counts() != null)
                                        .toList())),
                result::set);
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
            runs.stream().reduce((earlier, later) -> later).ifPresent(last -> {
                context.worker()
                        .message()
                        .set(
                                runs.size() == 1
                                        ? "Run " + last.number() + " is done. " + last.counts()
                                        : runs.size() + " runs are done.");
                context.go(new Place.Run(last.number()));
            });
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
