package hhda.ui.runs;

import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.aggregation.Summary;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.run.Preview;
import hhda.aggregation.run.Timetable;
import hhda.exchange.outbound.SentFile;
import hhda.market.Progress;
import hhda.ui.kit.Context;
import hhda.ui.kit.Fetch;
import hhda.ui.kit.Place;
import hhda.workspace.RunDesk;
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
    final ObjectProperty<SortedMap<String, String>> gspGroups = new SimpleObjectProperty<>(new TreeMap<>());
    final ObjectProperty<List<Timetable.Slot>> slots = new SimpleObjectProperty<>(List.of());
    /** Empty while it is being worked out. */
    final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());

    private final Context context;
    private final RunDesk desk;
    private final Fetch options;
    private final Fetch results;
    private final Fetch previews;
    private long chosen;

    /** A run's result, with the other finished runs of its day. */
    record Result(Run run, Summary summary, int warnings, List<SentFile> files, List<Run> others) {}

    private record Options(LocalDate suggested, SortedMap<String, String> groups, List<Timetable.Slot> slots) {}

    public RunsModel(Context context) {
        this.context = context;
        this.desk = context.workspace().runs();
        this.options = new Fetch(context);
        this.results = new Fetch(context);
        this.previews = new Fetch(context);
    }

    boolean hasChoice() {
        return chosen != 0;
    }

    long owed() {
        return slots.get().stream()
                .filter(slot -> slot.isOwed(context.facts().today()))
                .count();
    }

    void refresh() {
        options.run(
                () -> new Options(
                        desk.suggestedDay(), context.workspace().standing().gspGroups(), desk.timetable()),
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
                        .map(desk::get)
                        .map(run -> new Result(
                                run,
                                new Summary(desk.totals(number)),
                                desk.warnings(number).count(),
                                desk.files(number),
                                desk.ofDay(run.order().day().date()).stream()
                                        .filter(other -> other.number() != number && other.account() != null)
                                        .toList())),
                result::set);
    }

    void preview(RunOrder order) {
        preview.set(Optional.empty());
        previews.runLong(progress -> Optional.of(desk.preview(order, progress)), preview::set);
    }

    void run(RunOrder order, boolean trial) {
        start("Running " + order, progress -> List.of(trial ? desk.trial(order, progress) : desk.run(order, progress)));
    }

    void runDue() {
        start("Running all that is due", desk::runDue);
    }

    private void start(String title, Function<Progress, List<Run>> work) {
        context.worker().change(title, work, runs -> {
            runs.stream().reduce((earlier, later) -> later).ifPresent(last -> {
                context.worker()
                        .message()
                        .set(
                                runs.size() == 1
                                        ? "Run " + last.number() + " is done. " + last.account()
                                        : runs.size() + " runs are done.");
                context.go(new Place.Run(last.number()));
            });
            context.sync();
        });
    }

    Function<Progress, String> release(Run run, String reason) {
        return progress -> desk.release(run.number(), reason, progress).title() + ", is in the outbox.";
    }

    void reproduce(Run run, Consumer<List<String>> then) {
        context.worker()
                .change("Reproducing run " + run.number(), progress -> desk.reproduce(run.number(), progress), then);
    }

    void compare(Run one, Run other, Consumer<RunComparison> then) {
        context.worker()
                .change(
                        "Comparing runs",
                        progress -> desk.compare(
                                Math.min(one.number(), other.number()),
                                Math.max(one.number(), other.number()),
                                progress),
                        then);
    }
}
