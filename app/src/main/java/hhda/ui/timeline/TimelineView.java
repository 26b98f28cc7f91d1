package hhda.ui.timeline;

import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/**
 * Lanes of bars on a date axis, with their names on the left and, on the right, their values on the cursor's day.
 * Drag or Shift+arrow pans; Ctrl+wheel, pinch, + and − zoom; 0 fits; arrows move the cursor and Enter opens its day.
 */
public final class TimelineView extends HBox {
    private static final double STEP = 1.6;

    private final VBox names = Widgets.style(new VBox(), "lane-names");
    private final VBox readout = Widgets.style(Widgets.width(new VBox(), 112), "readout");
    private final Pane plot = Widgets.style(new Pane(), "plot");
    private final Region cursorLine = Widgets.style(new Region(), "cursor");
    private final LocalDate today;
    private TimelinePicture picture = TimelinePicture.EMPTY;
    private TimelineViewport view;
    private LocalDate cursor;
    private double dragged;

    public TimelineView(LocalDate today, boolean withReadout) {
        this.today = today;
        this.cursor = today;
        this.view = TimelineViewport.around(DateRange.on(today));
        Widgets.style(this, "timeline");
        setMinHeight(USE_PREF_SIZE);
        setFocusTraversable(true);
        names.setMinWidth(USE_PREF_SIZE);
        cursorLine.setManaged(false);
        cursorLine.setMouseTransparent(true);
        cursorLine.setVisible(withReadout);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(plot.widthProperty());
        clip.heightProperty().bind(plot.heightProperty());
        plot.setClip(clip);
        plot.setPrefWidth(100);
        plot.widthProperty().addListener((property, before, now) -> draw());
        getChildren().addAll(names, Widgets.grow(plot));
        if (withReadout) {
            getChildren().add(readout);
        }
        listen();
    }

    private void listen() {
        plot.setOnMouseMoved(mouse -> moveCursor(view.dayAt(mouse.getX() / plot.getWidth())));
        plot.setOnMousePressed(mouse -> {
            dragged = mouse.getX();
            requestFocus();
        });
        // Redrawing replaces the bar under the mouse, so the drag is kept alive on the plot itself.
        plot.setOnDragDetected(mouse -> plot.startFullDrag());
        plot.setOnMouseDragOver(mouse -> {
            look(view.panned((dragged - mouse.getX()) / plot.getWidth()));
            dragged = mouse.getX();
        });
        plot.setOnScroll(scroll -> {
            if (scroll.isShortcutDown() || Math.abs(scroll.getDeltaX()) > Math.abs(scroll.getDeltaY())) {
                look(
                        scroll.isShortcutDown()
                                ? view.zoomed(Math.pow(STEP, scroll.getDeltaY() / 60), scroll.getX() / plot.getWidth())
                                : view.panned(-scroll.getDeltaX() / plot.getWidth()));
                scroll.consume();
            }
        });
        plot.setOnZoom(pinch -> look(view.zoomed(pinch.getZoomFactor(), pinch.getX() / plot.getWidth())));
        setOnKeyPressed(this::keyPressed);
    }

    private void keyPressed(KeyEvent key) {
        switch (key.getCode()) {
            case LEFT, RIGHT -> step(key.getCode() == KeyCode.LEFT ? -1 : 1, key.isShiftDown());
            case PLUS, EQUALS, ADD -> zoom(true);
            case MINUS, SUBTRACT -> zoom(false);
            case DIGIT0, NUMPAD0 -> fit();
            case ENTER ->
                picture.lanes().stream()
                        .reduce((upper, lower) -> lower)
                        .flatMap(lane -> lane.on(cursor))
                        .ifPresent(bar -> bar.action().accept(cursor));
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void step(int direction, boolean pan) {
        // The cursor moves by a day, or by more when a day is too narrow to see.
        LocalDate next = pan
                ? view.panned(direction * 0.2).dayAt(view.shareOf(cursor))
                : cursor.plusDays(direction * Math.max(1, Math.round(view.days() / 200)));
        if (pan || view.shareOf(next) < 0 || view.shareAfter(next) > 1) {
            look(view.panned(direction * 0.2));
        }
        moveCursor(next);
    }

    public void show(TimelinePicture next) {
        picture = next;
        names.getChildren().setAll(cell("", TimelineDrawing.AXIS));
        if (!picture.markers().isEmpty()) {
            names.getChildren().add(cell("Instructions", TimelineDrawing.LANE));
        }
        picture.lanes().forEach(lane -> names.getChildren().add(cell(lane.title(), TimelineDrawing.LANE)));
        draw();
    }

    /** Shows everything, with the cursor on the last day that we served or on today. */
    public void fit() {
        cursor = picture.served().stream()
                .map(DateRange::to)
                .reduce((earlier, later) -> later)
                .filter(last -> last.isBefore(today))
                .orElse(today);
        lookAt(picture.extent(today));
    }

    public void lookAt(DateRange days) {
        cursor = days.contains(cursor) ? cursor : days.to();
        look(TimelineViewport.around(days));
    }

    public void zoom(boolean in) {
        look(view.zoomed(in ? STEP : 1 / STEP, Math.max(0, Math.min(1, view.shareOf(cursor)))));
    }

    private void look(TimelineViewport next) {
        view = next;
        draw();
    }

    private void draw() {
        plot.getChildren().setAll(new TimelineDrawing(picture, view, plot.getWidth()).nodes(today));
        plot.getChildren().add(cursorLine);
        plot.applyCss();
        moveCursor(cursor);
    }

    public void moveCursor(LocalDate day) {
        cursor = day;
        cursorLine.resizeRelocate(
                Math.rint((view.shareOf(day) + view.shareAfter(day)) / 2 * plot.getWidth()),
                TimelineDrawing.AXIS,
                1,
                TimelineDrawing.height(picture) - TimelineDrawing.AXIS);
        List<Label> cells =
                new ArrayList<>(List.of(Widgets.style(cell(Dates.show(day), TimelineDrawing.AXIS), "cursor-date")));
        if (!picture.markers().isEmpty()) {
            cells.add(cell(
                    picture.markers().stream()
                            .filter(marker -> marker.day().equals(day))
                            .map(TimelinePicture.Marker::text)
                            .collect(Collectors.joining(", ")),
                    TimelineDrawing.LANE));
        }
        picture.lanes()
                .forEach(lane -> cells.add(
                        cell(lane.on(day).map(TimelinePicture.Bar::text).orElse("—"), TimelineDrawing.LANE)));
        readout.getChildren().setAll(cells);
        setAccessibleText("Timeline. On " + Dates.show(day) + ": "
                + picture.lanes().stream()
                        .map(lane -> lane.title() + " "
                                + lane.on(day).map(TimelinePicture.Bar::text).orElse("none"))
                        .collect(Collectors.joining(", ")));
    }

    private static Label cell(String text, double height) {
        Label label = new Label(text);
        label.setMinHeight(height);
        label.setMaxHeight(height);
        return label;
    }
}
