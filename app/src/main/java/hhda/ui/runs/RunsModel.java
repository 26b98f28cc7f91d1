package hhda.ui.runs;

import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.aggregation.Summary;
import hhda.exchange.SentFile;
import hhda.ui.kit.Context;
import hhda.ui.kit.Fetch;
import hhda.ui.kit.Place;
import hhda.workspace.RunDesk;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the Runs screen shows and does. */
public final class RunsModel {
    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<LocalDate>> suggestedDay = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<SortedMap<String, String>> gspGroups = new SimpleObjectProperty<>(new TreeMap<>());

    private final Context context;
    private final RunDesk desk;
    private final Fetch options;
    private final Fetch results;
    private long chosen;

    record Result(Run run, Summary summary, int warnings, List<SentFile> files) {}

    public RunsModel(Context context) {
        this.context = context;
        this.desk = context.workspace().runs();
        this.options = new Fetch(context);
        this.results = new Fetch(context);
    }

    boolean hasChoice() {
        return chosen != 0;
    }

    void refresh() {
        options.run(
                () -> Map.entry(
                        desk.suggestedDay(), context.workspace().standing().gspGroups()),
                read -> {
                    suggestedDay.set(Optional.of(read.getKey()));
                    gspGroups.set(read.getValue());
                });
        choose(chosen);
    }

    void choose(long number) {
        chosen = number;
        Optional<Result> shown = result.get();
        results.run(() -> number == 0 ? Optional.<Result>empty() : Optional.of(read(number, shown)), result::set);
    }

    /** A finished run's totals never change, so those on show are kept, and with them the user's place. */
    private Result read(long number, Optional<Result> shown) {
        Run run = desk.get(number);
        return new Result(
                run,
                shown.filter(same -> same.run().equals(run))
                        .map(Result::summary)
                        .orElseGet(() -> new Summary(desk.totals(number))),
                desk.warnings(number).count(),
                desk.files(number));
    }

    void run(RunOrder order) {
        context.worker().change("Running " + order, progress -> desk.run(order, progress), run -> {
            context.worker().message().set("Run " + run.number() + " is done. " + run.account());
            context.go(new Place.Run(run.number()));
            context.sync();
        });
    }
}
