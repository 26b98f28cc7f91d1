package hhda.ui.kit;

import hhda.market.Words;
import hhda.ui.kit.widget.RawLines;
import hhda.ui.kit.widget.Widgets;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A stored file's text, a window of lines at a time, with faulty lines marked. */
public final class RawText extends VBox {
    private static final int WINDOW = 1000;
    private static final int LEAD = 5;

    private final ScreenContext context;
    private final String stored;
    private final @Nullable String member;
    private final Map<Long, String> marks;
    private final LatestRead fetch;
    private final RawLines lines = new RawLines();
    private final Label position = Widgets.label("", "muted");
    private final Button earlier = Widgets.iconButton("Earlier lines", Feather.CHEVRON_UP, () -> turn(-WINDOW));
    private final Button later = Widgets.iconButton("Later lines", Feather.CHEVRON_DOWN, () -> turn(WINDOW));
    private long first = 1;

    /** The marks are what is wrong, by line. */
    public RawText(ScreenContext context, String stored, @Nullable String member, Map<Long, String> marks) {
        this.context = context;
        this.stored = stored;
        this.member = member;
        this.marks = marks;
        this.fetch = new LatestRead(context);
        TextField jump = RawLines.jump(this::goTo);
        Widgets.style(this, "data-table");
        getChildren()
                .addAll(
                        Widgets.grow(lines),
                        Widgets.style(Widgets.row(position, Widgets.spacer(), jump, earlier, later), "table-footer"));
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
            lines.setPlaceholder(
                    Widgets.label(from == 1 ? "The file is empty." : "The file is not that long.", "muted"));
            lines.getItems()
                    .setAll(IntStream.range(0, size)
                            .mapToObj(i ->
                                    new RawLines.Line(from + i, excerpt.lines().get(i), marks.get(from + i)))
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
}
