package hhda.ui.systems;

import atlantafx.base.theme.Styles;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** Steps back through the ledger entries that touched a Metering System, or jumps to any entry or time. */
final class KnownAtControl {

    private final Slider slider = Widgets.id(Widgets.width(new Slider(0, 1, 1), 130), "known-slider");
    private final Label point = Widgets.id(Widgets.label(""), "known-at");
    private final HBox row;
    private List<Long> stops = List.of();
    private boolean following;

    KnownAtControl(SystemsModel model) {

        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setBlockIncrement(1);
        slider.setSnapToTicks(true);
        slider.setAccessibleText("As known at");
        slider.valueProperty().addListener((property, before, value) -> {
            if (!following && !stops.isEmpty() && Math.round(value.doubleValue()) != Math.round(before.doubleValue())) {
                model.seeFrom(stops.get((int) Math.round(value.doubleValue())));
            }
        });
        Button earlier = Widgets.id(
                Widgets.iconButton("One step earlier", Feather.CHEVRON_LEFT, slider::decrement), "known-earlier");
        Button later = Widgets.id(
                Widgets.iconButton("One step later", Feather.CHEVRON_RIGHT, slider::increment), "known-later");
        earlier.disableProperty().bind(slider.valueProperty().lessThanOrEqualTo(0));
        later.disableProperty().bind(slider.valueProperty().greaterThanOrEqualTo(slider.maxProperty()));
        TextField typed = Widgets.id(
                Widgets.style(Widgets.width(Widgets.search("Entry, date or time"), 150), Styles.SMALL), "known-typed");
        typed.setOnAction(event -> model.seeFrom(typed.getText()));
        Label name = Widgets.label("As known at", "subheading");
        name.setMinWidth(Region.USE_PREF_SIZE);
        row = Widgets.style(Widgets.row(name, earlier, slider, later, point, Widgets.spacer(), typed), "known-at");
        model.view.subscribe(view -> view.ifPresent(this::follow));
    }

    Node node() {
        return row;
    }

    private void follow(SystemsModel.View view) {
        following = true;
        stops = view.stops();
        slider.setMax(stops.size() - 1.0);
        if (!slider.isValueChanging()) {
            slider.setValue(view.stopIndex());
        }
        following = false;
        point.setText(view.describeKnownAt());
        row.pseudoClassStateChanged(PseudoClass.getPseudoClass("past"), view.isPast());
    }
}
