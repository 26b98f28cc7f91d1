package hhda.ui.kit.widget;

import hhda.report.table.ReportColumn;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One headline figure with its name. */
public final class FigureTile {
    private FigureTile() {}

    public static VBox of(String id, String name, Object figure, String unit) {
        HBox value = new HBox(
                5, Widgets.id(Widgets.label(ReportColumn.show(figure), "figure"), id), Widgets.label(unit, "muted"));
        value.setAlignment(Pos.BASELINE_LEFT);
        VBox tile = Widgets.grow(Widgets.style(new VBox(1, Widgets.label(name, "caption"), value), "panel", "tile"));
        tile.setMinWidth(Region.USE_PREF_SIZE);
        return tile;
    }
}
