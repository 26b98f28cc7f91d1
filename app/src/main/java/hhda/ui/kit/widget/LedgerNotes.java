package hhda.ui.kit.widget;

import hhda.ledger.LedgerEntry;
import hhda.market.Dates;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The ledger entries about one file or instruction, as a story that can be read in full. */
public final class LedgerNotes {
    private LedgerNotes() {}

    public static Node of(List<LedgerEntry> entries) {
        VBox story = Widgets.style(new VBox(10), "story");
        for (LedgerEntry entry : entries) {
            VBox item = Widgets.style(
                    new VBox(
                            2,
                            Widgets.label(
                                    Dates.show(entry.time()) + " · " + entry.user() + " · entry " + entry.entry(),
                                    "caption"),
                            Widgets.text(entry.change().detail())),
                    "story-item");
            if (entry.change().reason() != null) {
                item.getChildren().add(Widgets.text("“" + entry.change().reason() + "”", "quotation"));
            }
            story.getChildren().add(item);
        }
        return story;
    }
}
