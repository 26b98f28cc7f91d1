package hhda.ui.training;

import hhda.ui.kit.widget.Widgets;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Shows a slide as large as it fits, so that its type grows with the projector and it never needs scrolling. */
final class SlideScaler extends Region {
    /** Before scaling. Any narrower, and a short slide would have absurdly large type. */
    private static final double NARROWEST = 900;

    private static final double SMALLEST = 0.5;
    private static final double SHRINK = 0.97;

    private final Scale scale = new Scale();

    SlideScaler() {
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    void show(Region slide) {
        Widgets.style(slide, "slide").getTransforms().setAll(scale);
        getChildren().setAll(slide);
    }

    @Override
    protected void layoutChildren() {
        for (Node slide : getChildren()) {
            double factor = Math.max(SMALLEST, getWidth() / Math.max(NARROWEST, slide.minWidth(-1) + 1));
            while (factor > SMALLEST && slide.prefHeight(getWidth() / factor) * factor > getHeight()) {
                factor *= SHRINK;
            }
            scale.setX(factor);
            scale.setY(factor);
            slide.resizeRelocate(0, 0, Math.floor(getWidth() / factor), Math.floor(getHeight() / factor));
        }
    }
}
