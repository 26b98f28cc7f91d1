package hhda.ui.inspector;

import hhda.flow.FlowSource;
import hhda.flow.inspect.FlowInspector;
import hhda.flow.inspect.InspectionResult;
import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The full inspector, over whatever the window is showing. Another file can be opened in it or dropped on it. */
public final class InspectorDialog {
    private final DialogHost dialogs;
    private final VBox card = Widgets.id(Widgets.column(), "inspector");
    private final HBox tools = Widgets.row();
    private final Button close =
            UiAction.of("close", "Close", () -> {}).primary().plainButton();
    private @Nullable InspectorModel model;

    InspectorDialog(DialogHost dialogs, Scene scene) {
        this.dialogs = dialogs;
        card.prefHeightProperty().bind(scene.heightProperty().subtract(40));
        tools.setMinWidth(Region.USE_PREF_SIZE);
        Runnable closer = dialogs.show(card, close);
        close.setOnAction(event -> closer.run());
        card.sceneProperty().addListener((property, before, now) -> stop());
    }

    /** Asks for a file and inspects it. */
    public static void choose(BackgroundWorker worker, DialogHost dialogs, Scene scene) {
        dialogs.choosers().files("Inspect a flow").stream()
                .findFirst()
                .ifPresent(file -> open(List.of(file), worker, dialogs, scene));
    }

    public static void open(List<Path> files, BackgroundWorker worker, DialogHost dialogs, Scene scene) {
        InspectorModel.findFlows(files, worker, sources -> new InspectorDialog(dialogs, scene).offer(sources, worker));
    }

    private void offer(List<FlowSource> sources, BackgroundWorker worker) {
        Consumer<List<Path>> replace = files -> {
            if (!files.isEmpty()) {
                InspectorModel.findFlows(files, worker, others -> offer(others, worker));
            }
        };
        tools.getChildren()
                .setAll(UiAction.of(
                                "inspect-another",
                                "Open another…",
                                () -> replace.accept(dialogs.choosers().files("Inspect a flow")))
                        .icon(Feather.FOLDER)
                        .button());
        card.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
            drag.consume();
        });
        card.setOnDragDropped(drop -> {
            replace.accept(
                    drop.getDragboard().getFiles().stream().map(File::toPath).toList());
            drop.setDropCompleted(true);
            drop.consume();
        });
        Consumer<FlowSource> inspect =
                source -> show(new InspectorModel(worker, FlowInspector.of(source), Map.of(), dialogs::fail));
        if (sources.size() > 1) {
            ComboBox<FlowSource> members = Widgets.id(
                    Widgets.width(new ComboBox<>(FXCollections.observableArrayList(sources)), 200), "members");
            members.setAccessibleText("Which file");
            members.setConverter(new StringConverter<>() {
                @Override
                public String toString(@Nullable FlowSource source) {
                    return source == null ? "" : source.name();
                }

                @Override
                public FlowSource fromString(String name) {
                    return sources.stream()
                            .filter(source -> source.name().equals(name))
                            .findFirst()
                            .orElseThrow();
                }
            });
            members.setValue(sources.get(0));
            members.valueProperty().addListener((property, before, source) -> inspect.accept(source));
            tools.getChildren().add(0, members);
        }
        inspect.accept(sources.get(0));
    }

    void show(InspectorModel next) {
        stop();
        model = next;
        VBox heading = Widgets.id(new VBox(3), "inspected");
        heading.setMinWidth(0);
        next.inspection.subscribe(found -> heading.getChildren()
                .setAll(
                        Widgets.row(
                                Widgets.label(found.map(InspectionResult::title).orElse(next.name()), "heading"),
                                Widgets.badge(
                                        found.map(InspectionResult::verdict).orElse("Not yet checked"),
                                        found.map(each -> each.faultCount() == 0 ? StatusTone.GOOD : StatusTone.BAD)
                                                .orElse(StatusTone.WAITING))),
                        Widgets.label(
                                found.map(each -> next.name() + ". " + each.origin())
                                        .orElse(""),
                                "muted")));
        card.getChildren()
                .setAll(
                        Widgets.row(Widgets.grow(heading), tools, close),
                        new InspectorView(next, dialogs),
                        FaultsAndChartPane.of(next, dialogs));
        close.requestFocus();
        next.start();
    }

    private void stop() {
        if (model != null) {
            model.close();
        }
    }
}
