package hhda.ui.standing;

import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** A field for each value of a row, and beside it a second for what is keyed twice. Nothing can be pasted into those. */
final class KeyingGrid {
    private static final double FIELD = 212;

    private final GridPane grid = new GridPane(10, 6);
    private final List<TextField> firsts = new ArrayList<>();
    private final List<TextField> seconds = new ArrayList<>();

    KeyingGrid(boolean twice) {
        ColumnConstraints names = new ColumnConstraints(130);
        grid.getColumnConstraints().add(names);
        if (twice) {
            grid.addRow(
                    0,
                    new Label(),
                    Widgets.label("First keying", "caption"),
                    Widgets.label("Second keying, from the source", "caption"));
        }
    }

    /** Adds a line. Its fields' ids are the key, and the key with "-again". */
    KeyingGrid line(String key, String title, String hint, String value, boolean twice) {
        int row = firsts.size() + 1;
        TextField first = Widgets.id(Widgets.width(new TextField(value), FIELD), "key-" + key);
        TextField second = Widgets.id(Widgets.width(new UnpastableField(), FIELD), "key-" + key + "-again");
        first.setPromptText(hint);
        second.setAccessibleText(title + ", second keying");
        Label label = Widgets.label(title);
        label.setLabelFor(first);
        // Tab follows the order of the children: all of the first keying, then all of the second.
        GridPane.setConstraints(label, 0, row);
        GridPane.setConstraints(first, 1, row, twice ? 1 : 2, 1);
        grid.getChildren()
                .addAll(
                        grid.getChildren().size()
                                - (int) seconds.stream()
                                        .filter(grid.getChildren()::contains)
                                        .count(),
                        List.of(label, first));
        if (twice) {
            grid.add(second, 2, row);
        } else {
            Widgets.width(first, FIELD * 2 + grid.getHgap());
        }
        firsts.add(first);
        seconds.add(second);
        return this;
    }

    Node node() {
        return grid;
    }

    Node start() {
        return firsts.get(0);
    }

    List<String> first() {
        return firsts.stream().map(TextField::getText).toList();
    }

    List<String> second() {
        return seconds.stream().map(TextField::getText).toList();
    }
}
