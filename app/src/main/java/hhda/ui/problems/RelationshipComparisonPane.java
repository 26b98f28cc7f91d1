package hhda.ui.problems;

import hhda.market.Dates;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.timeline.HistoryPictures;
import hhda.ui.timeline.TimelineView;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** An instruction's relationships beside those held, type by type, with the ones at fault marked. */
final class RelationshipComparisonPane {
    private RelationshipComparisonPane() {}

    static Node of(ProblemsModel.Comparison found, LocalDate today) {
        String mpan = found.mpan();
        Set<Relationship> atFault = found.atFault();
        RelationshipHistory given = new RelationshipHistory(found.given());
        GridPane grid = Widgets.id(Widgets.style(new GridPane(), "comparison"), "comparison");
        for (int share : new int[] {24, 38, 38}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            grid.getColumnConstraints().add(column);
        }
        grid.addRow(
                0,
                cell(Widgets.label(mpan, "caption")),
                cell(Widgets.label("In the instruction", "subheading")),
                cell(Widgets.label("Held now", "subheading")));
        for (RelationshipType type : RelationshipType.values()) {
            if (!given.of(type).isEmpty() || !found.held().of(type).isEmpty()) {
                grid.addRow(
                        grid.getRowCount(),
                        cell(Widgets.text(type.heading(), "muted")),
                        side(given.of(type), atFault),
                        side(found.held().of(type), atFault));
            }
        }
        TimelineView timeline = new TimelineView(today, false);
        timeline.show(HistoryPictures.request(found.held(), found.given(), atFault));
        timeline.fit();
        return grid.getRowCount() > 1
                ? Widgets.column(grid, timeline)
                : Widgets.text(
                        "The instruction holds no relationships, and nothing is held for " + mpan + ".", "muted");
    }

    private static Node side(List<Relationship> relationships, Set<Relationship> atFault) {
        VBox box = cell();
        for (Relationship each : relationships) {
            Label line = Widgets.text((each.value() == null ? "" : each.value() + ", ")
                    + Dates.show(each.from())
                    + (each.to() == null ? "" : " to " + Dates.show(each.to())));
            if (atFault.contains(each)) {
                Widgets.style(line, "at-fault", StatusTone.BAD.style()).setGraphic(StatusTone.BAD.icon());
                line.setAccessibleText("At fault: " + each.describe());
            }
            box.getChildren().add(line);
        }
        if (relationships.isEmpty()) {
            box.getChildren().add(Widgets.label("—", "muted"));
        }
        return box;
    }

    private static VBox cell(Node... content) {
        return Widgets.style(new VBox(2, content), "comparison-cell");
    }
}
