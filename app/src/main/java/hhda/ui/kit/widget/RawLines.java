package hhda.ui.kit.widget;

import atlantafx.base.theme.Styles;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Numbered lines of text, those with something wrong marked by an arrow as well as by colour. */
public final class RawLines extends ListView<RawLines.Line> {
    /** The mark says what is wrong with the line. */
    public record Line(long number, String text, @Nullable String mark) {}

    public RawLines() {
        Widgets.style(this, "raw-text", atlantafx.base.theme.Tweaks.EDGE_TO_EDGE);
        setCellFactory(list -> new LineCell());
        setPlaceholder(Widgets.label("Reading…", "muted"));
        setAccessibleText("The file's text");
        setPrefHeight(100);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setContextMenu(new ContextMenu(Widgets.item(
                "Copy",
                () -> Widgets.copy(getSelectionModel().getSelectedItems().stream()
                        .map(Line::text)
                        .collect(Collectors.joining("\n"))))));
    }

    /** A box that takes a line's number. */
    public static TextField jump(LongConsumer goTo) {
        TextField jump = Widgets.style(Widgets.width(Widgets.search("Go to line"), 84), Styles.SMALL, "go-to-line");
        jump.setOnAction(event -> {
            String digits = jump.getText().replaceAll("[,\\s]", "");
            if (digits.matches("[0-9]{1,12}")) {
                goTo.accept(Long.parseLong(digits));
            }
        });
        return jump;
    }

    private final class LineCell extends ListCell<Line> {
        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            String mark = line == null ? null : line.mark();
            getStyleClass().remove("marked");
            Widgets.tip(this, mark);
            setAccessibleHelp(mark);
            String arrow = mark == null ? "  " : "► ";
            setText(line == null || empty ? null : arrow + padded(line.number()) + "  " + line.text());
            if (mark != null) {
                getStyleClass().add("marked");
            }
        }

        private String padded(long number) {
            long last = getItems().isEmpty()
                    ? number
                    : getItems().get(getItems().size() - 1).number();
            return " "
                            .repeat(Math.max(
                                    0,
                                    Long.toString(last).length()
                                            - Long.toString(number).length()))
                    + number;
        }
    }
}
