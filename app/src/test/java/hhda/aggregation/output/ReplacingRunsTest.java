package hhda.aggregation.output;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Holdings;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a later run of a day does about the files of earlier ones, and when a trial may still go. */
class ReplacingRunsTest {
    private Bench bench;
    private int instructionFiles = 1;

    @BeforeEach
    void openMarket(@TempDir Path scratch) {
        bench = SmallMarket.of(scratch);
        bench.receive(
                Flow.of("D0354001", "X|SUPA").add("13I|1", "14I|1|" + SmallMarket.ONE + "|20260101||"),
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + SmallMarket.ONE + "|20260101||"));
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData(), SmallMarket.volumes("2.0"));
    }

    /** Sends a Metering System's details again, with one of them changed. */
    private void change(String mpan, String supplier, String from, String to) {
        instructionFiles++;
        String[] details =
                String.join(";", Flow.registration(supplier)).replace(from, to).split(";");
        assertThat(bench.receive(Flow.instructions("DIST", instructionFiles)
                                .instruction(instructionFiles + 2, "HH01", mpan, "20260101", details))
                        .status())
                .isZero();
    }

    private void moveEverything() {
        change(SmallMarket.ONE, "SUPA", "_C", "_J");
        change(SmallMarket.TWO, "SUPA", "_C", "_J");
        change(SmallMarket.THREE, "SUPB", "_C", "_J");
    }

    private List<String> flowsFor(String label) {
        return bench.rows("sent", "name").stream()
                .filter(name -> name.contains(label))
                .map(name -> name.substring(0, 10))
                .toList();
    }

    private List<String> last(String prefix) {
        List<String> files = bench.sent(prefix);
        return Sent.records(files.get(files.size() - 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"user", "pool"})
    void everyFlowThatHadFiguresGoesAgainAtZeroToEveryRecipient(String envelope) {
        bench.ok("set", "envelope", envelope, "--reason", "The gateway's");
        SmallMarket.run(bench, "SF");
        moveEverything();
        SmallMarket.run(bench, "R1");
        assertThat(flowsFor("_R1_C_"))
                .containsExactlyInAnyOrder(
                        "D0040_CAPG",
                        "D0040_SUPA",
                        "D0040_SUPB",
                        "D0376_CAPG",
                        "D0376_SUPA",
                        "D0357_ESSP",
                        "D0357_SUPA",
                        "D0385_CAPG");
        assertThat(Sent.firstPeriods(last("D0040_SUPB_20260615_R1_C"), "SET"))
                .containsExactly(
                        "ZPD|20260615|R1|A|2|_C",
                        "SUP|SUPB",
                        "CCC|9",
                        "SET|1|0",
                        "ASC|0.0000",
                        "CCC|12",
                        "SET|1|0",
                        "ASL|0.0000");
        assertThat(last("D0376_CAPG_20260615_R1_C"))
                .filteredOn(record -> record.startsWith("7"))
                .hasSize(96)
                .containsOnly("70K|0.0000", "71K|0.0000");
        assertThat(last("D0376_CAPG_20260615_R1_C")).contains("66K|E1|20260614230000|20260615230000");
        assertThat(last("D0357_ESSP_20260615_R1_C"))
                .filteredOn(record -> record.startsWith("22I"))
                .hasSize(48)
                .allMatch(record -> record.endsWith("|0.0|0.0"));
        assertThat(last("D0385_CAPG_20260615_R1_C"))
                .filteredOn(record -> record.startsWith("05M"))
                .hasSize(48)
                .allMatch(record -> record.matches("05M\\|\\d+\\|0\\.0+\\|1"));
        bench.ok("verify");
    }

    @Test
    void aSupplierThatLosesItsLastSystemGetsZerosButNotFromAnInterimRun() {
        SmallMarket.run(bench, "SF");
        change(SmallMarket.THREE, "SUPA", "", "");
        SmallMarket.run(bench, "II");
        assertThat(Holdings.shown(bench, "SUPB")).isEqualTo("_C 0.4848");
        SmallMarket.run(bench, "R1");
        assertThat(Holdings.shown(bench, "SUPB")).isEqualTo("_C 0.0000");
    }

    @Test
    void aFlowByBmUnitReplacesThePlainOneAndTheTwoNeverGoTogether() {
        SmallMarket.run(bench, "SF");
        bench.ok("set", "bm-units", "_C", "--reason", "Switched on");
        SmallMarket.run(bench, "R1");
        assertThat(flowsFor("_R1_C_")).noneMatch(name -> name.matches("D0040.*|D0376.*"));
        moveEverything();
        SmallMarket.run(bench, "R2");
        assertThat(flowsFor("_R2_C_"))
                .contains("D0298_CAPG", "D0378_CAPG")
                .noneMatch(name -> name.matches("D0040.*|D0376.*"));
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 0.0000, _J 10.5360");
    }

    @Test
    void aRunOfOneGroupLeavesTheOthersAloneAndWarnsOfEnergyCountedTwiceOrNotAtAll() {
        SmallMarket.run(bench, "SF");
        change(SmallMarket.THREE, "SUPB", "_C", "_J");
        String[] run = {"aggregate", "--date", "2026-06-15", "--code", "SF", "--trial", "--gsp", "_C"};
        assertThat(bench.ok(run).err()).contains("is not counted at all until _J is run again too");
        run[7] = "_J";
        assertThat(bench.ok(run).err())
                .contains("moved from _C to _J since run 1. Its energy is counted twice until _C is run again too");
        bench.ok("release", "3", "--reason", "Checked");
        assertThat(Holdings.shown(bench, "SUPB")).isEqualTo("_C 0.4848, _J 0.4848");
        bench.ok("release", "2", "--reason", "Checked");
        assertThat(Holdings.shown(bench, "SUPB")).isEqualTo("_C 0.0000, _J 0.4848");
        bench.ok("verify");
    }

    @Test
    void aTrialOfAnotherGroupIsRefusedIfASystemHasMovedBetweenThem() {
        SmallMarket.run(bench, "SF", "--trial", "--gsp", "_C");
        change(SmallMarket.THREE, "SUPB", "_C", "_J");
        SmallMarket.run(bench, "SF", "--gsp", "_J");
        assertThat(bench.run("release", "1", "--reason", "Checked").err()).contains("run 2 has since sent");
    }

    @Test
    void aTrialIsRefusedAfterALaterTrialIsReleased() {
        SmallMarket.run(bench, "SF", "--trial");
        SmallMarket.run(bench, "SF", "--trial");
        bench.ok("release", "2", "--reason", "Checked");
        assertThat(bench.run("release", "1", "--reason", "Checked").err()).contains("run 2 has since sent");
    }

    @Test
    void aTrialZeroesWhatWasSentBetweenItsRunAndItsRelease() {
        SmallMarket.run(bench, "R1", "--trial");
        moveEverything();
        SmallMarket.run(bench, "SF");
        bench.ok("release", "1", "--reason", "Checked");
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 10.5360, _J 0.0000");
        bench.ok("verify");
    }

    @Test
    void aSystemExcludedForItsBmUnitIsStillReportedWithItsEnergy() {
        bench.ok("set", "bm-units", "_J", "--reason", "Switched on");
        change(SmallMarket.ONE, "SUPA", "_C", "_J");
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .contains("5.9232 MWh of metered energy is left out of Settlement");
        assertThat(Sent.one(bench, "D0357_ESSP")).contains("22I|48|123.4|6.2");
        assertThat(Sent.one(bench, "D0385_CAPG"))
                .contains("04M|" + SmallMarket.ONE + "|DIST|100|2__JSUPA000")
                .anyMatch(record -> record.startsWith("05M|48|123.4"));
    }

    @Test
    void aDeEnergisedSystemIsReportedToTheSvaaAtZero() {
        change(SmallMarket.ONE, "SUPA", "20260101|E", "20260101|D");
        bench.ok("aggregate", "--date", "2026-06-14", "--code", "SF");
        assertThat(Sent.one(bench, "D0385_CAPG"))
                .filteredOn(record -> record.startsWith("05M"))
                .hasSize(48)
                .allMatch(record -> record.matches("05M\\|\\d+\\|0\\.0+\\|9"));
    }

    @Test
    void noVolumesAreExpectedForThoseOnTheSvaasList() {
        assertThat(bench.receive(Flow.of("D0375001", "G|CAPG")
                                .add("61K|E1|20260615170000|20260615180000", "62K|" + SmallMarket.THREE + "||"))
                        .err())
                .contains("under a reserve instruction");
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .doesNotContain("event");
    }

    @Test
    void aSettingSendsAFileWithNoFiguresInPlaceOfZeros() {
        SmallMarket.run(bench, "SF");
        bench.ok("set", "emptied-file", "empty", "--reason", "The SVAA takes them");
        moveEverything();
        SmallMarket.run(bench, "R1");
        assertThat(bench.sent("D0040_CAPG_20260615_R1_C").stream().map(Bench::body))
                .containsExactly(List.of("ZPD|20260615|R1|A|2|_C|"));
    }
}
