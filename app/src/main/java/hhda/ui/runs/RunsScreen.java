package hhda.ui.runs;

import atlantafx.base.theme.Styles;
import hhda.aggregation.Run;
import hhda.aggregation.SentRun;
import hhda.aggregation.timetable.Timetable;
import hhda.market.Words;
import hhda.report.table.CommandListings;
import hhda.report.table.ReportColumn;
import hhda.report.table.RunListings;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What to run across the top, what is due and what has been run on the left, and one run's result on the right. */
public final class RunsScreen implements Screen {
    private final ScreenContext context;
    private final RunsModel model;
    private final RunControls controls;
    private final DataTable<Run> runs;
    private final DataTable<Timetable.Slot> due;
    private final TabPane lists;
    private final Label estimate = Widgets.text("Where MDD gives no timetable, dates are estimated.", "caption");
    private final VBox page;

    public RunsScreen(ScreenContext context) {
        this.context = context;
        this.model = new RunsModel(context);
        this.controls = new RunControls(context, model);
        this.runs = runs();
        this.due = due();
        this.lists = Widgets.style(
                Widgets.grow(new TabPane(Widgets.tab("Owed", due), Widgets.tab("All runs", runs))), Styles.DENSE);
        StackPane detail = new StackPane();
        model.result.subscribe(() -> showDetail(detail));
        model.showingAhead.subscribe(() -> showDetail(detail));
        model.ahead.subscribe(() -> {
            if (model.showingAhead.get()) {
                showDetail(detail);
            }
        });
        showDetail(detail);
        model.slots.subscribe(slots -> listDue());
        model.overtaken.runs.subscribe(runs::reload);
        VBox overtaken = Widgets.id(new VBox(), "overtaken");
        model.overtaken.notice.subscribe(notice -> overtaken
                .getChildren()
                .setAll(notice.stream()
                        .map(sentence -> Widgets.callout(sentence, StatusTone.WARNING))
                        .toList()));
        overtaken.setMinHeight(Region.USE_PREF_SIZE);
        Widgets.showWhen(
                overtaken,
                Bindings.createBooleanBinding(
                        () -> model.overtaken.notice.get().isPresent() && !model.showingAhead.get(),
                        model.overtaken.notice,
                        model.showingAhead));
        Node runDue = UiAction.of("run-due", "", () -> model.runDue(held -> model.describeHeld(held, this::listHeld)))
                .icon(Feather.FAST_FORWARD)
                .unless(context.whyCannotChange())
                .unless(model.whyMustWait())
                .unless(model.whyCannotRunDue())
                .button(button -> {
                    button.setMaxWidth(Double.MAX_VALUE);
                    button.textProperty()
                            .bind(model.slots.map(
                                    slots -> "Run all due" + (model.owed() == 0 ? "" : " (" + model.owed() + ")")));
                });
        DueCalendar calendar = new DueCalendar(context, model, date -> {
            model.toggleDeadline(date);
            lists.getSelectionModel().selectFirst();
            listDue();
        });
        Widgets.showWhen(estimate, model.slots.map(slots -> slots.stream().anyMatch(Timetable.Slot::estimated)));
        page = Widgets.page(
                "Runs",
                controls.nodes(),
                controls.previewLine(),
                Widgets.split(
                        new VBox(6, calendar.node(), estimate, runDue, lists),
                        Widgets.style(new VBox(6, overtaken, Widgets.grow(detail)), "detail"),
                        0.315));
    }

    private void showDetail(StackPane detail) {
        Optional<RunsModel.Result> result = model.result.get();
        if (model.showingAhead.get()) {
            detail.getChildren()
                    .setAll(model.ahead
                            .get()
                            .map(checked -> FindingsPane.ahead(context, checked))
                            .orElse(Widgets.empty(Feather.SEARCH, "Checking", "The findings appear here.")));
        } else if (result.isPresent()) {
            detail.getChildren().setAll(new RunResultPane(context, model, result.get()).node());
        } else {
            detail.getChildren()
                    .setAll(
                            Widgets.empty(
                                    Feather.PLAY_CIRCLE,
                                    "Nothing has been run yet",
                                    "Choose a Settlement Day and a code above, and press Run. The totals appear here and the files go to the outbox."));
        }
    }

    private void listHeld(Map<Run, String> held) {
        DataTable<Run> table = new DataTable<>(
                context,
                "held-runs",
                "run",
                List.of(
                        ColumnSpec.of(CommandListings.RUNS, "run", 56)
                                .linking(run -> Optional.of(new Place.Run(run.number()))),
                        ColumnSpec.of(CommandListings.RUNS, "date", 124),
                        ColumnSpec.of(CommandListings.RUNS, "code", 56),
                        ColumnSpec.<Run>text("why", "Held for", ColumnSpec.FLEXIBLE, held::get)));
        table.show(List.copyOf(held.keySet())).setPrefHeight(280);
        context.dialogs()
                .tell(
                        Words.count(held.size(), "run is", "runs are") + " held",
                        820,
                        Widgets.text(
                                "A held run has sent nothing. It is kept as a trial under All runs. Choose its number to see its findings."),
                        table);
    }

    private DataTable<Run> runs() {
        return new DataTable<>(
                        context,
                        "runs",
                        "run",
                        List.of(
                                ColumnSpec.of(CommandListings.RUNS, "run", 46),
                                ColumnSpec.<Run>text(
                                        "date",
                                        "Day",
                                        ColumnSpec.FLEXIBLE,
                                        run -> run.scope().day().date()),
                                ColumnSpec.of(CommandListings.RUNS, "code", 50),
                                ColumnSpec.<Run>text(
                                                "state",
                                                "State",
                                                108,
                                                run -> model.overtaken.isOvertaken(run.number())
                                                        ? "overtaken"
                                                        : Words.key(run.state()))
                                        .toned(run -> Optional.of(
                                                model.overtaken.isOvertaken(run.number())
                                                        ? StatusTone.WARNING
                                                        : RunResultPane.tone(run)))))
                .newestFirst()
                .onSelect(run -> open(run.number()))
                .whenEmpty("No runs yet")
                .onLoad(first -> {
                    if (!model.hasChoice() && first.isPresent()) {
                        choose(first.get().number());
                    }
                });
    }

    private DataTable<Timetable.Slot> due() {

        List<ReportColumn<Timetable.Slot>> columns = RunListings.slots(model.now());
        return new DataTable<>(
                        context,
                        "due",
                        "run",
                        List.of(
                                ColumnSpec.of(columns, "date", ColumnSpec.FLEXIBLE),
                                ColumnSpec.of(columns, "code", 52),
                                ColumnSpec.<Timetable.Slot>text("state", "State", 116, model::stateOf)
                                        .toned(slot -> Optional.of(DueCalendar.tone(slot.state(model.now()))))))
                .exporting(columns)
                .whenEmpty("Nothing is due")
                .onSelect(this::chooseSlot);
    }

    private void chooseSlot(Timetable.Slot slot) {
        SentRun sent = slot.run();
        if (!slot.isDone()) {
            controls.set(slot.scope());
        }
        if (sent != null) {
            open(sent.number());
        }
    }

    private void listDue() {
        lists.getTabs().get(0).setText(model.dueTitle());
        due.show(model.due());
    }

    private void open(long number) {
        model.showingAhead.set(false);
        choose(number);
    }

    private void choose(long number) {
        runs.highlight(run -> run.number() == number);
        model.choose(number);
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        runs.show(model.listing());
        controls.preview();
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.Run run) {
            lists.getSelectionModel().selectLast();
            open(run.number());
        } else if (place instanceof Place.RunCheck check) {
            controls.set(check.scope());
            model.showingAhead.set(true);
        }
    }
}
