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
import java.util.Optional;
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
        model.overtaken.runs.subscribe(runs::reload);
        VBox overtaken = Widgets.id(new VBox(), "overtaken");
        model.overtaken.notice.subscribe(notice -> overtaken
                .getChildren()
                .setAll(notice.stream()
                        .map(sentence -> Widgets.callout(sentence, StatusTone.WARNING))
                        .toList()));
        overtaken.setMinHeight(Region.USE_PREF_SIZE);
        Widgets.showWhen(overtaken, model.overtaken.notice.map(Optional::isPresent));
        Node runDue = UiAction.of("run-due", "", model::runDue)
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
                .onSelect(run -> choose(run.number()))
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
            controls.set(slot);
        }
        if (sent != null) {
            choose(sent.number());
        }
    }

    private void listDue() {
        lists.getTabs().get(0).setText(model.dueTitle());
        due.show(model.due());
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
            choose(run.number());
        }
    }
}
