package hhda.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.chart.Chart;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;

/** Finds what a user could not see or reach in a scene: anything outside the window or its pane, cut short, or squeezed flat. */
final class ScreenFit {
    /** Any table has room for this many rows, or for all that it holds. */
    private static final int LEAST_ROWS = 3;

    private static final double ROUNDING = 1.5;

    private final List<String> faults = new ArrayList<>();

    private ScreenFit() {}

    /** Looks at the top dialog, or with none at the window. */
    static List<String> faults(Scene scene) {
        ScreenFit fit = new ScreenFit();
        List<Node> layers = scene.getRoot().getChildrenUnmodifiable();
        fit.visit(layers.get(layers.size() - 1), new BoundingBox(0, 0, scene.getWidth(), scene.getHeight()));
        return fit.faults;
    }

    /** How many whole rows a table has room for. */
    static int rows(Node table) {
        VirtualFlow<?> flow = (VirtualFlow<?>) table.lookup(".virtual-flow");
        return (int) (flow.lookup(".clipped-container").getLayoutBounds().getHeight() / flow.getFixedCellSize());
    }

    private void visit(Node node, Bounds room) {
        // A timeline's plot clips its bars on purpose, and the status bar gives a long message in its tooltip.
        if (!node.isVisible() || !Collections.disjoint(node.getStyleClass(), List.of("plot", "status-label"))) {
            return;
        }
        Bounds bounds = node.localToScene(node.getLayoutBounds());
        if ((node instanceof Control || node instanceof Chart) && !isWithin(bounds, room)) {
            faults.add(name(node) + " is at " + place(bounds) + ", outside " + place(room));
        } else if (node instanceof TableView<?> table) {
            checkRows(table);
        } else if (node instanceof ScrollPane pane) {
            Node content = pane.getContent();
            visit(content, content.localToScene(content.getLayoutBounds()));
        } else if (node instanceof Parent parent && !(node instanceof VirtualFlow<?> || node instanceof Chart)) {
            checkText(node);
            // What spills out of a row or a column lies over its neighbours.
            boolean confines = node instanceof VBox
                    || node instanceof HBox
                    || node instanceof SplitPane
                    || node instanceof TabPane;
            parent.getChildrenUnmodifiable().forEach(child -> visit(child, confines ? overlap(bounds, room) : room));
        }
    }

    private void checkRows(TableView<?> table) {
        if (!table.getItems().isEmpty()
                && rows(table) < Math.min(LEAST_ROWS, table.getItems().size())) {
            faults.add(name(table.getParent()) + " has room for " + rows(table) + " rows");
        }
    }

    private void checkText(Node node) {
        // A drop-down shows its choice in full when it is opened.
        if (node instanceof Labeled labeled && labeled.getText() != null && !(node instanceof ListCell<?>)) {
            for (Node child : labeled.getChildrenUnmodifiable()) {
                if (child instanceof Text drawn
                        && drawn.getText().endsWith(labeled.getEllipsisString())
                        && !labeled.getText().endsWith(labeled.getEllipsisString())) {
                    faults.add(name(node) + " is cut short to '" + drawn.getText() + "'");
                }
            }
        }
    }

    private static boolean isWithin(Bounds inner, Bounds outer) {
        return inner.getMinX() > outer.getMinX() - ROUNDING
                && inner.getMaxX() < outer.getMaxX() + ROUNDING
                && inner.getMinY() > outer.getMinY() - ROUNDING
                && inner.getMaxY() < outer.getMaxY() + ROUNDING;
    }

    private static Bounds overlap(Bounds one, Bounds other) {
        double left = Math.max(one.getMinX(), other.getMinX());
        double top = Math.max(one.getMinY(), other.getMinY());
        return new BoundingBox(
                left,
                top,
                Math.min(one.getMaxX(), other.getMaxX()) - left,
                Math.min(one.getMaxY(), other.getMaxY()) - top);
    }

    private static String name(Node node) {
        return node instanceof Labeled labeled
                ? "'" + labeled.getText() + "'"
                : node.getTypeSelector() + "#" + node.getId();
    }

    private static String place(Bounds bounds) {
        return "x %.0f to %.0f, y %.0f to %.0f"
                .formatted(bounds.getMinX(), bounds.getMaxX(), bounds.getMinY(), bounds.getMaxY());
    }
}
