package hhda.aggregation.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.aggregation.Day;
import hhda.aggregation.RunScope;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.standing.StandingEdits;
import hhda.standing.StandingKind;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalsTest {
    private static final String CLASS_C = "MCL|20260101|20260101|C";

    @TempDir
    Path scratch;

    private Day june() {
        return new Day(scratch, "20260615", 48);
    }

    private static String measured(String id) {
        return "MCL|20260101|20260101|" + id;
    }

    @Test
    void lossesAreSummedExactlyAndRoundedOnce() {
        // Each loss is 0.05 kWh. Five make 0.00025 MWh, where rounding each would give 0.0005 and half-even 0.0002.
        Day day = june().factor("100", "1.050");
        IntStream.range(0, 5).forEach(i -> day.system().data("AI", "A|1.0"));
        assertThat(day.run()).doesNotContain("Warning");
        assertThat(day.period(48)).containsExactly("SUPA 1 x5 ASC 0.0050", "SUPA 4 x5 ASL 0.0003");
    }

    @Test
    void aFactorBelowOneGivesANegativeLossAndZeroHasNoSign() {
        Day day = june().factor("100", "0.950")
                .factor("200", "0.999")
                .system()
                .data("AI", "A|5.0")
                .system("DIST|100", "DIST|200")
                .data("AI", "A|1.0");
        assertThat(day.run()).contains("class 4 for SUPA in _C is negative");
        assertThat(day.period(1))
                .containsExactly("SUPA 1 x2 ASC 0.0060", "SUPA 3 x1 ASL 0.0000", "SUPA 4 x1 ASL -0.0003");
    }

    @Test
    void negativeEnergyKeepsItsSignWithAWarning() {
        Day day = june().system().data("AI", "A|-2.5");
        assertThat(day.run()).contains("class 1 for SUPA in _C is negative");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x1 -0.0025");
    }

    @Test
    void withNoFactorHeldTheSettingIsUsedAndTheRunSaysSo() {
        Day day = june().system().data("AI", "A|100");
        assertThat(day.run()).contains("No loss factors are held for class DIST/100, so 1.000 is used");
        assertThat(day.period(1)).endsWith("SUPA 4 x1 ASL 0.0000");
        day.set("missing-loss-factor", "1.025").run();
        assertThat(day.period(1)).endsWith("SUPA 4 x1 ASL 0.0025");
    }

    @Test
    void eachPeriodHasItsOwnFactor() {
        Flow factors = Flow.of("D0265001", "R|DIST").add("DIS|DIST", "LLF|100", "SDT|20260615");
        IntStream.rangeClosed(1, 48).forEach(i -> factors.add("SPL|" + (49 - i) + "|1." + (149 - i)));
        Day day = june().add(factors).system().data("AI", "A|1000");
        day.run();
        assertThat(day.period(1)).endsWith("SUPA 4 x1 ASL 0.1010");
        assertThat(day.period(48)).endsWith("SUPA 4 x1 ASL 0.1480");
    }

    /** Site-specific systems draw 10 or 20 kWh and general ones 30 or 40, actual and estimated, all at a tenth's loss. */
    @ParameterizedTest
    @CsvSource({
        "C,AI,1,3,4,9,11,12", "C,AE,6,7,8,14,15,16", "E,AI,23,25,26,28,30,31", "E,AE,36,37,38,39,40,41",
        "F,AI,42,43,44,45,46,47", "F,AE,48,49,50,51,52,53", "G,AI,54,55,56,57,58,59", "G,AE,60,61,62,63,64,65"
    })
    void eachValueGoesToItsClass(
            String id, String quantity, int a, int aSpecific, int aGeneral, int e, int eSpecific, int eGeneral) {
        String general = quantity.equals("AI") ? "100" : "300";
        String specific = quantity.equals("AI") ? "200" : "400";
        Day day = june().factor(general, "1.100").factor(specific, "1.100");
        for (String site : List.of(specific + "A|10", specific + "E|20", general + "A|30", general + "E|40")) {
            day.system(CLASS_C, measured(id), "DIST|100", "DIST|" + site.substring(0, 3))
                    .data(quantity, site.substring(3));
        }
        day.run();
        assertThat(day.period(1))
                .filteredOn(row -> row.contains(" AS"))
                .containsExactly(
                        "SUPA " + a + " x2 ASC 0.0400",
                        "SUPA " + aSpecific + " x1 ASL 0.0010",
                        "SUPA " + aGeneral + " x1 ASL 0.0030",
                        "SUPA " + e + " x2 ASC 0.0600",
                        "SUPA " + eSpecific + " x1 ASL 0.0020",
                        "SUPA " + eGeneral + " x1 ASL 0.0040");
    }

    @Test
    void unmeteredSuppliesShareOneLossClass() {
        Day day = june().factor("100", "1.100")
                .factor("200", "1.200")
                .system(CLASS_C, measured("D"))
                .data("AI", "A|10")
                .system(CLASS_C, measured("D"), "DIST|100", "DIST|200")
                .data("AI", "A|10")
                .system(CLASS_C, measured("D"))
                .data("AI", "E|10");
        day.run();
        assertThat(day.period(1))
                .containsExactly(
                        "SUPA 2 x2 ASC 0.0200",
                        "SUPA 5 x2 ASL 0.0030",
                        "SUPA 10 x1 ASC 0.0100",
                        "SUPA 13 x1 ASL 0.0010");
    }

    @Test
    void classesFAndGAreRepeatedByLossFactorClass() {
        Day day = june().factor("100", "1.100")
                .system()
                .data("AI", "A|1")
                .system(CLASS_C, measured("F"), "DIST|100", "DIST|200")
                .data("AI", "A|20")
                .system(CLASS_C, measured("F"))
                .data("AI", "A|10")
                .system(CLASS_C, measured("G"))
                .data("AI", "A|40");
        String[] byClass = {
            "SUPA 42 DIST/100 x1 28J 0.0100", "SUPA 42 DIST/200 x1 28J 0.0200", "SUPA 43 DIST/200 x1 29J 0.0000",
            "SUPA 44 DIST/100 x1 29J 0.0010", "SUPA 54 DIST/100 x1 28J 0.0400", "SUPA 56 DIST/100 x1 29J 0.0040"
        };
        day.run();
        assertThat(day.energy(1)).containsExactly("SUPA 1 x1 0.0010", "SUPA 42 x2 0.0300", "SUPA 54 x1 0.0400");
        assertThat(day.period(1)).hasSize(13).endsWith(byClass);
        day.set("by-class-in-sup", "no").run();
        assertThat(day.period(1)).hasSize(8).endsWith(byClass);
    }

    @ParameterizedTest
    @CsvSource({"20260329,46", "20261025,50"})
    void aClockChangeDayHasItsOwnNumberOfPeriods(String date, int periods) {
        Day day = new Day(scratch, date, periods)
                .factor("100", "1.100")
                .system()
                .data("AI", "A|10")
                .system();
        day.run();
        assertThat(day.period(periods))
                .containsExactly(
                        "SUPA 1 x1 ASC 0.0100",
                        "SUPA 4 x1 ASL 0.0010",
                        "SUPA 9 x1 ASC 0.0860",
                        "SUPA 12 x1 ASL 0.0086");
        assertThat(day.period(periods + 1)).isEmpty();
        assertThat(day.exceptions()).containsExactly("2 missing COLA SUPA null");
    }

    @Test
    void eachGspGroupHasAFileAndChoosingOneStillListsAllThatWasNotExpected() {
        Day day = june().system()
                .system("_C", "_A")
                .add(Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 9), "AI", "SUPA", "20260615", 48, "A|1"));
        day.run();
        assertThat(day.run("--gsp", "_A")).contains("1 Metering System:");
        assertThat(day.bench.sent("D0040_CAPG"))
                .allMatch(file -> file.contains("|D0040003|A|AGGR|G|CAPG|"))
                .map(file -> Bench.body(file).get(0))
                .containsExactlyInAnyOrder(
                        "ZPD|20260615|SF|A|1|_A|", "ZPD|20260615|SF|A|1|_C|", "ZPD|20260615|SF|A|2|_A|");
        assertThat(day.exceptions()).containsExactly("2 missing COLA SUPA null", "9 not-expected null null COLA");
    }

    @Test
    void everyAppointedSystemIsAccountedForOnce() {
        Day day = june();
        day.bench.ok(
                "receive",
                day.bench
                        .file("ended.csv", Bench.CLASSES + "DIST,200,01/04/1996,Ended,B,14/06/2026\n")
                        .toString());
        day.system()
                .data("AI", "A|1")
                .system()
                .system("20260101|E", "20260101|D")
                .system("DIST|100", "DIST|200")
                .data("AI", "A|2")
                .system(CLASS_C, measured("D"), "DIST|100", "DIST|300")
                .data("AE", "A|4");
        assertThat(day.run())
                .contains(
                        "5 Metering Systems: 2 settled, 1 settled with defaults, 1 de-energised, 1 excluded. 1 exception.",
                        "Loss factor class DIST/200 is not in force",
                        Flow.mpan(12, 5)
                                + ": Excluded: measurement class D has no consumption component class for export");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x2 0.0030", "SUPA 9 x1 0.0860");
    }

    @Test
    void theDefaultFollowsTheClassesEacOnTheDay() {
        // 43.8 MWh a year is exactly 2.5 kWh a period.
        Day day = june().system();
        StandingEdits.merge(
                day.bench,
                StandingEdits.row(StandingKind.DEFAULT_EAC, "", "2026-06-14", "C", "1500"),
                StandingEdits.row(StandingKind.DEFAULT_EAC, "2026-06-15", "", "C", "43.8"));
        day.run();
        assertThat(day.energy(1)).containsExactly("SUPA 9 x1 0.0030");
    }

    @Test
    void settingsDecideTheMostRecentVersionAndTheFlagC() {
        Day day = june().system()
                .data("AI", "C|1")
                .add(Flow.of("D0036001", "C|COLA")
                        .created("20260616050000")
                        .day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "C|2"));
        day.run();
        assertThat(day.energy(1)).containsExactly("SUPA 9 x1 0.0010");
        day.set("most-recent", "arrival").set("flag-c", "actual").run();
        assertThat(day.energy(1)).containsExactly("SUPA 1 x1 0.0020");
    }

    @Test
    void settingsDecideHowTheFileIsAddressed() {
        Day day = june().system();
        day.run();
        day.set("envelope", "pool")
                .set("svaa", "SVAB")
                .set("run-type-code", "B")
                .set("test-flag", "TR02")
                .run();
        assertThat(day.bench.sent("D0040_SVAB"))
                .singleElement()
                .asString()
                .startsWith("ZHD|")
                .contains("|G|SVAB|", "|TR02\nZPD|20260615|SF|B|2|_C\n");
    }

    @Test
    void aDayInTheFutureOrLongPastGetsAWarningAndNoRefusal() {
        Bench bench = june().bench;
        Function<String, String> said =
                date -> bench.ok("aggregate", "--date", date, "--code", "RF").err();
        assertThat(said.apply("2026-07-02")).contains("in the future");
        assertThat(said.apply("2026-07-01")).doesNotContain("in the future");
        assertThat(said.apply("2024-02-29")).contains("28 months");
        assertThat(said.apply("2024-03-01")).doesNotContain("28 months");
    }

    @Test
    void aCancelledRunSendsNothingAndItsNumberIsNotUsedAgain() {
        Day day = june().system();
        day.run();
        RunScope scope = new RunScope(new SettlementDay(LocalDate.of(2026, 6, 15)), SettlementCode.R1, List.of());
        try (Workspace workspace = day.bench.open()) {
            assertThatThrownBy(() -> workspace.runs().run(scope, (step, fraction) -> {
                        throw new CancellationException();
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(day.bench.sent("D0040_CAPG")).hasSize(1);
            assertThat(workspace.runs().run(scope, Progress.NONE).number()).isEqualTo(3);
        }
    }
}
