package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.SmallMarket;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.widget.Widgets;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Where the keyboard is, and that the window shows it. */
class KeyboardJourneyTest extends Window {
    private Node owner() {
        return stage.getScene().getFocusOwner();
    }

    private void openMarket() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(SmallMarket.usualData(), Flow.instructions("DIST", 2).appoint(4, Flow.mpan(12, 7), "NONE"));
        SmallMarket.run(bench, "SF");
        open(bench);
    }

    @Test
    void eachScreenTakesTheKeyboardEveryTimeThatItIsOpened() {
        openMarket();
        for (int visit = 0; visit < 2; visit++) {
            go(new Place.Top(RailSection.RUNS));
            assertThat(stage.getScene().getRoot().lookupAll(".data-table"))
                    .filteredOn(table -> table.getPseudoClassStates().contains(PseudoClass.getPseudoClass("has-keys")))
                    .singleElement()
                    .matches(Widgets::hasKeys);
            go(new Place.Top(RailSection.TODAY));
            assertThat(owner()).isSameAs(find(".agenda-item"));
            go(new Place.Top(RailSection.TRAINING));
            assertThat(owner().getAccessibleText()).isEqualTo("Half hourly, chosen");
        }
    }

    @Test
    void theCalendarIsOneStopAndTheArrowKeysCrossItsMonths() {
        openMarket();
        go(new Place.Top(RailSection.RUNS));
        Node today = stage.getScene().getRoot().lookupAll(".calendar-day").stream()
                .filter(Node::isFocusTraversable)
                .reduce((one, other) -> {
                    throw new AssertionError("two stops");
                })
                .orElseThrow();
        interact(today::requestFocus);
        assertThat(((Button) owner()).getText()).isEqualTo("10");

        type(KeyCode.UP, KeyCode.UP, KeyCode.RIGHT);
        assertThat(texts("#calendar")).contains("May 2026");
        assertThat(((Button) owner()).getText()).isEqualTo("28");
    }
}
