package hhda.ui.systems;

import atlantafx.base.theme.Styles;
import hhda.ui.kit.ExportActions;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.PngEncoder;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.timeline.TimelineView;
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

    private final ScreenContext context;
    private final SystemsModel model;
    private final TimelineView timeline;
    private final Label title = Widgets.id(Widgets.label("", "heading"), "system-title");
    private final HBox standing = Widgets.row();
    private final VBox caption = Widgets.id(new VBox(), "chosen");
    private final SystemTables tables;
    private final StackPane pane = Widgets.style(new StackPane(), "detail");

    SystemDetail(ScreenContext context, SystemsModel model) {
        this.context = context;
        this.model = model;
        this.timeline = Widgets.id(new TimelineView(context.state().today(), true), "timeline");
        this.tables = new SystemTables(context, model, this::openDay);
        Node tools = Widgets.row(
                Widgets.id(Widgets.iconButton("Zoom in (+)", Feather.ZOOM_IN, () -> timeline.zoom(true)), "zoom-in"),
                Widgets.iconButton("Zoom out (−)", Feather.ZOOM_OUT, () -> timeline.zoom(false)),
                UiAction.of("fit", "Fit", timeline::fit).small().button(),
                UiAction.of("recent", "Recent days", () -> timeline.lookAt(model.recentDays()))
                        .small()
                        .button(),
                Widgets.spacer(),
                Widgets.label("Hatched days are outside our appointments. Drag to pan.", "caption"));
        TabPane tabs = Widgets.style(
                Widgets.grow(new TabPane(Widgets.tab(
                        "Timeline", Widgets.style(new VBox(6, tools, Widgets.scroll(timeline), caption), "tab-body")))),
                Styles.DENSE);
        tabs.getTabs().addAll(tables.tabs(() -> tabs.getSelectionModel().selectFirst()));
        VBox body = Widgets.column(
                Widgets.row(
                        title,
                        standing,
                        Widgets.spacer(),
                        UiAction.of("export-timeline", "Export picture…", this::export)
                                .icon(Feather.IMAGE)
                                .small()
                                .button()),
                new KnownAtControl(model).node(),
                tabs);
        Node nothing = Widgets.empty(
                Feather.CPU,
                "No Metering System chosen",
                "Metering Systems appear here once a registration service's instructions have been applied.");
        model.view.subscribe((before, now) -> {
            pane.getChildren().setAll(now.isPresent() ? body : nothing);
            now.ifPresent(view -> {
                draw(view);
                tables.show(view);
                if (!before.map(each -> each.auditTrail().mpan())
                        .equals(Optional.of(view.auditTrail().mpan()))) {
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

        title.setText(view.auditTrail().mpan().toString());
        SystemsModel.Holding holding = view.holdingOn(context.state().today());
        standing.getChildren()
                .setAll(Widgets.badge(
                        holding.title(),
                        holding == SystemsModel.Holding.APPOINTED_TODAY ? StatusTone.GOOD : StatusTone.QUIET));
        SystemPicture drawn = new SystemPicture(context, model, view);
        timeline.show(drawn.picture(this::openDay));
        caption.getChildren().setAll(drawn.caption());
    }

    private void openDay(LocalDate date) {
        model.view
                .get()
                .ifPresent(view -> view.day(date)
                        .ifPresent(
                                day -> DayDialog.show(context, view.auditTrail().mpan(), day)));
    }

    private void export() {
        model.view.get().ifPresent(view -> {
            SnapshotParameters sharp = new SnapshotParameters();
            sharp.setTransform(Transform.scale(2, 2));
            Image image = timeline.snapshot(sharp, null);
            String name = "Metering System " + view.auditTrail().mpan();
            List<String> lines = model.pictureNotes(view);
            ExportActions.save(
                    context,
                    view.auditTrail().mpan().toString(),
                    List.of("png", "pdf"),
                    file -> PngEncoder.save(image, name, lines, file));
        });
    }
}
