package hhda.ui.kit.widget;

import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What a dialog holds between its title and its buttons. Where the window is too low it shrinks, and then it scrolls. */
public final class DialogBody extends ScrollPane {
    /** Room for a focus ring, which lies outside its control and would be clipped. */
    private static final double RING = 3;

    public DialogBody(VBox content) {
        super(content);
        content.setPadding(new Insets(RING));
        VBox.setMargin(this, new Insets(-RING));
        VBox.setVgrow(this, Priority.ALWAYS);
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(false);
        // A scroll pane does not pass on that its content has grown, as a form does when it shows a further field.
        content.needsLayoutProperty().subscribe(needed -> {
            if (needed) {
                requestLayout();
            }
        });
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    /** A scroll pane's own answer takes wrapped text for one line. */
    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil(getContent().prefHeight(width));
    }

    @Override
    protected double computeMinHeight(double width) {
        return 0;
    }
}
