package hhda.ui.training;

import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import hhda.ui.kit.Ui;

/** Shows a slide as large as it fits, so that its type grows with the projector and it never needs scrolling. */
final class Projection extends Region {
    private static final double SMALLEST = 0.5;
    private static final double SHRINK = 0.97;

    private final Scale scale = new Scale();
    private double narrowest = 1;

    Projection() { setMinSize(0, 0); setPrefSize(0, 0); }

    /** The width is the least, before scaling, in which the slide looks right. */
    void show(Region slide, double width) {
        narrowest = width;
        Ui.style(slide, "slide").getTransforms().setAll(scale);
        getChildren().setAll(slide);
    }

    @Override protected void layoutChildren() {
        for (Node slide : getChildren()) {
            double factor = Math.max(SMALLEST, getWidth() / narrowest);
            while (factor > SMALLEST && slide.prefHeight(getWidth() / factor) * factor > getHeight()) { factor *= SHRINK; }
            scale.setX(factor);
            scale.setY(factor);
            slide.resizeRelocate(0, 0, Math.floor(getWidth() / factor), Math.floor(getHeight() / factor));
        }
    }
}
