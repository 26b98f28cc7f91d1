package hhda.ui.timeline;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.Region;

/** The nodes of one picture at one zoom and width. They are styled by CSS, so they follow the theme. */
final class TimelineDrawing {
    static final double AXIS = 24;
    static final double LANE = 30;
    private static final double GAP = 3;
    private static final double TIP = 9;
    private static final double THINNEST = 3;

    private final TimelinePicture picture;
    private final TimelineViewport view;
    private final double width;
    private final List<Node> nodes = new ArrayList<>();

    TimelineDrawing(TimelinePicture picture, TimelineViewport view, double width) {
        this.picture = picture;
        this.view = view;
        this.width = width;
    }

    static double top(TimelinePicture picture, int lane) {
        return AXIS + (picture.markers().isEmpty() ? 0 : LANE) + lane * LANE;
    }

    static double height(TimelinePicture picture) {
        return top(picture, picture.lanes().size());
    }

    List<Node> nodes(LocalDate today) {
        double height = height(picture);
        for (TimelineViewport.Tick tick : view.ticks(width)) {
            double x = x(view.shareOf(tick.day()));
            place(backdrop("tick"), x, 4, 1, height - 4);
            if (width - x > 8 * tick.text().length()) {
                place(Widgets.label(tick.text(), "caption"), x + 4, 2, 74, AXIS - 4);
            }
        }
        for (int lane = 0; lane < picture.lanes().size(); lane++) {
            for (TimelinePicture.Bar bar : picture.lanes().get(lane).bars()) {
                drawBar(bar, top(picture, lane));
            }
        }
        for (DateRange days : picture.unserved()) {
            double from = x(view.shareOf(days.from()));
            place(
                    backdrop("unserved"),
                    from,
                    top(picture, 0),
                    x(view.shareAfter(days.to())) - from,
                    height - top(picture, 0));
        }
        long registrationLanes = picture.lanes().stream()
                .filter(TimelinePicture.Lane::ofRegistration)
                .count();
        picture.boundaries().stream()
                .filter(this::isInView)
                .forEach(day -> place(
                        backdrop("boundary"), x(view.shareOf(day)), top(picture, 0), 1, registrationLanes * LANE));
        if (isInView(today)) {
            place(backdrop("today"), x(view.shareOf(today)), AXIS, 1, height - AXIS);
        }
        markers();
        return nodes;
    }

    private boolean isInView(LocalDate day) {
        return view.shareAfter(day) > 0 && view.shareOf(day) < 1;
    }

    private double x(double share) {
        return Math.rint(Math.max(0, Math.min(1, share)) * width);
    }

    private void drawBar(TimelinePicture.Bar bar, double top) {
        if (view.shareAfter(bar.days().to()) <= 0 || view.shareOf(bar.days().from()) >= 1) {
            return;
        }
        boolean open = bar.days().end() == null;
        double from = x(view.shareOf(bar.days().from()));
        double length = Math.max(THINNEST, x(view.shareAfter(bar.days().to())) - from - (open ? TIP : 1));
        Label label = Widgets.label(textThatFits(bar, length), "bar", bar.style(), "mark-" + Words.key(bar.mark()));
        label.setTextOverrun(OverrunStyle.CLIP);
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("open"), open);
        label.setAccessibleText(bar.mark().sign + bar.description());
        Widgets.tip(label, bar.description());
        label.setOnMouseClicked(mouse -> {
            LocalDate day = view.dayAt((from + mouse.getX()) / width);
            if (mouse.isStillSincePress()) {
                bar.action().accept(bar.days().contains(day) ? day : bar.days().from());
            }
        });
        place(label, from, top + GAP, length, LANE - 2 * GAP);
        if (open) {
            place(
                    Widgets.style(backdrop("open-end"), bar.style(), "mark-" + Words.key(bar.mark())),
                    from + length,
                    top + GAP,
                    TIP,
                    LANE - 2 * GAP);
        }
    }

    /** A label that is too long is cut to its first letter, and then to nothing. The tooltip still has all of it. */
    private static String textThatFits(TimelinePicture.Bar bar, double length) {
        String text = bar.mark().sign + bar.text();
        if (length > text.length() * 7.2 + 10) {
            return text;
        }
        return length > 15 ? text.substring(0, bar.mark().sign.length() + 1) : "";
    }

    /** Each marker sits at its date, or as near as its neighbours allow, with a pin at the date itself. */
    private void markers() {
        List<TimelinePicture.Marker> shown = picture.markers().stream()
                .filter(marker -> isInView(marker.day()))
                .sorted(Comparator.comparing(TimelinePicture.Marker::day))
                .toList();
        boolean numbered =
                shown.stream().mapToDouble(marker -> size(marker, true)).sum() < width;
        double needed =
                shown.stream().mapToDouble(marker -> size(marker, numbered)).sum();
        double free = 0;
        for (TimelinePicture.Marker marker : shown) {
            double at = x(view.shareOf(marker.day()));
            double size = size(marker, numbered);
            double left = Math.max(free, Math.min(at - size / 2, width - needed));
            Button button = Widgets.style(
                    Widgets.button(numbered ? marker.text() : "", null, marker.action()),
                    "chip",
                    "marker",
                    marker.tone().style(),
                    marker.chosen() ? "mark-chosen" : "mark-none");
            button.setGraphic(marker.tone().icon());
            button.setAccessibleText(marker.description());
            Widgets.tip(button, marker.description());
            place(Widgets.style(backdrop("pin"), marker.tone().style()), at - 1, AXIS + LANE - 8, 3, 10);
            place(button, Math.min(left, width - size), AXIS, size - 2, LANE - 7);
            free = left + size;
            needed -= size;
        }
    }

    private static double size(TimelinePicture.Marker marker, boolean numbered) {
        return 26 + (numbered ? 6 + 8.0 * marker.text().length() : 0);
    }

    private static Region backdrop(String style) {
        Region region = Widgets.style(new Region(), style);
        region.setMouseTransparent(true);
        return region;
    }

    private void place(Region node, double x, double y, double length, double height) {
        if (length > 0) {
            node.setManaged(false);
            node.resizeRelocate(x, y, length, height);
            nodes.add(node);
        }
    }
}
