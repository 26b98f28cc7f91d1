package hhda.ui.kit;

import javafx.scene.Node;

/** One of the rail's screens. It is built when first shown. */
public interface Screen {
    Node node();

    /** Reads again what it shows, because the ledger has moved on. */
    void refresh();

    /** Brings a place into view. */
    default void show(Place place) {}
}
