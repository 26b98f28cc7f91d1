package hhda.aggregation.cases;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.CaseMarket;
import hhda.testing.Flow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CauseFinderTest {
    private static final String ONE = CaseMarket.ONE;

    private CaseMarket market;
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path scratch) {
        market = new CaseMarket(scratch);
        bench = market.bench;
        market.run("SF", 15);
    }

    private List<String> causes(String mpan, String check) {
        return bench.rows("case causes " + market.idOf(mpan, check), "cause");
    }

    @Test
    void thePreviousCollectorIsStillSending() {
        market.register(ONE, "DCA|20260101|20260610|COLB");
        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 15, "1.0"));

        String cause =
                "The data is coming from COLA, the previous collector, whose last day was 9 Jun 2026. The appointed collector is COLB.";
        assertThat(causes(ONE, "missing")).containsExactly(cause);
        assertThat(causes(ONE, "wrong-collector")).containsExactly(cause);
    }

    @Test
    void aFailedOrWaitingInstructionWouldAppointUs() {
        String stranger = CaseMarket.STRANGER;
        bench.receive(CaseMarket.data("COLA", stranger, "SUPB", 15, "1.0"));
        assertThat(causes(stranger, "not-expected"))
                .singleElement()
                .asString()
                .contains("no appointment for it on any day", "SUPB");

        market.instruct(stranger, List.of(Flow.registration("NONE")));
        bench.receive(
                Flow.instructions("DIST", 9).appoint(9, stranger, "SUPB"),
                Flow.instructions("DIST", 10).appoint(10, Flow.mpan(12, 7), "SUPB"));

        assertThat(causes(stranger, "not-expected"))
                .satisfiesExactly(
                        cause -> assertThat(cause)
                                .isEqualTo("Instruction 2 from DIST would appoint us, but has failed."),
                        cause -> assertThat(cause)
                                .startsWith("An instruction about it is in flow4.txt, which is waiting."));
    }

    @Test
    void itsFileWasRejectedOrWithdrawnOrNeverCame() {
        assertThat(causes(ONE, "missing"))
                .containsExactly("COLA has sent no data for any Metering System for 15 Jun 2026.");

        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 15, "1.0"));
        bench.ok("withdraw", market.lastFile(), "--reason", "Wrong");
        bench.receive(
                CaseMarket.data("COLA", ONE, "SUPA", 15, "2.0").flag("TR01"),
                CaseMarket.data("COLA", Flow.mpan(12, 8), "SUPA", 15, "2.0").flag("TR01"));

        assertThat(causes(ONE, "missing"))
                .satisfiesExactly(
                        cause -> assertThat(cause)
                                .isEqualTo("Its data for 15 Jun 2026 is in flow2.txt, which has been withdrawn."),
                        cause -> assertThat(cause).startsWith("Data for it is in flow3.txt, which was rejected."));
    }

    @Test
    void itsDayWasRefusedOrIsShort() {
        bench.receive(
                Flow.of("D0036001", "C|COLA").day(ONE, "AI", "SUPA", "20260615", 50, "A|1.0"),
                Flow.of("D0036001", "C|COLA").day(ONE, "AI", "SUPA", "20260615", 40, "A|1.0"));

        assertThat(causes(ONE, "missing"))
                .containsExactly(
                        "Its data for 15 Jun 2026 was refused from flow2.txt, whose findings say why.",
                        "The latest data for 15 Jun 2026 has only 40 of its 48 periods.");
    }

    @Test
    void theMeterHasReadZeroSinceBeforeItsDeEnergisation() {
        bench.receive(
                CaseMarket.data("COLA", ONE, "SUPA", 12, "1.0"),
                CaseMarket.data("COLA", ONE, "SUPA", 13, "0.0"),
                CaseMarket.data("COLA", ONE, "SUPA", 14, "0.0"));
        market.register(ONE, "EST|20260101|20260620|D");

        assertThat(causes(ONE, "missing"))
                .containsExactly(
                        "The meter has read zero since 13 Jun 2026, before its de-energisation on 20 Jun 2026. That date is probably too late.");
    }

    @Test
    void anExportChannelOfZerosExplainsNothingOfAnImportMeter() {
        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 14, "1.0")
                .day(ONE, "AE", "SUPA", "20260614", 48, "A|0.0")
                .day(ONE, "AI", "SUPA", "20260615", 40, "A|1.0")
                .day(ONE, "AE", "SUPA", "20260615", 48, "A|0.0"));

        assertThat(causes(ONE, "missing"))
                .containsExactly("The latest data for 15 Jun 2026 has only 40 of its 48 periods.");
    }

    @Test
    void theOtherDirectionIsSentInThePreviousSuppliersName() {
        market.instruct(ONE, CaseMarket.changeOfSupplier(10, "COLA"));
        bench.receive(Flow.of("D0036001", "C|COLA").day(ONE, "AE", "SUPA", "20260615", 48, "A|1.0"));

        assertThat(causes(ONE, "direction"))
                .singleElement()
                .asString()
                .contains("The other direction is being sent", "is for import, and the data is export");
        assertThat(causes(ONE, "wrong-supplier"))
                .containsExactly(
                        "The data names SUPA, the previous Supplier, whose last day was 9 Jun 2026. It is settled to SUPB, who is registered.");
        assertThat(causes(ONE, "missing")).isEmpty();
    }

    @Test
    void aDeEnergisedMeterIsRecordingAndIsExcluded() {
        market.register(ONE, "EST|20260101|20260601|D");
        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 15, "1.0"));
        bench.ok("set", "bm-units", "_C", "--reason", "With no units");

        assertThat(causes(ONE, "de-energised")).singleElement().asString().contains("de-energised from 1 Jun 2026");
        assertThat(causes(ONE, "excluded"))
                .singleElement()
                .asString()
                .contains("left out of Settlement because", "BM Unit");
    }
}
