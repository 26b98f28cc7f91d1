package hhda.ui;

import hhda.market.Words;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of screens, each with a count of what needs attention there. */
final class NavigationRail {
    private final ScreenContext context;
    private final VBox box = Widgets.style(Widgets.width(new VBox(), 190), "rail");
    private final WorkspaceModel model;

    NavigationRail(ScreenContext context, WorkspaceModel model) {
        this.context = context;
        this.model = model;
        Button back = UiAction.of("back", "Back", context::back)
                .iconOnly(Feather.ARROW_LEFT)
                .plainButton();
        back.disableProperty().bind(Bindings.isEmpty(context.trail()));
        box.getChildren()
                .add(Widgets.style(
                        Widgets.row(
                                new VBox(
                                        Widgets.label(context.participant(), "heading"),
                                        Widgets.label("HHDA Workbench", "caption")),
                                Widgets.spacer(),
                                back),
                        "rail-head"));
        String keys = KeyCombination.keyCombination("Shortcut+K").getDisplayText();
        Node find = UiAction.of("find", "Find   " + keys, () -> SearchBox.show(context))
                .icon(Feather.SEARCH)
                .style("rail-search")
                .button();
        VBox.setMargin(find, new Insets(0, 0, 8, 0));
        box.getChildren().add(find);
        for (RailSection section : RailSection.of(context.market())) {
            box.getChildren().add(item(section));
        }
    }

    private Node item(RailSection section) {
        Label count = Widgets.label("", "rail-count");
        count.textProperty()
                .bind(model.counts
                        .map(counts -> counts.getOrDefault(section, 0))
                        .map(number -> number == 0 ? "" : Words.number(number)));
        Widgets.showWhen(count, count.textProperty().isNotEmpty());
        Button button = UiAction.of("rail-" + Words.key(section), "", () -> context.go(new Place.Top(section)))
                .style("rail-item")
                .plainButton();
        HBox face = Widgets.row(new FontIcon(section.icon()), Widgets.label(section.title()), Widgets.spacer(), count);
        face.setPrefWidth(154);
        button.setGraphic(face);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.accessibleTextProperty()
                .bind(count.textProperty()
                        .map(text -> section.title() + (text.isEmpty() ? "" : ", " + text + " to attend to")));
        context.place()
                .addListener((property, before, place) -> button.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("current"), place.section() == section));
        return button;
    }

    Node node() {
        return box;
    }
}
