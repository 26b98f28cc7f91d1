package hhda.ui.runs;

import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.report.Listings;
import hhda.ui.kit.Context;
import hhda.ui.kit.DataTable;
import hhda.ui.kit.Inputs;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.Shown;
import hhda.ui.kit.Ui;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckComboBox;
import org.kordamp.ikonli.feather.Feather;

/** What to run across the top, past runs on the left, and one run's result on the right. */
public final class RunsScreen implements Screen {
    private final Context context;
    private final RunsModel model;
    private final DataTable<Run> table;
    private final VBox page;

    public RunsScreen(Context context) {
        this.context = context;
        this.model = new RunsModel(context);
        this.table = new DataTable<>(
                context,
                "runs",
                "run",
                List.of(
                        Shown.of(Listings.RUNS, "run", 52),
                        Shown.of(Listings.RUNS, "date", 0),
                        Shown.of(Listings.RUNS, "code", 58)));
        table.newestFirst()
                .exporting(Listings.RUNS)
                .onSelect(run -> choose(run.number()))
                .whenEmpty("No runs yet")
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(Run::number).orElse(0L));
                    }
                });
        StackPane detail = Ui.style(new StackPane(), "detail");
        model.result.subscribe(
                result -> detail.getChildren()
                        .setAll(
                                result.map(each -> new RunResult(context, each).node())
                                        .orElse(
                                                Ui.empty(
                                                        Feather.PLAY_CIRCLE,
                                                        "Nothing has been run yet",
                                                        "Choose a Settlement Day and a code above, and press Run. The totals appear here and the D0040 files go to the outbox."))));
        page = Ui.page("Runs", controls(), Ui.split(table, detail, 0.24));
    }

    private List<Node> controls() {
        DatePicker day = Ui.id(Inputs.datePicker(null), "run-day");
        day.setAccessibleText("Settlement Day");
        model.suggestedDay.subscribe((before, suggested) -> {
            if (day.getValue() == null || before.equals(Optional.of(day.getValue()))) {
                suggested.ifPresent(day::setValue);
            }
        });
        ComboBox<SettlementCode> code =
                Ui.id(Inputs.choice(List.of(SettlementCode.values()), each -> each + "  " + each.title()), "run-code");
        code.setValue(SettlementCode.SF);
        code.setAccessibleText("Settlement code");
        CheckComboBox<String> groups = Ui.id(Ui.width(new CheckComboBox<>(), 160), "run-groups");
        groups.setConverter(
                Inputs.converter(id -> id + "  " + model.gspGroups.get().getOrDefault(id, "")));
        groups.setAccessibleText("GSP Groups");
        groups.titleProperty()
                .bind(Bindings.size(groups.getCheckModel().getCheckedItems())
                        .map(size ->
                                size.intValue() == 0 ? "All GSP Groups" : Words.count(size.longValue(), "GSP Group")));
        model.gspGroups.subscribe(known -> known.keySet().stream()
                .filter(id -> !groups.getItems().contains(id))
                .forEach(groups.getItems()::add));
        Button run = Ui.id(
                Ui.primary("Run", Feather.PLAY, () -> {
                    try {
                        model.run(new RunOrder(
                                new SettlementDay(Inputs.date(day)),
                                code.getValue(),
                                List.copyOf(groups.getCheckModel().getCheckedItems())));
                    } catch (Refusal e) {
                        context.dialogs().fail(e);
                    }
                }),
                "run");
        return List.of(
                Ui.label("Settlement Day", "muted"),
                day,
                code,
                groups,
                Ui.guarded(
                        run,
                        Bindings.createObjectBinding(
                                () -> context.bar()
                                        .or(() -> Optional.of("Wait for the work in hand to finish.")
                                                .filter(why ->
                                                        context.worker().busy().get())),
                                context.factsProperty(),
                                context.worker().busy())));
    }

    private void choose(long number) {
        table.highlight(run -> run.number() == number);
        model.choose(number);
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        table.show(() -> context.workspace().runs().list());
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.Run run) {
            choose(run.number());
        }
    }
}
