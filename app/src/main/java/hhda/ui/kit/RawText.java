package hhda.ui.kit;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A stored file's text, a window of lines at a time, with faulty lines marked. */
public final class RawText extends VBox {
    private static final int WINDOW = 1000;
    private static final int LEAD = 5;

    private final Context context;
    private final String stored;
    private final @Nullable String member;
    private final Map<Long, String> marks;
    private final Fetch fetch;
    private final ListView<Line> lines =
            Ui.style(new ListView<>(), "raw-text", atlantafx.base.theme.Tweaks.EDGE_TO_EDGE);
    private final Label position = Ui.label("", "muted");
    private final Button earlier = Ui.iconButton("Earlier lines", Feather.CHEVRON_UP, () -> turn(-WINDOW));
    private final Button later = Ui.iconButton("Later lines", Feather.CHEVRON_DOWN, () -> turn(WINDOW));
    private long first = 1;

    private record Line(long number, String text) {}

    /** The marks are what is wrong, by line. */
    public RawText(Context context, String stored, @Nullable String member, Map<Long, String> marks) {
        this.context = context;
        this.stored = stored;
        this.member = member;
        this.marks = marks;
        this.fetch = new Fetch(context);
        lines.setCellFactory(list -> new LineCell());
        lines.setPlaceholder(Ui.label("Reading…", "muted"));
        lines.setAccessibleText("The file's text");
        lines.setPrefHeight(100);
        lines.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        lines.setContextMenu(new ContextMenu(Ui.item(
                "Copy",
                () -> Ui.copy(lines.getSelectionModel().getSelectedItems().stream()
                        .map(Line::text)
                        .collect(Collectors.joining("\n"))))));
        TextField jump = Ui.style(Ui.width(Ui.search("Go to line"), 96), Styles.SMALL);
        jump.setOnAction(event -> {
            String digits = jump.getText().replaceAll("[,\\s]", "");
            if (digits.matches("[0-9]{1,12}")) {
                goTo(Long.parseLong(digits));
            }
        });
        Ui.style(this, "data-table");
        getChildren()
                .addAll(Ui.grow(lines), Ui.style(Ui.row(position, Ui.spacer(), jump, earlier, later), "table-footer"));
    }

    public void goTo(long line) {
        read(Math.max(1, line - WINDOW / 2), line);
    }

    private void turn(int by) {
        read(Math.max(1, first + by), 0);
    }

    private void read(long from, long line) {
        position.setText("Reading…");
        fetch.run(() -> context.workspace().files().excerpt(stored, member, from, WINDOW), excerpt -> {
            first = from;
            int size = excerpt.lines().size();
            lines.setPlaceholder(Ui.label(from == 1 ? "The file is empty." : "The file is not that long.", "muted"));
            lines.getItems()
                    .setAll(IntStream.range(0, size)
                            .mapToObj(i -> new Line(from + i, excerpt.lines().get(i)))
                            .toList());
            lines.scrollTo((int) Math.max(0, line - from - LEAD));
            position.setText(
                    size == 0
                            ? ""
                            : "Lines " + Words.number(from) + " to " + Words.number(from + size - 1)
                                    + (excerpt.more() ? ", and more" : ""));
            earlier.setDisable(from == 1);
            later.setDisable(!excerpt.more());
        });
    }

    private final class LineCell extends ListCell<Line> {
        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            String mark = line == null ? null : marks.get(line.number());
            getStyleClass().remove("marked");
            setTooltip(mark == null ? null : Ui.tooltip(mark));
            setText(
                    line == null || empty
                            ? null
                            : (mark == null ? "  " : "► ")
                                    + " "
                                            .repeat(Math.max(
                                                    0,
                                                    Long.toString(first + WINDOW)
                                                                    .length()
                                                            - Long.toString(line.number())
                                                                    .length()))
                                    + line.number() + "  " + line.text());
            if (mark != null) {
                getStyleClass().add("marked");
            }
        }
    }
}
