package hhda.ui.standing;

import hhda.standing.importing.ImportField;
import hhda.standing.importing.RowOutcome;
import hhda.standing.importing.SecondKeying;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;

/** A row of empty fields for each line of an import that is keyed again. Nothing can be pasted into them. */
final class SecondKeyingGrid {

    private static final double MARGINS = 120;
    private static final double FIELD = 124;
    private static final double MIN_WIDTH = 620;

    private final GridPane grid = new GridPane(6, 6);
    private final List<List<TextField>> fields = new ArrayList<>();
    private final int columns;

    /** Each field's id is "again-", its line and its key. */
    SecondKeyingGrid(SecondKeying keying) {
        columns = keying.fields().size();
        grid.add(new Label(), 0, 0);
        for (ImportField field : keying.fields()) {
            Label heading = Widgets.label(field.title(), "caption");
            heading.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(0, heading);
        }
        for (RowOutcome row : keying.rows()) {
            List<TextField> line = new ArrayList<>();
            Label label = Widgets.label("Line " + row.line());
            label.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(fields.size() + 1, label);
            for (ImportField field : keying.fields()) {
                TextField again = Widgets.id(new UnpastableField(), "again-" + row.line() + "-" + field.key());
                again.setAccessibleText(field.title() + " of line " + row.line());
                again.setPrefWidth(FIELD);
                grid.addRow(fields.size() + 1, again);
                line.add(again);
            }
            fields.add(line);
        }
    }

    Node node() {
        return grid;
    }

    Node start() {
        return fields.get(0).get(0);
    }

    /** The width of a dialog that has room for it. */
    double width() {
        return Math.max(MIN_WIDTH, MARGINS + columns * (FIELD + grid.getHgap()));
    }

    List<List<String>> typed() {
        return fields.stream()
                .map(line -> line.stream().map(TextField::getText).toList())
                .toList();
    }
}
