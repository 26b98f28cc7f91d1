package hhda.ui.problems;

import hhda.market.Dates;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.store.LoggedReason;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import hhda.ui.timeline.Pictures;
import hhda.ui.timeline.Timeline;
import hhda.workspace.ProblemDesk;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** An instruction's relationships beside those held, type by type, with the ones at fault marked. */
final class Comparison {
    private Comparison() {}

    static Node of(String mpan, ProblemDesk.Comparison found, List<LoggedReason> reasons, LocalDate today) {
        Set<Relationship> atFault = reasons.stream()
                .filter(reason -> mpan.equals(reason.mpan()))
                .flatMap(reason -> Stream.ofNullable(reason.reason().relationship()))
                .collect(Collectors.toSet());
        History given = new History(found.given());
        GridPane grid = Ui.id(Ui.style(new GridPane(), "comparison"), "comparison");
        for (int share : new int[] {24, 38, 38}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            grid.getColumnConstraints().add(column);
        }
        grid.addRow(
                0,
                cell(Ui.label(mpan, "caption")),
                cell(Ui.label("In the instruction", "subheading")),
                cell(Ui.label("Held now", "subheading")));
        for (RelationshipType type : RelationshipType.values()) {
            if (!given.of(type).isEmpty() || !found.held().of(type).isEmpty()) {
                grid.addRow(
                        grid.getRowCount(),
                        cell(Ui.text(type.heading(), "muted")),
                        side(given.of(type), atFault),
                        side(found.held().of(type), atFault));
            }
        }
        Timeline timeline = new Timeline(today, false);
        timeline.show(Pictures.request(found.held(), found.given(), atFault));
        timeline.fit();
        return grid.getRowCount() > 1
                ? Ui.column(grid, timeline)
                : Ui.text("The instruction holds no relationships, and nothing is held for " + mpan + ".", "muted");
    }

    private static Node side(List<Relationship> relationships, Set<Relationship> atFault) {
        VBox box = cell();
        for (Relationship each : relationships) {
            Label line = Ui.text((each.value() == null ? "" : each.value() + ", ")
                    + Dates.show(each.from())
                    + (each.to() == null ? "" : " to " + Dates.show(each.to())));
            if (atFault.contains(each)) {
                Ui.style(line, "at-fault", Tone.BAD.style()).setGraphic(Tone.BAD.icon());
                line.setAccessibleText("At fault: " + each.describe());
            }
            box.getChildren().add(line);
        }
        if (relationships.isEmpty()) {
            box.getChildren().add(Ui.label("—", "muted"));
        }
        return box;
    }

    private static VBox cell(Node... content) {
        return Ui.style(new VBox(2, content), "comparison-cell");
    }
}
