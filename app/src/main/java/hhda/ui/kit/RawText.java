package hhda.ui.kit;

import hhda.exchange.FileExcerpt;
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
    private static final int LEAD = 5;

    private final RawTextModel model;
    private final Map<Long, String> marks;
    private final RawLines lines = new RawLines();
    private final Label position = Widgets.label("", "muted");
    private final Button earlier;
    private final Button later;

    /** The marks are what is wrong, by line. */
    public RawText(ScreenContext context, String stored, @Nullable String member, Map<Long, String> marks) {
        this.model = new RawTextModel(context, stored, member);
        this.marks = marks;
        this.earlier = Widgets.iconButton("Earlier lines", Feather.CHEVRON_UP, () -> model.turn(-1));
        this.later = Widgets.iconButton("Later lines", Feather.CHEVRON_DOWN, () -> model.turn(1));
        position.textProperty()
                .bind(model.stretch.map(
                        read -> read.map(RawTextModel.Stretch::position).orElse("Reading…")));
        model.stretch.subscribe(read -> read.ifPresent(this::show));
        TextField jump = RawLines.jump(model::goTo);
        Widgets.style(this, "data-table");
        getChildren()
                .addAll(
                        Widgets.grow(lines),
                        Widgets.style(Widgets.row(position, Widgets.spacer(), jump, earlier, later), "table-footer"));
    }

    public void goTo(long line) {
        model.goTo(line);
    }

    private void show(RawTextModel.Stretch stretch) {
        FileExcerpt excerpt = stretch.excerpt();
        long from = excerpt.firstLine();
        lines.setPlaceholder(Widgets.label(from == 1 ? "The file is empty." : "The file is not that long.", "muted"));
        lines.getItems()
                .setAll(IntStream.range(0, excerpt.lines().size())
                        .mapToObj(
                                i -> new RawLines.Line(from + i, excerpt.lines().get(i), marks.get(from + i)))
                        .toList());
        lines.scrollTo((int) Math.max(0, stretch.wanted() - from - LEAD));
        earlier.setDisable(from == 1);
        later.setDisable(!excerpt.more());
    }
}
