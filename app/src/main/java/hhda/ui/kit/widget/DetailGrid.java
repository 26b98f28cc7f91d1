package hhda.ui.kit.widget;

import hhda.report.table.ReportColumn;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Named values in aligned pairs, one or two to a line. A missing value is shown as a dash. */
public final class DetailGrid extends GridPane {
    private final int across;
    private int count;

    public DetailGrid(int across) {
        this.across = across;
        getStyleClass().add("facts");
        setMinHeight(USE_PREF_SIZE);
        for (int i = 0; i < across; i++) {
            ColumnConstraints name = new ColumnConstraints();
            name.setMinWidth(USE_PREF_SIZE);
            ColumnConstraints value = new ColumnConstraints();
            value.setHgrow(Priority.ALWAYS);
            getColumnConstraints().addAll(name, value);
        }
    }

    public DetailGrid with(String name, @Nullable Object value) {
        Node shown = nodeFor(value);
        add(Widgets.label(name, "muted"), count % across * 2, count / across);
        add(shown, count % across * 2 + 1, count / across);
        count++;
        return this;
    }

    private static Node nodeFor(@Nullable Object value) {
        if (value instanceof Node node) {
            return node;
        }
        return value == null ? Widgets.label("—", "muted") : Widgets.text(ReportColumn.show(value));
    }
}
