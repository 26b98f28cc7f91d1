package hhda.aggregation.settle;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.Day;
import hhda.standing.StandingEdits;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.testing.Holdings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which definition of a class a day takes when none is in force. */
class EndedClassesTest {
    @TempDir
    Path scratch;

    private Day loaded(String... edits) {
        Day day = new Day(scratch, "20260615", 48)
                .system(edits)
                .data("AI", "A|100.0")
                .data("AE", "A|7.0");
        day.run("--trial");
        return day;
    }

    private static StandingRow lossClass(String from, String to, String indicator) {
        return StandingEdits.row(StandingKind.LOSS_CLASS, from, to, "DIST", "100", indicator, "Reused");
    }

    @Test
    void theLatestEarlierDefinitionGivesTheDirection() {
        Day day = loaded();
        StandingEdits.merge(
                day.bench,
                lossClass("2000-01-01", "2010-01-01", "A"),
                lossClass("2011-01-01", "2026-05-31", "C"),
                lossClass("2026-06-16", "", "A"));
        day.run();
        assertThat(day.energy(1)).containsExactly("SUPA 6 x1 0.0070");
    }

    @Test
    void withNoEarlierOneTheEarliestLaterOneDoes() {
        Day day = loaded();
        StandingEdits.merge(day.bench, lossClass("2026-07-01", "2026-12-31", "C"), lossClass("2027-01-01", "", "A"));
        assertThat(day.run()).contains("its definition from 1 Jul 2026 to 31 Dec 2026 is used");
        assertThat(day.energy(1)).containsExactly("SUPA 6 x1 0.0070");
    }

    @Test
    void anEndedMeasurementClassIsStillReportedByLossClass() {
        Day day = loaded("20260101|C;", "20260101|F;");
        StandingEdits.merge(
                day.bench,
                StandingEdits.row(
                        StandingKind.MEASUREMENT_CLASS, "2015-01-01", "2026-05-31", "F", "Domestic", "HH", "Y"));
        assertThat(day.run()).contains("Measurement class F is not in force");
        assertThat(day.period(1)).contains("SUPA 42 DIST/100 x1 28J 0.1000");
    }

    @Test
    void anEndedDefaultEacDoesNotDropTheMeteredPartOfADay() {
        Day day = new Day(scratch, "20260615", 48).system().data("COLA", "AI", "SUPA", 47, "A|100.0");
        StandingEdits.merge(
                day.bench, StandingEdits.row(StandingKind.DEFAULT_EAC, "2015-01-01", "2026-05-31", "C", "175.2"));
        assertThat(day.run()).contains("The default EAC of measurement class C is not in force");
        assertThat(Holdings.shown(day.bench, "CAPG")).isEqualTo("_C 4.7100");
    }
}
