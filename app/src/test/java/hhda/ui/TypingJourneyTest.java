package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.SmallMarket;
import javafx.scene.control.DatePicker;
import org.junit.jupiter.api.Test;

/** Dates and MPANs typed into the window's own fields. */
class TypingJourneyTest extends Window {
    private static final String SPACED =
            "12 " + SmallMarket.TWO.substring(2, 6) + "\u00a0" + SmallMarket.TWO.substring(6);

    private DatePicker enter(String field, String text) {
        fill(field, text);
        DatePicker picker = (DatePicker) find(field);
        interact(picker::commitValue);
        settle();
        return picker;
    }

    @Test
    void fieldsTakeBritishDatesAndSpacedMpansAndMarkAMistake() {
        open(SmallMarket.of(scratch));
        click("#rail-systems");
        fill("#mpan-search", SPACED);
        assertThat(texts(".root")).contains(SmallMarket.TWO).doesNotContain(SmallMarket.ONE);
        assertThat(enter("#search-day", "5th June 26").getValue()).isEqualTo("2026-06-05");
        click("#rail-runs");
        assertThat(enter("#run-day", "5.6.2026").getValue()).isEqualTo("2026-06-05");
        click("#rail-audit");
        fill("#audit-mpan", SPACED);
        assertThat(enter("#audit-from", "5/6/26").getValue()).isEqualTo("2026-06-05");
        assertThat(texts(".root")).doesNotContain("not a valid MPAN", "No entry passes");

        DatePicker wrong = enter("#audit-from", "6/15/26");

        assertThat(wrong.getEditor().getText()).isEqualTo("6/15/26");
        assertThat(wrong.getTooltip().getText()).contains("has the month first");
        assertThat(enter("#audit-from", "9/6/26").getTooltip()).isNull();
    }
}
