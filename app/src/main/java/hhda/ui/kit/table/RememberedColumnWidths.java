package hhda.ui.kit.table;

import hhda.ui.kit.WindowPreferences;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** Remembers the widths that the user drags a table's columns to, and gives the flexible column what is left. */
final class RememberedColumnWidths {
    private static final double SCROLL_BAR = 14;
    private static final double LEAST = 70;

    private RememberedColumnWidths() {}

    static <T> void manage(
            TableView<Integer> table, List<ColumnSpec<T>> shown, String id, WindowPreferences preferences) {
        List<TableColumn<Integer, ?>> columns = List.copyOf(table.getColumns());
        int flexible = shown.stream().map(ColumnSpec::width).toList().indexOf(ColumnSpec.FLEXIBLE);
        InvalidationListener fit = changed -> {
            double taken = IntStream.range(0, columns.size())
                    .filter(i -> i != flexible)
                    .mapToDouble(i -> columns.get(i).getWidth())
                    .sum();
            if (flexible >= 0) {
                columns.get(flexible).setPrefWidth(Math.max(LEAST, Math.floor(table.getWidth() - taken - SCROLL_BAR)));
            }
        };
        for (int i = 0; i < columns.size(); i++) {
            if (i != flexible) {
                TableColumn<Integer, ?> column = columns.get(i);
                String key = "column." + id + "." + shown.get(i).column().key();
                double pixels = shown.get(i).width() instanceof ColumnWidth.Fixed fixed ? fixed.pixels() : LEAST;
                // JavaFX sizes a column to its content if its width is exactly the default, 80.
                column.setPrefWidth(preferences.number(key, pixels) - 0.01);
                column.widthProperty().addListener((property, before, width) -> {
                    preferences.put(key, width.doubleValue());
                    fit.invalidated(property);
                });
            }
        }
        table.widthProperty().addListener(fit);
    }
}
