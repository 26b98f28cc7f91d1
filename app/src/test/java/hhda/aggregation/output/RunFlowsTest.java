package hhda.aggregation.output;

import static hhda.testing.SmallMarket.DAY;
import static hhda.testing.SmallMarket.ONE;
import static hhda.testing.SmallMarket.THREE;
import static hhda.testing.SmallMarket.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Figures worked by hand, for a factor of 1.050. ONE: 123.4 kWh, loss 6.17. TWO: the default, 86 kWh, loss 4.3.
 * THREE: 10.1 kWh, loss 0.505.
 */
class RunFlowsTest {
    @TempDir
    Path scratch;

    private Bench allocated(String unit) {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(
                Flow.of("D0297001", "X|SUPA").add("44C|1", "45C|1|" + ONE + "|" + unit + "|20260612"),
                SmallMarket.usualData());
        bench.ok("set", "bm-units", "_C", "--reason", "Agreed with Suppliers");
        return bench;
    }

    @Test
    void d0298TakesThePlaceOfD0040WithTheBaseUnitWhereNothingIsAllocated() {
        Bench bench = allocated("2__CSUPA001");
        SmallMarket.run(bench, "SF");

        assertThat(Sent.firstPeriods(Sent.one(bench, "D0298_CAPG"), "SET"))
                .containsExactly(
                        "ZPD|20260615|SF|A|1|_C",
                        "SUP|SUPA",
                        "BMU|2__CSUPA000",
                        "CCC|9",
                        "SET|1|1",
                        "ABE|0.0860",
                        "CCC|12",
                        "SET|1|1",
                        "ABL|0.0043",
                        "BMU|2__CSUPA001",
                        "CCC|1",
                        "SET|1|1",
                        "ABE|0.1234",
                        "CCC|4",
                        "SET|1|1",
                        "ABL|0.0062",
                        "SUP|SUPB",
                        "BMU|2__CSUPB000",
                        "CCC|9",
                        "SET|1|1",
                        "ABE|0.0101",
                        "CCC|12",
                        "SET|1|1",
                        "ABL|0.0005");
        assertThat(bench.sent("D0040")).isEmpty();
    }

    @Test
    void aUnitThatHasEndedExcludesItsSystemAndRaisesANotice() {
        Bench bench = allocated("2__CSUPA002");
        SmallMarket.run(bench, "SF");

        assertThat(Sent.one(bench, "D0298_CAPG")).doesNotContain("CCC|1");
        assertThat(bench.sent("P0035"))
                .hasSize(2)
                .allMatch(notice -> notice.contains(ONE + ": BM Unit 2__CSUPA002 is not valid"));
    }

    @Test
    void anAllocationEndsWithItsRegistration() {
        Bench bench = allocated("2__CSUPA001");
        bench.receive(Flow.instructions("DIST", 2)
                .instruction(4, "HH01", ONE, "20260613", "DAA|20260101|20260101|20260613")
                .instruction(
                        5,
                        "HH01",
                        ONE,
                        "20260614",
                        "SUP|20260614|SUPA",
                        "DAA|20260614|20260614|",
                        "DCA|20260614|20260614|COLA",
                        "MCL|20260614|20260614|C",
                        "EST|20260614|20260614|E",
                        "LLF|20260101|DIST|100",
                        "GGP|20260101|_C"));
        SmallMarket.run(bench, "SF");

        assertThat(Sent.one(bench, "D0298_SUPA")).contains("CCC|1").doesNotContain("BMU|2__CSUPA001");
    }

    @Test
    void reportedSystemsCarryWhatWasSettledAndTheSvaasNeverReachASupplier() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(
                Flow.of("D0354001", "X|SUPA")
                        .add("13I|1", "14I|1|" + ONE + "|20260601||", "14I|2|" + TWO + "|20260601||"),
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + THREE + "|20260601||"),
                SmallMarket.usualData());
        SmallMarket.run(bench, "SF");

        assertThat(Sent.firstPeriods(Sent.one(bench, "D0357_ESSP"), "22I"))
                .containsExactly(
                        "19I|20260615|SF|A|1|_C",
                        "20I|SUPA",
                        "21I|" + ONE + "|AI|A",
                        "22I|1|123.4|6.2",
                        "21I|" + TWO + "|AI|E",
                        "22I|1|86.0|4.3");
        assertThat(Sent.one(bench, "D0357_SUPA"))
                .hasSize(100)
                .contains("23I|SUPA", "24I|" + ONE + "|AI|A", "25I|48|123.4|6.2");
        assertThat(Sent.firstPeriods(Sent.one(bench, "D0385_CAPG"), "05M"))
                .containsExactly(
                        "19I|20260615|SF|A|1|_C", "20I|SUPB", "04M|" + THREE + "|DIST|100|2__CSUPB000", "05M|1|10.1|9");
        assertThat(bench.sent(""))
                .filteredOn(file -> file.contains("|X|SUPB|"))
                .isNotEmpty()
                .noneMatch(file -> file.contains(THREE));
    }

    @Test
    void aLaterRequestEndsReporting() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(Flow.of("D0354001", "X|SUPA")
                .add("13I|1", "14I|1|" + ONE + "|20260601||", "14I|2|" + ONE + "|20260601|20260614|"));
        SmallMarket.run(bench, "SF");

        assertThat(bench.sent("D0357")).isEmpty();
    }

    private static Flow cutOff(String collector, String created, String kwh, String... mpans) {
        Flow flow =
                Flow.of("D0375001", "C|" + collector).created(created).add("61K|EVENT1|20260614230000|20260614233000");
        Stream.of(mpans)
                .forEach(mpan -> flow.add("62K|" + mpan + "|AI|", "63K|" + DAY, "64K|" + kwh)
                        .add(Collections.nCopies(47, "64K|0.0").toArray(String[]::new)));
        return flow;
    }

    @Test
    void disconnectionVolumesAreEstimatedLossAdjustedAndSummed() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(
                SmallMarket.usualData(),
                cutOff("COLA", "20260617060000", "50.5", ONE, TWO),
                cutOff("COLA", "20260616060000", "999.0", ONE),
                cutOff("COLB", "20260618060000", "777.0", ONE),
                Flow.of("D0375001", "G|CAPG").add("61K|EVENT1|20260614230000|20260614233000", "62K|" + THREE + "||"));
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .doesNotContain(THREE);
        bench.ok("set", "bm-units", "_C", "--reason", "Agreed");
        bench.ok("set", "disconnection-class", "actual", "--reason", "Advised");
        SmallMarket.run(bench, "R1");

        // 2 x 50.5 kWh is 0.101 MWh, and its loss of 0.00505 rounds away from zero.
        assertThat(Sent.firstPeriods(Sent.one(bench, "D0376_CAPG"), "69K"))
                .containsExactly(
                        "65K|20260615|SF|A|1|_C",
                        "66K|EVENT1|20260614230000|20260614233000",
                        "67K|SUPA",
                        "68K|9",
                        "69K|1|2",
                        "70K|0.1010",
                        "68K|12",
                        "69K|1|2",
                        "71K|0.0051");
        assertThat(Sent.firstPeriods(Sent.one(bench, "D0378_SUPA"), "81K"))
                .containsSequence("78K|SUPA", "79K|2__CSUPA000", "80K|1", "81K|1|2", "82K|0.1010", "80K|4");
        assertThat(Sent.addresses(bench)).doesNotContain("D0376 X:SUPB");
    }

    private Bench anomalous() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(
                SmallMarket.data().day(ONE, "AI", "SUPB", DAY, 48, "A|1.0").day(THREE, "AE", "SUPB", DAY, 48, "A|1.0"),
                Flow.of("D0036001", "C|COLB")
                        .day(TWO, "AI", "SUPA", DAY, 48, "A|1.0")
                        .day(Flow.mpan(12, 9), "AI", "SUPA", DAY, 48, "A|1.0"));
        return bench;
    }

    @Test
    void eachPartyHearsOfTheExceptionsThatConcernIt() {
        Bench bench = anomalous();
        SmallMarket.run(bench, "SF");
        String wrongCollector = "997|" + TWO + "|COLA|SUPA|COLB";
        String wrongSupplier = "00A|" + ONE + "|COLA|SUPA|SUPB";

        assertThat(Sent.one(bench, "D0235_COLA"))
                .isEqualTo(Sent.one(bench, "D0235_SUPA"))
                .containsExactly("605|20260615|SF|1", wrongCollector, "998|" + TWO + "|COLA|SUPA", wrongSupplier);
        assertThat(Sent.one(bench, "D0235_COLB"))
                .containsExactly("605|20260615|SF|1", "996|" + Flow.mpan(12, 9) + "|COLB", wrongCollector);
        assertThat(Sent.one(bench, "D0235_SUPB")).containsExactly("605|20260615|SF|1", wrongSupplier);
        assertThat(Sent.addresses(bench))
                .filteredOn(address -> address.startsWith("NOTICE"))
                .containsExactly("NOTICE C:COLA", "NOTICE X:SUPB");
    }

    @Test
    void anInterimRunGoesOnlyToTheSvaaAndTheProvider() {
        Bench bench = anomalous();
        bench.receive(Flow.of("D0354001", "X|SUPA").add("13I|1", "14I|1|" + ONE + "|20260601||"));
        SmallMarket.run(bench, "II");

        assertThat(bench.rows("sent", "run", "flow", "recipient"))
                .filteredOn(row -> row.startsWith("1 "))
                .containsExactly("1 D0040 G:CAPG", "1 D0357 Z:ESSP");
    }

    @Test
    void aRerunIsTheNextVersionPoolFormatIsASettingAndAnyFileCanBeWrittenAgain() throws IOException {
        Bench bench = SmallMarket.of(scratch);
        SmallMarket.run(bench, "II");
        bench.ok("set", "envelope", "pool", "--reason", "The gateway wants it");
        SmallMarket.run(bench, "II");
        List<String> written = bench.sent("D0040");
        Map<String, Object> first = bench.json("sent").stream()
                .filter(row -> row.get("flow").equals("D0040"))
                .findFirst()
                .orElseThrow();
        Files.delete(bench.folder.resolve("outbox/" + first.get("name")));
        bench.ok("write-again", first.get("id").toString(), "--reason", "The SVAA lost it");

        assertThat(bench.sent("D0040")).isEqualTo(written);
        assertThat(written.get(1)).startsWith("ZHD|").doesNotContain("|\n");
        assertThat(Sent.records(written.get(1))).contains("ZPD|20260615|II|A|2|_C");
        assertThat(bench.rows("sent", "flow", "version", "collected"))
                .filteredOn(row -> row.startsWith("D0040"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("D0040 1 2026-06-10"),
                        row -> assertThat(row).isEqualTo("D0040 2 null"));
    }

    @Test
    void anEventsTimesAreThoseOfTheVolumesUsedAndVolumesThatAreNotOursAreWarnedOf() {
        Bench bench = SmallMarket.of(scratch);
        String stranger = Flow.mpan(12, 9);
        bench.receive(
                SmallMarket.usualData(),
                cutOff("COLA", "20260616060000", "50.5", ONE, stranger),
                Flow.of("D0375001", "C|COLB")
                        .created("20260618060000")
                        .add("61K|EVENT1|20260615010000|20260615020000", "62K|" + ONE + "|AI|", "63K|" + DAY)
                        .add(Collections.nCopies(48, "64K|1.0").toArray(String[]::new)));

        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .contains(stranger + ": It was not settled, so its volumes in event EVENT1 are left out.");
        assertThat(Sent.one(bench, "D0376_CAPG")).contains("66K|EVENT1|20260614230000|20260614233000");
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "R1", "--gsp", "_A")
                        .err())
                .contains(stranger)
                .doesNotContain(ONE);
    }

    @Test
    void aD0298WithOnlyTheByClassSectionStillNamesItsSupplierAndUnit() {
        Bench bench = allocated("2__CSUPA001");
        bench.receive(
                Flow.instructions("DIST", 2).instruction(4, "HH04", THREE, "20260101", "MCL|20260101|20260101|F"));
        bench.ok("set", "by-class-in-sup", "no", "--reason", "Advised");
        SmallMarket.run(bench, "SF");

        assertThat(Sent.one(bench, "D0298_SUPB"))
                .containsSequence("SUP|SUPB", "BMU|2__CSUPB000", "37J|SUPB", "38J|2__CSUPB000");
    }
}
