package hhda.ui;

import hhda.market.Words;
import hhda.registration.store.InstructionFilter;
import hhda.request.RequestStore;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.Workspace;
import java.util.EnumMap;
import java.util.Map;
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
    private final Map<RailSection, Label> counts = new EnumMap<>(RailSection.class);
    private final LatestRead fetch;

    NavigationRail(ScreenContext context) {
        this.context = context;
        this.fetch = new LatestRead(context);
        Button back = Widgets.id(Widgets.iconButton("Back", Feather.ARROW_LEFT, context::back), "back");
        back.disableProperty().bind(Bindings.isEmpty(context.trail()));
        box.getChildren()
                .add(Widgets.style(
                        Widgets.row(
                                new VBox(
                                        Widgets.label(
                                                context.workspace()
                                                        .identity()
                                                        .participant()
                                                        .text(),
                                                "heading"),
                                        Widgets.label("HHDA Workbench", "caption")),
                                Widgets.spacer(),
                                back),
                        "rail-head"));
        Button find = Widgets.id(
                Widgets.style(
                        Widgets.button(
                                "Find   "
                                        + KeyCombination.keyCombination("Shortcut+K")
                                                .getDisplayText(),
                                Feather.SEARCH,
                                () -> SearchBox.show(context)),
                        "rail-search"),
                "find");
        VBox.setMargin(find, new Insets(0, 0, 8, 0));
        box.getChildren().add(find);
        for (RailSection section : RailSection.of(context.workspace().identity().market())) {
            box.getChildren().add(item(section));
        }
    }

    private Node item(RailSection section) {
        Label count = Widgets.label("", "rail-count");
        counts.put(section, Widgets.showWhen(count, count.textProperty().isNotEmpty()));
        Button button = Widgets.id(
                Widgets.style(Widgets.button("", null, () -> context.go(new Place.Top(section))), "rail-item"),
                "rail-" + Words.key(section));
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

    void refresh() {
        Workspace workspace = context.workspace();
        fetch.run(
                () -> Map.of(
                        RailSection.FILES,
                        workspace.files().unresolved().size(),
                        RailSection.REQUESTS,
                        workspace.requests().list(RequestStore.Filter.PENDING).count(),
                        RailSection.RUNS,
                        (int) workspace.runs().timetable().stream()
                                .filter(slot -> slot.isOwed(workspace.host().today()))
                                .count(),
                        RailSection.PROBLEMS,
                        workspace.problems().list(InstructionFilter.PROBLEMS).count()),
                numbers -> counts.forEach((section, label) -> label.setText(
                        numbers.getOrDefault(section, 0) == 0 ? "" : Words.number(numbers.getOrDefault(section, 0)))));
    }
}
