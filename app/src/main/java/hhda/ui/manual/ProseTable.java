package hhda.ui.manual;

import hhda.ui.kit.widget.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;

/** Draws a table whose cells wrap. Columns are sized by counting letters, since measuring every cell is slow. */
final class ProseTable {
    private static final double LETTER = 8;
    private static final double PADDING = 20;
    private static final int LONGEST_KEPT_WHOLE = 30;
    private static final int LONGEST_CELL = 160;

    private final double[] least;
    private final double[] most;

    private ProseTable(List<List<TableCell>> rows) {
        least = new double[rows.get(0).size()];
        most = new double[least.length];
        for (List<TableCell> row : rows) {
            for (int column = 0; column < least.length; column++) {
                String text = MarkdownParser.text(row.get(column));
                int word = Stream.of(text.split(" "))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
                least[column] = Math.max(least[column], PADDING + LETTER * Math.min(word + 1, LONGEST_KEPT_WHOLE));
                most[column] = Math.max(most[column], PADDING + LETTER * Math.min(text.length() + 2, LONGEST_CELL));
            }
        }
    }

    static VBox of(TableBlock block, ProseRenderer prose) {
        List<List<TableCell>> rows = MarkdownParser.all(block, TableRow.class)
                .map(row -> MarkdownParser.all(row, TableCell.class).toList())
                .toList();
        ProseTable table = new ProseTable(rows);
        VBox box = Widgets.style(new VBox(), "prose-table");
        box.setMaxWidth(Arrays.stream(table.most).sum());
        for (List<TableCell> cells : rows) {
            Pane row = Widgets.style(table.new Row(), cells.get(0).isHeader() ? "head-row" : "body-row");
            for (TableCell cell : cells) {
                TextFlow text = prose.of(cell, "prose-cell");
                if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
                    text.setTextAlignment(TextAlignment.RIGHT);
                }
                row.getChildren().add(text);
            }
            box.getChildren().add(row);
        }
        return box;
    }

    /** Each column has room for its longest word, and shares what is left by how much more it could use. */
    private double width(int column, double whole) {
        double needed = Arrays.stream(least).sum();
        return whole <= needed
                ? whole * least[column] / needed
                : least[column]
                        + (whole - needed)
                                * (most[column] - least[column])
                                / (Arrays.stream(most).sum() - needed);
    }

    private final class Row extends Pane {
        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        protected double computePrefWidth(double height) {
            return Arrays.stream(most).sum();
        }

        @Override
        protected double computePrefHeight(double whole) {
            double height = 0;
            for (int column = 0; column < least.length; column++) {
                height = Math.max(height, getChildren().get(column).prefHeight(Math.floor(width(column, whole))));
            }
            return height;
        }

        @Override
        protected void layoutChildren() {
            double left = 0;
            for (int column = 0; column < least.length; column++) {
                double width = Math.floor(width(column, getWidth()));
                getChildren().get(column).resizeRelocate(left, 0, width, getHeight());
                left += width;
            }
        }
    }
}
