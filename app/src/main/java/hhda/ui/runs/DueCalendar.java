package hhda.ui.runs;

import hhda.aggregation.timetable.Timetable;
import hhda.market.Dates;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A month of deadlines. Each day shows how many runs are due by it, under the sign of the most pressing. */
final class DueCalendar {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);

    private static final Map<KeyCode, Integer> STEPS =
            Map.of(KeyCode.LEFT, -1, KeyCode.RIGHT, 1, KeyCode.UP, -7, KeyCode.DOWN, 7);

    private final ScreenContext context;
    private final RunsModel model;
    private final Consumer<LocalDate> onChoice;
    private final Label title = Widgets.label("", "subheading");
    private final GridPane grid = new GridPane();
    private final VBox box;
    private YearMonth month;

    DueCalendar(ScreenContext context, RunsModel model, Consumer<LocalDate> onChoice) {
        this.context = context;
        this.model = model;
        this.onChoice = onChoice;
        this.month = YearMonth.from(context.state().today());
        for (int i = 0; i < 7; i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / 7);
            column.setHalignment(HPos.CENTER);
            grid.getColumnConstraints().add(column);
        }
        box = Widgets.id(
                Widgets.style(
                        new VBox(
                                Widgets.row(
                                        UiAction.of("month-earlier", "Earlier month", () -> turn(-1))
                                                .iconOnly(Feather.CHEVRON_LEFT)
                                                .button(),
                                        Widgets.spacer(),
                                        title,
                                        Widgets.spacer(),
                                        Widgets.iconButton("Later month", Feather.CHEVRON_RIGHT, () -> turn(1))),
                                grid),
                        "panel",
                        "calendar"),
                "calendar");
        box.setMinHeight(Region.USE_PREF_SIZE);
        model.slots.subscribe(slots -> turn(0));
    }

    static StatusTone tone(Timetable.State state) {
        return switch (state) {
            case OVERDUE -> StatusTone.BAD;
            case DUE -> StatusTone.WARNING;
            case UPCOMING -> StatusTone.QUIET;
            case DONE -> StatusTone.GOOD;
        };
    }

    Node node() {
        return box;
    }

    private void turn(int months) {
        month = month.plusMonths(months);
        title.setText(MONTH.format(month));
        grid.getChildren().clear();
        Stream.of(DayOfWeek.values())
                .forEach(weekday -> grid.add(
                        Widgets.label(weekday.getDisplayName(TextStyle.SHORT, Locale.ENGLISH), "caption"),
                        weekday.getValue() - 1,
                        0));
        Map<LocalDate, List<Timetable.Slot>> due =
                model.slots.get().stream().collect(Collectors.groupingBy(Timetable.Slot::deadline));
        int lead = month.atDay(1).getDayOfWeek().getValue() - 1;
        for (int number = 1; number <= month.lengthOfMonth(); number++) {
            int place = lead + number - 1;
            grid.add(
                    cell(month.atDay(number), due.getOrDefault(month.atDay(number), List.of())),
                    place % 7,
                    1 + place / 7);
        }
    }

    private void step(LocalDate from, KeyEvent key) {
        Integer days = STEPS.get(key.getCode());
        if (days != null) {
            LocalDate to = from.plusDays(days);
            if (!YearMonth.from(to).equals(month)) {
                turn(Integer.signum(days));
            }
            // The weekdays' names come first.
            grid.getChildren().get(7 + to.getDayOfMonth() - 1).requestFocus();
            key.consume();
        }
    }

    private Node cell(LocalDate date, List<Timetable.Slot> slots) {
        LocalDate today = context.state().today();
        Button cell = UiAction.of(Integer.toString(date.getDayOfMonth()), () -> onChoice.accept(date))
                .style("calendar-day")
                .plainButton();
        cell.setMinWidth(0);
        cell.pseudoClassStateChanged(PseudoClass.getPseudoClass("today"), date.equals(today));
        // One stop for Tab; the arrow keys reach the other days.
        cell.setFocusTraversable(YearMonth.from(today).equals(month) ? date.equals(today) : date.getDayOfMonth() == 1);
        cell.addEventFilter(KeyEvent.KEY_PRESSED, key -> step(date, key));
        slots.stream()
                .map(slot -> slot.state(model.now()))
                .min(Comparator.naturalOrder())
                .ifPresent(worst -> {
                    String story = Dates.show(date)
                            + slots.stream()
                                    .map(slot -> "\n" + slot.scope() + ": " + model.stateOf(slot)
                                            + (slot.estimated() ? ", by an estimated date" : ""))
                                    .collect(Collectors.joining());
                    Widgets.style(cell, "has-runs", tone(worst).style())
                            .setGraphic(tone(worst).icon());
                    Widgets.tip(cell, story);
                    cell.setAccessibleText(story);
                });
        return cell;
    }
}
