package hhda.ui.kit.widget;

import hhda.report.table.Column;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One headline figure with its name. */
public final class Tile {
    private Tile() {}

    public static VBox of(String id, String name, Object figure, String unit) {
        HBox value = new HBox(5, Ui.id(Ui.label(Column.show(figure), "figure"), id), Ui.label(unit, "muted"));
        value.setAlignment(Pos.BASELINE_LEFT);
        VBox tile = Ui.grow(Ui.style(new VBox(1, Ui.label(name, "caption"), value), "panel", "tile"));
        tile.setMinWidth(Region.USE_PREF_SIZE);
        return tile;
    }
}
