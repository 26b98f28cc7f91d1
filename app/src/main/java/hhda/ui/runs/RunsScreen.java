package hhda.ui.runs;

import atlantafx.base.theme.Styles;
import hhda.aggregation.Run;
import hhda.aggregation.run.Timetable;
import hhda.market.Dates;
import hhda.market.Words;
import hhda.report.table.CommandListings;
import hhda.report.table.ReportColumn;
import hhda.report.table.RunListings;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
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
    /** The deadline chosen on the calendar; with none, the list is of all that is owed. */
    private Optional<LocalDate> deadline = Optional.empty();

    public RunsScreen(ScreenContext context) {
        this.context = context;
        this.model = new RunsModel(context);
        this.controls = new RunControls(context, model);
        this.runs = runs();
        this.due = due();
        this.lists = Widgets.style(
                Widgets.grow(new TabPane(Widgets.tab("Owed", due), Widgets.tab("All runs", runs))), Styles.DENSE);
        StackPane detail = Widgets.style(new StackPane(), "detail");
        model.result.subscribe(
                result -> detail.getChildren()
                        .setAll(
                                result.map(each -> new RunResultPane(context, model, each).node())
                                        .orElse(
                                                Widgets.empty(
                                                        Feather.PLAY_CIRCLE,
                                                        "Nothing has been run yet",
                                                        "Choose a Settlement Day and a code above, and press Run. The totals appear here and the files go to the outbox."))));
        model.slots.subscribe(slots -> listDue());
        Button all = Widgets.id(Widgets.button("", Feather.FAST_FORWARD, model::runDue), "run-due");
        all.setMaxWidth(Double.MAX_VALUE);
        all.textProperty()
                .bind(model.slots.map(slots -> "Run all due" + (model.owed() == 0 ? "" : " (" + model.owed() + ")")));
        DueCalendar calendar = new DueCalendar(context, model, date -> {
            deadline = Optional.of(date).filter(chosen -> !deadline.equals(Optional.of(chosen)));
            lists.getSelectionModel().selectFirst();
            listDue();
        });
        Widgets.showWhen(estimate, model.slots.map(slots -> slots.stream().anyMatch(Timetable.Slot::estimated)));
        page = Widgets.page(
                "Runs",
                controls.nodes(),
                controls.previewLine(),
                Widgets.split(
                        new VBox(
                                6,
                                calendar.node(),
                                estimate,
                                Widgets.guarded(
                                        all,
                                        controls.whyNotAllowed(() ->
                                                Optional.of("No run is due.").filter(why -> model.owed() == 0))),
                                lists),
                        detail,
                        0.295));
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
                                        0,
                                        run -> run.scope().day().date()),
                                ColumnSpec.of(CommandListings.RUNS, "code", 50),
                                ColumnSpec.of(CommandListings.RUNS, "state", 92)
                                        .toned(run -> Optional.of(RunResultPane.tone(run)))))
                .newestFirst()
                .onSelect(run -> choose(run.number()))
                .whenEmpty("No runs yet")
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(Run::number).orElse(0L));
                    }
                });
    }

    private DataTable<Timetable.Slot> due() {
        LocalDate today = context.state().today();
        List<ReportColumn<Timetable.Slot>> columns = RunListings.slots(today);
        return new DataTable<>(
                        context,
                        "due",
                        "run",
                        List.of(
                                ColumnSpec.of(columns, "date", 0),
                                ColumnSpec.of(columns, "code", 52),
                                ColumnSpec.<Timetable.Slot>text(
                                                "state",
                                                "State",
                                                116,
                                                slot -> Words.key(slot.state(
                                                        context.state().today())))
                                        .toned(slot -> Optional.of(DueCalendar.tone(
                                                slot.state(context.state().today()))))))
                .exporting(columns)
                .whenEmpty("Nothing is due")
                .onSelect(slot -> Optional.ofNullable(slot.run())
                        .ifPresentOrElse(run -> choose(run.number()), () -> controls.set(slot)));
    }

    private void listDue() {
        lists.getTabs()
                .get(0)
                .setText(deadline.map(date -> "Due " + Dates.show(date)).orElse("Owed"));
        due.show(model.slots.get().stream()
                .filter(slot -> deadline.map(slot.deadline()::equals)
                        .orElse(slot.isOwed(context.state().today())))
                .toList());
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
        runs.show(() -> context.workspace().runs().list());
        controls.preview();
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.Run run) {
            lists.getSelectionModel().selectLast();
            choose(run.number());
        }
    }
}
