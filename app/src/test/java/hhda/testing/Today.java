package hhda.testing;

import hhda.workspace.Workspace;
import hhda.workspace.today.TodayItem;
import java.util.List;

/** Reads a bench's Today list. */
public final class Today {
    private Today() {}

    /** The urgency and sentence of each line on a topic. */
    public static List<String> lines(Bench bench, TodayItem.Topic topic) {
        try (Workspace workspace = bench.open()) {
            return workspace.agenda().items().stream()
                    .filter(item -> item.topic() == topic)
                    .map(item -> item.urgency() + " " + item.sentence())
                    .toList();
        }
    }
}
