package hhda.ui.kit;

import hhda.exchange.FileExcerpt;
import hhda.market.Words;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The stretch of a stored file's lines that is on show. */
final class RawTextModel {
    static final int WINDOW = 1000;

    /** Empty while the lines are being read. */
    final ObjectProperty<Optional<Stretch>> stretch = new SimpleObjectProperty<>(Optional.empty());

    private final ModelContext context;
    private final String stored;
    private final @Nullable String member;
    private final LatestRead reads;
    private long first = 1;

    /** Some lines, and the one of them that the user asked for. */
    record Stretch(FileExcerpt excerpt, long wanted) {
        String position() {
            if (excerpt.lines().isEmpty()) {
                return "";
            }
            long last = excerpt.firstLine() + excerpt.lines().size() - 1;
            return "Lines " + Words.number(excerpt.firstLine()) + " to " + Words.number(last)
                    + (excerpt.more() ? ", and more" : "");
        }
    }

    RawTextModel(ModelContext context, String stored, @Nullable String member) {
        this.context = context;
        this.stored = stored;
        this.member = member;
        this.reads = new LatestRead(context);
    }

    void goTo(long line) {
        read(Math.max(1, line - WINDOW / 2), line);
    }

    void turn(int pages) {
        long from = Math.max(1, first + (long) pages * WINDOW);
        read(from, from);
    }

    private void read(long from, long wanted) {
        stretch.set(Optional.empty());
        reads.run(() -> context.workspace().files().excerpt(stored, member, from, WINDOW), excerpt -> {
            first = from;
            stretch.set(Optional.of(new Stretch(excerpt, wanted)));
        });
    }
}
