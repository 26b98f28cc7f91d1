package hhda.ui.kit.widget;

import hhda.report.table.Column;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Named values in aligned pairs, one or two to a line. What is absent looks absent. */
public final class Facts extends GridPane {
    private final int across;
    private int count;

    public Facts(int across) {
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

    public Facts with(String name, @Nullable Object value) {
        Node shown = value instanceof Node node
                ? node
                : value == null ? Ui.label("—", "muted") : Ui.text(Column.show(value));
        add(Ui.label(name, "muted"), count % across * 2, count / across);
        add(shown, count % across * 2 + 1, count / across);
        count++;
        return this;
    }
}
