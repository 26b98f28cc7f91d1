package hhda.aggregation.settle;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.Day;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks a to f. Class 1 is actual import and 9 estimated; 6 and 14 are the same for export. */
class ExceptionChecksTest {
    private static final String ENERGISED = "EST|20260101|20260101|E";
    private static final String[] DE_ENERGISED = {ENERGISED, "EST|20260101|20260101|D"};
    private static final String[] EXPORT = {"DIST|100", "DIST|300"};
    private Day day;

    @BeforeEach
    void open(@TempDir Path scratch) {
        day = new Day(scratch, "20260615", 48);
    }

    @Test
    void dataIsNotExpectedOutsideOurAppointment() {
        String open = "DAA|20260101|20260101|";
        day.system(open, open + "20260614")
                .data("AI", "A|1")
                .data("AI", "A|2")
                .data("COLB", "AI", "SUPA", 48, "A|4")
                .system(open, "DAA|20260101|20260616|")
                .data("AI", "A|8")
                .system(open, "DAA|20260101|20260615|20260615")
                .data("AI", "A|16")
                .add(Flow.of("D0036001", "C|COLB").day(Flow.mpan(12, 9), "AE", "SUPA", "20260615", 48, "A|32"));
        assertThat(day.run()).contains("1 Metering System: 1 settled");
        assertThat(day.exceptions())
                .containsExactly(
                        "1 not-expected null null COLA",
                        "1 not-expected null null COLB",
                        "2 not-expected null null COLA",
                        "9 not-expected null null COLB");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x1 0.0160");
    }

    @Test
    void onlyTheCollectorAppointedForTheDayCounts() {
        day.system("COLA", "COLA;DCA|20260101|20260616|COLB")
                .data("AI", "A|1")
                .data("COLB", "AI", "SUPB", 48, "A|2")
                .data("COLB", "AE", "SUPA", 48, "A|4")
                .system("COLA", "COLA;DCA|20260101|20260615|COLB")
                .data("AI", "A|8")
                .run();
        assertThat(day.exceptions())
                .containsExactlyInAnyOrder(
                        "1 wrong-collector COLA SUPA COLB",
                        "2 wrong-collector COLB SUPA COLA",
                        "2 missing COLB SUPA null");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x1 0.0010", "SUPA 9 x1 0.0860");
    }

    @Test
    void missingImportGetsTheDefaultWithLossesAndMissingExportGetsZero() {
        day.factor("100", "1.100")
                .system()
                .data("COLA", "AI", "SUPA", 47, "A|10")
                .system(EXPORT);
        assertThat(day.run()).contains("0 settled, 2 settled with defaults");
        assertThat(day.exceptions()).containsExactly("1 missing COLA SUPA null", "2 missing COLA SUPA null");
        assertThat(day.energy(47)).containsExactly("SUPA 1 x1 0.0100", "SUPA 9 x0 0.0000", "SUPA 14 x1 0.0000");
        assertThat(day.period(48))
                .containsExactly(
                        "SUPA 1 x0 ASC 0.0000",
                        "SUPA 4 x0 ASL 0.0000",
                        "SUPA 9 x1 ASC 0.0860",
                        "SUPA 12 x1 ASL 0.0086",
                        "SUPA 14 x1 ASC 0.0000",
                        "SUPA 16 x1 ASL 0.0000");
    }

    @Test
    void aShortRevisionIsCompletedFromTheVersionBefore() {
        day.system().data("AI", "E|1").data("COLA", "AI", "SUPA", 10, "A|2").run();
        assertThat(day.exceptions()).isEmpty();
        assertThat(day.energy(10)).containsExactly("SUPA 1 x1 0.0020", "SUPA 9 x0 0.0000");
        assertThat(day.energy(11)).containsExactly("SUPA 1 x0 0.0000", "SUPA 9 x1 0.0010");
    }

    @Test
    void reactiveEnergyIsIgnored() {
        day.system().data("RI", "A|5").data("COLB", "RE", "SUPA", 48, "A|5").run();
        assertThat(day.exceptions()).containsExactly("1 missing COLA SUPA null");
    }

    @Test
    void aDeEnergisedSystemWithNoEnergyIsLeftOutQuietly() {
        day.system(DE_ENERGISED)
                .system(DE_ENERGISED)
                .data("COLA", "AI", "SUPB", 48, "A|0")
                .data("AE", "A|5");
        assertThat(day.run()).contains("2 de-energised", "nothing to settle");
        assertThat(day.exceptions()).isEmpty();
        assertThat(day.bench.sent("D0040")).isEmpty();
    }

    @Test
    void energyWhileDeEnergisedIsUsedAndReportedAndNothingIsDefaulted() {
        day.system(DE_ENERGISED).data("COLA", "AI", "SUPA", 10, "A|3").run();
        assertThat(day.exceptions()).containsExactly("1 de-energised COLA SUPA null");
        assertThat(day.energy(10)).containsExactly("SUPA 1 x1 0.0030");
        assertThat(day.energy(11)).containsExactly("SUPA 1 x0 0.0000");
    }

    @Test
    void exceptOnTheDayThatItGoesFromEnergised() {
        day.system(ENERGISED, ENERGISED + ";EST|20260101|20260615|D")
                .data("AI", "A|1")
                .system(ENERGISED, ENERGISED + ";EST|20260101|20260614|D")
                .data("AI", "A|2")
                .system(ENERGISED, DE_ENERGISED[1] + ";EST|20260101|20260615|D")
                .data("AI", "A|4")
                .system(
                        "DAA|20260101|20260101|",
                        "DAA|20260101|20260101|20260614;SUP|20260615|SUPB;DAA|20260615|20260615|;"
                                + "DCA|20260615|20260615|COLA;MCL|20260615|20260615|C;EST|20260615|20260615|D")
                .data("COLA", "AI", "SUPB", 48, "A|8")
                .run();
        assertThat(day.exceptions()).containsExactly("2 de-energised COLA SUPA null", "3 de-energised COLA SUPA null");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x3 0.0070", "SUPB 1 x1 0.0080");
    }

    @Test
    void theRegisteredSupplierGetsTheEnergyAndOnlyValuesTakenAreReported() {
        day.system()
                .data("COLA", "AI", "SUPB", 48, "A|1")
                .system()
                .data("COLA", "AI", "SUPB", 48, "A|2")
                .data("AI", "A|4")
                .run();
        assertThat(day.exceptions()).containsExactly("1 wrong-supplier COLA SUPA SUPB");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x2 0.0050");
    }

    @Test
    void theWrongDirectionAloneBecomesZeroAndKeepsItsFlags() {
        day.system().data("AE", "A|5").system(EXPORT).data("AI", "E|5").run();
        assertThat(day.exceptions()).containsExactly("1 direction COLA SUPA null", "2 direction COLA SUPA null");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x1 0.0000", "SUPA 14 x1 0.0000");
    }

    @Test
    void besideTheRightDirectionItIsReportedOnlyIfItsLatestVersionHasEnergy() {
        day.system()
                .data("AI", "A|1")
                .data("AE", "A|5")
                .system()
                .data("AI", "A|2")
                .data("AE", "A|5")
                .data("AE", "A|0")
                .run();
        assertThat(day.exceptions()).containsExactly("1 direction COLA SUPA null");
        assertThat(day.energy(1)).containsExactly("SUPA 1 x2 0.0030");
    }

    @Test
    void aReusedClassIdHasTheDirectionThatMddGivesItOnTheDay() {
        day.bench.ok(
                "receive",
                day.bench
                        .file(
                                "reused.csv",
                                Bench.CLASSES + "DIST,100,01/04/1996,Old,A,14/06/2026\nDIST,100,15/06/2026,New,C,\n")
                        .toString());
        day.system().data("AE", "A|5").run();
        assertThat(day.exceptions()).isEmpty();
        assertThat(day.energy(1)).containsExactly("SUPA 6 x1 0.0050");
    }
}
