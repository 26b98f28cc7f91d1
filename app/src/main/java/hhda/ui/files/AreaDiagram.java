package hhda.ui.files;

import hhda.exchange.FileArea;
import hhda.market.Words;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The four areas with the moves between them. Choosing an area lists its files. */
final class AreaDiagram {
    private AreaDiagram() {}

    static Node of(FilesModel model) {
        HBox diagram = new HBox(
                4,
                area(model, FileArea.VALID, "Loaded"),
                arrows(arrow("Passes its checks", false, false)),
                area(model, FileArea.RECEIPT, "To be processed"),
                arrows(
                        arrow("Fails its checks", true, false),
                        arrow("Flow 2: void", true, true),
                        arrow("Flow 1: process again", false, true)),
                area(model, FileArea.ERROR, "Not loaded"),
                arrows(arrow("Flow 3: bad copy", true, true), arrow("Flow 4: undo flow 3", false, true)),
                area(model, FileArea.CORRUPT, "Number freed"));
        diagram.setAlignment(Pos.CENTER);
        diagram.setMinHeight(Region.USE_PREF_SIZE);
        return diagram;
    }

    private static Node area(FilesModel model, FileArea area, String meaning) {
        Label count = Widgets.label("", "figure");
        count.textProperty().bind(model.counts.map(counts -> Words.number(counts.getOrDefault(area, 0))));
        ToggleButton button = Widgets.id(
                Widgets.style(
                        new ToggleButton(
                                "",
                                Widgets.width(
                                        new VBox(
                                                1,
                                                Widgets.style(
                                                        Widgets.badge(Words.key(area), StatusTone.of(area)), "plain"),
                                                count,
                                                Widgets.label(meaning, "caption")),
                                        104)),
                        "area"),
                "area-" + Words.key(area));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.accessibleTextProperty()
                .bind(count.textProperty().map(text -> "The " + Words.key(area) + " area, with " + text + " files"));
        Widgets.tip(button, "Lists only this area's files. Choose it again to list them all.");
        button.setOnAction(event -> model.area.set(button.isSelected() ? Optional.of(area) : Optional.empty()));
        model.area.subscribe(chosen -> button.setSelected(chosen.equals(Optional.of(area))));
        return button;
    }

    private static Node arrows(Node... arrows) {
        VBox box = Widgets.grow(new VBox(arrows));
        box.setPrefWidth(150);
        box.setAlignment(Pos.CENTER);
        return box;
    }

    /** An analyst's move is drawn solid, and the engine's own dashed. */
    private static Node arrow(String text, boolean rightwards, boolean byAnalyst) {
        Region head = Widgets.style(new Region(), "arrow-head");
        head.setRotate(rightwards ? 0 : 180);
        HBox line = new HBox(Widgets.style(Widgets.spacer(), "arrow-line"));
        line.getChildren().add(rightwards ? 1 : 0, head);
        line.setAlignment(Pos.CENTER);
        line.setFillHeight(false);
        VBox arrow = Widgets.style(
                new VBox(-2, Widgets.label(text, "caption"), line), "move", byAnalyst ? "by-analyst" : "by-engine");
        arrow.setAlignment(Pos.CENTER);
        return arrow;
    }
}
