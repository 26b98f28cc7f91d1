package hhda.ui.systems;

import atlantafx.base.theme.Styles;
import hhda.aggregation.settle.MeteredDay;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.registration.history.History;
import hhda.ui.kit.Context;
import hhda.ui.kit.Exports;
import hhda.ui.kit.widget.Snapshots;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import hhda.ui.timeline.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Transform;
import org.kordamp.ikonli.feather.Feather;

/** One Metering System: its timeline, the same facts as tables, and the control that steps back through the ledger. */
final class SystemDetail {
    private static final int RECENT_DAYS = 28;

    private final Context context;
    private final SystemsModel model;
    private final Timeline timeline;
    private final Label title = Ui.id(Ui.label("", "heading"), "system-title");
    private final HBox standing = Ui.row();
    private final VBox caption = Ui.id(new VBox(), "chosen");
    private final SystemTables tables;
    private final StackPane pane = Ui.style(new StackPane(), "detail");

    SystemDetail(Context context, SystemsModel model) {
        this.context = context;
        this.model = model;
        this.timeline = Ui.id(new Timeline(context.facts().today(), true), "timeline");
        this.tables = new SystemTables(context, model, this::openDay);
        Node tools = Ui.row(
                Ui.id(Ui.iconButton("Zoom in (+)", Feather.ZOOM_IN, () -> timeline.zoom(true)), "zoom-in"),
                Ui.iconButton("Zoom out (−)", Feather.ZOOM_OUT, () -> timeline.zoom(false)),
                Ui.id(Ui.style(Ui.button("Fit", null, timeline::fit), Styles.SMALL), "fit"),
                Ui.id(Ui.style(Ui.button("Recent days", null, this::recent), Styles.SMALL), "recent"),
                Ui.spacer(),
                Ui.label("Hatched days are outside our appointments. Drag to pan.", "caption"));
        TabPane tabs = Ui.style(
                Ui.grow(new TabPane(
                        Ui.tab("Timeline", Ui.style(new VBox(6, tools, Ui.scroll(timeline), caption), "tab-body")))),
                Styles.DENSE);
        tabs.getTabs().addAll(tables.tabs(() -> tabs.getSelectionModel().selectFirst()));
        VBox body = Ui.column(
                Ui.row(
                        title,
                        standing,
                        Ui.spacer(),
                        Ui.id(
                                Ui.style(Ui.button("Export picture…", Feather.IMAGE, this::export), Styles.SMALL),
                                "export-timeline")),
                new KnownAt(model).node(),
                tabs);
        Node nothing = Ui.empty(
                Feather.CPU,
                "No Metering System chosen",
                "Metering Systems appear here once a registration service's instructions have been applied.");
        model.view.subscribe((before, now) -> {
            pane.getChildren().setAll(now.isPresent() ? body : nothing);
            now.ifPresent(view -> {
                draw(view);
                tables.show(view);
                if (!before.map(each -> each.chronicle().mpan())
                        .equals(Optional.of(view.chronicle().mpan()))) {
                    timeline.fit();
                }
            });
        });
        model.choice.subscribe((before, now) -> model.view.get().ifPresent(this::draw));
        caption.setMinHeight(Region.USE_PREF_SIZE);
        pane.getChildren().add(nothing);
    }

    Node node() {
        return pane;
    }

    private void draw(SystemsModel.View view) {
        History history = view.history();
        title.setText(view.chronicle().mpan().toString());
        boolean appointed = history.appointmentOn(context.facts().today()) != null;
        boolean wasHeld = view.chronicle().facts().stream()
                .anyMatch(fact -> fact.viewer().isEmpty() && fact.added() <= view.knownAt());
        standing.getChildren()
                .setAll(Ui.badge(
                        appointed
                                ? "Appointed today"
                                : !history.isEmpty() ? "Not appointed today" : wasHeld ? "Deleted" : "Not held",
                        appointed ? Tone.GOOD : Tone.QUIET));
        SystemPicture drawn = new SystemPicture(context, model, view);
        timeline.show(drawn.picture(this::openDay));
        caption.getChildren().setAll(drawn.caption());
    }

    private void recent() {
        LocalDate last = model.view
                .get()
                .flatMap(view -> view.days().stream().map(MeteredDay::day).reduce((earlier, later) -> later))
                .orElse(context.facts().today());
        timeline.lookAt(new DateRange(last.minusDays(RECENT_DAYS), last));
    }

    private void openDay(LocalDate date) {
        model.view
                .get()
                .ifPresent(view -> view.days().stream()
                        .filter(day -> day.day().equals(date))
                        .findFirst()
                        .ifPresent(
                                day -> DayDialog.show(context, view.chronicle().mpan(), day)));
    }

    private void export() {
        model.view.get().ifPresent(view -> {
            SnapshotParameters sharp = new SnapshotParameters();
            sharp.setTransform(Transform.scale(2, 2));
            Image image = timeline.snapshot(sharp, null);
            String name = "Metering System " + view.chronicle().mpan();
            List<String> lines = List.of(
                    "As known at ledger entry "
                            + Math.min(view.knownAt(), context.facts().entry())
                            + ". Hatched days are outside our appointments.",
                    "Made for " + context.workspace().host().user() + " on "
                            + Dates.show(context.workspace().host().clock().instant()) + ".");
            Exports.save(
                    context,
                    view.chronicle().mpan().toString(),
                    List.of("png", "pdf"),
                    file -> Snapshots.save(image, name, lines, file));
        });
    }
}
