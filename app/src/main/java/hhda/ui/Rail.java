package hhda.ui;

import hhda.market.Words;
import hhda.registration.store.InstructionFilter;
import hhda.request.RequestStore;
import hhda.ui.kit.Context;
import hhda.ui.kit.Fetch;
import hhda.ui.kit.Place;
import hhda.ui.kit.Section;
import hhda.ui.kit.widget.Ui;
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
final class Rail {
    private final Context context;
    private final VBox box = Ui.style(Ui.width(new VBox(), 190), "rail");
    private final Map<Section, Label> counts = new EnumMap<>(Section.class);
    private final Fetch fetch;

    Rail(Context context) {
        this.context = context;
        this.fetch = new Fetch(context);
        Button back = Ui.id(Ui.iconButton("Back", Feather.ARROW_LEFT, context::back), "back");
        back.disableProperty().bind(Bindings.isEmpty(context.trail()));
        box.getChildren()
                .add(Ui.style(
                        Ui.row(
                                new VBox(
                                        Ui.label(context.workspace().identity().participant(), "heading"),
                                        Ui.label("HHDA Workbench", "caption")),
                                Ui.spacer(),
                                back),
                        "rail-head"));
        Button find = Ui.id(
                Ui.style(
                        Ui.button(
                                "Find   "
                                        + KeyCombination.keyCombination("Shortcut+K")
                                                .getDisplayText(),
                                Feather.SEARCH,
                                () -> Finder.show(context)),
                        "rail-search"),
                "find");
        VBox.setMargin(find, new Insets(0, 0, 8, 0));
        box.getChildren().add(find);
        for (Section section : Section.of(context.workspace().identity().market())) {
            box.getChildren().add(item(section));
        }
    }

    private Node item(Section section) {
        Label count = Ui.label("", "rail-count");
        counts.put(section, Ui.showWhen(count, count.textProperty().isNotEmpty()));
        Button button = Ui.id(
                Ui.style(Ui.button("", null, () -> context.go(new Place.Top(section))), "rail-item"),
                "rail-" + Words.key(section));
        HBox face = Ui.row(new FontIcon(section.icon()), Ui.label(section.title()), Ui.spacer(), count);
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
                        Section.FILES,
                        workspace.files().unresolved().size(),
                        Section.REQUESTS,
                        workspace.requests().list(RequestStore.Filter.PENDING).count(),
                        Section.RUNS,
                        (int) workspace.runs().timetable().stream()
                                .filter(slot -> slot.isOwed(workspace.host().today()))
                                .count(),
                        Section.PROBLEMS,
                        workspace.problems().list(InstructionFilter.PROBLEMS).count()),
                numbers -> counts.forEach((section, label) -> label.setText(
                        numbers.getOrDefault(section, 0) == 0 ? "" : Words.number(numbers.getOrDefault(section, 0)))));
    }
}
