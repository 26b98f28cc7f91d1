package hhda.registration.processing;

import static hhda.testing.Nhh.ONE;
import static hhda.testing.Nhh.THREE;
import static hhda.testing.Nhh.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hhda.market.Mpan;
import hhda.registration.problem.RefreshFailure;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Nhh;
import hhda.testing.RealData;
import hhda.testing.Sent;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Refreshes, collectors and failure reports in a non half hourly workspace. */
class NonHalfHourlyLifeTest {
    @TempDir
    Path scratch;

    private Bench holdingThree() {
        Bench bench = Nhh.bench(scratch);
        assertThat(bench.receive(Nhh.instructions(1)
                                .instruction(1, "NH01", ONE, "20260101", Nhh.registration("SUPA"))
                                .instruction(2, "NH01", TWO, "20260101", Nhh.registration("SUPA"))
                                .instruction(3, "NH01", THREE, "20260101", Nhh.registration("SUPA")))
                        .status())
                .isZero();
        return bench;
    }

    /** Good for ONE, bad for TWO, and without THREE, whose appointment runs on. */
    private static Flow refresh(int file, int number) {
        return Nhh.instructions(file)
                .add("ZIN|" + number + "|NH08||R|DIST", "ISD|20260301", "MSH|" + ONE)
                .add(Nhh.registration("SUPA"))
                .add("EST|20260101|20260401|D", "MSH|" + TWO)
                .add(Nhh.registration("SUPA"))
                .add("EST|20260101|20260401|X");
    }

    private static List<String> states(Bench bench) {
        return bench.rows("instructions", "number", "state").stream().skip(3).toList();
    }

    private static List<String> failures(Bench bench, long id) {
        try (Workspace workspace = bench.open()) {
            return workspace.problems().refreshFailures(id).stream()
                    .map(RefreshFailure::mpan)
                    .toList();
        }
    }

    @Test
    void aRefreshWithFailuresIsInvisibleAndHoldsUpItsSourceUntilAccepted() {
        Bench bench = holdingThree();
        List<Map<String, Object>> before = bench.json("relationships");
        assertThat(bench.receive(
                                refresh(2, 4),
                                Nhh.instructions(3).instruction(5, "NH06", ONE, "20260501", "GGP|20260501|_J"))
                        .status())
                .isEqualTo(1);
        assertThat(states(bench)).containsExactly("4 awaiting", "5 unprocessed");
        assertThat(bench.json("relationships")).isEqualTo(before);
        assertThat(bench.json("instructions").get(3))
                .containsEntry("codes", List.of("NIE", "NZA"))
                .extracting("note")
                .asString()
                .startsWith("In the refresh: 2, of which 1 failed. Held but not in it: 1");
        assertThat(bench.run("problem", "reprocess", "P:DIST", "4", "--reason", "r")
                        .status())
                .isEqualTo(2);

        bench.ok("problem", "accept", "P:DIST", "4", "--reason", "Only two");
        bench.ok("process");
        assertThat(states(bench)).containsExactly("4 applied", "5 applied");
        assertThat(bench.rows("relationships", "mpan", "value"))
                .contains(ONE + " D", ONE + " _J")
                .doesNotContain(TWO + " X");
        assertThat(bench.json("relationships", THREE)).hasSize(8);
        assertThat(failures(bench, 4)).containsExactly(TWO, THREE);
    }

    @Test
    void aDiscardedRefreshChangesNothingAndCanBeTriedAgain() {
        Bench bench = holdingThree();
        List<Map<String, Object>> before = bench.json("relationships");
        bench.receive(refresh(2, 4));
        bench.ok("problem", "discard", "P:DIST", "4", "--reason", "Too many");
        assertThat(bench.json("relationships")).isEqualTo(before);
        assertThat(bench.run("problem", "accept", "P:DIST", "4", "--reason", "r")
                        .err())
                .contains("is discarded");

        bench.ok("problem", "reprocess", "P:DIST", "4", "--reason", "Second look");
        bench.run("process");
        assertThat(states(bench)).containsExactly("4 awaiting");
    }

    @Test
    void aRefreshFromTheWrongAgentIsDiscardedOutright() {
        Bench bench = holdingThree();
        bench.receive(Flow.instructions("OTHR", 1)
                .to("B|AGGR")
                .add("ZIN|1|NH08||R|DIST", "ISD|20260301", "MSH|" + Flow.mpan(13, 1)));

        assertThat(bench.rows("instructions", "state", "codes"))
                .last()
                .asString()
                .startsWith("discarded")
                .contains("N0W", "NVZ");
    }

    @ParameterizedTest
    @CsvSource({
        "NH01, 20260301, true",
        "NH01, 20260101, true",
        "NH01, 20260302, false",
        "NH05, 20260301, false",
        "short, 20260301, false"
    })
    void onlyAFullAppointmentInstructionNoLaterThanTheRefreshClearsItsFailure(
            String type, String date, boolean clears) {
        Bench bench = holdingThree();
        bench.receive(refresh(2, 4));
        bench.ok("problem", "accept", "P:DIST", "4", "--reason", "r");
        String[] records = type.equals("NH01")
                ? Nhh.registration("SUPA")
                : new String[] {type.equals("short") ? "DAA|20260101|20260101|" + date : "EST|20260101|20260101|E"};
        assertThat(bench.receive(Nhh.instructions(3).instruction(5, type.replace("short", "NH01"), TWO, date, records))
                        .status())
                .isZero();

        assertThat(failures(bench, 4)).isEqualTo(clears ? List.of(THREE) : List.of(TWO, THREE));
        assertThat(bench.json("instructions").get(3).get("codes"))
                .isEqualTo(clears ? List.of("NZA") : List.of("NIE", "NZA"));
    }

    @Test
    void aLaterRefreshClearsAndSupersedesOnlyWhereItSucceeds() {
        Bench bench = holdingThree();
        bench.receive(
                Nhh.instructions(2)
                        .instruction(4, "NH06", ONE, "20260401", "GGP|20260401|_Z")
                        .instruction(5, "NH06", TWO, "20260401", "GGP|20260401|_Z"),
                refresh(3, 6));
        bench.ok("problem", "accept", "P:DIST", "6", "--reason", "r");
        assertThat(states(bench)).containsExactly("4 superseded", "5 failed", "6 applied");
        bench.ok(
                "problem",
                "reprocess",
                "P:DIST",
                "5",
                "--reason",
                "The refresh failed for it, so has not overtaken it");

        bench.receive(refresh(4, 7).add("MSH|" + THREE).add(Nhh.registration("SUPA")));
        bench.ok("problem", "accept", "P:DIST", "7", "--reason", "r");
        assertThat(failures(bench, 6)).containsExactly(TWO);
        assertThat(failures(bench, 7)).containsExactly(TWO);
    }

    @Test
    void refreshFailuresAreReportedOnceEachUnderTheDistributor() {
        Bench bench = holdingThree();
        bench.receive(refresh(2, 4));
        bench.ok("problem", "accept", "P:DIST", "4", "--reason", "r");
        bench.ok("problem", "resend", "P:DIST", "4", "--mpan", "12 " + TWO.substring(2), "--reason", "r");
        bench.ok("failure-reports");
        assertThat(Sent.one(bench, "D0023"))
                .containsExactly("MSH|DIST|20260301", "INH|4", "INR|NIE|" + TWO + " Not a valid energisation status");

        bench.ok("problem", "resend", "P:DIST", "4", "--reason", "r");
        bench.ok("failure-reports");
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023"))
                .hasSize(2)
                .last()
                .asString()
                .contains("NZA|" + THREE)
                .doesNotContain(TWO);
    }

    private static String[] badView() {
        return Nhh.view("NONE");
    }

    @Test
    void eachCollectorHasItsOwnViewSequenceAndFailures() {
        Bench bench = holdingThree();
        bench.receive(
                Nhh.fromCollector("COLA", 1)
                        .instruction(1, "NH09", ONE, "20260101", Nhh.view("SUPA"))
                        .instruction(2, "NH09", TWO, "20260101", badView()),
                Nhh.fromCollector("COLB", 1)
                        .instruction(1, "NH09", ONE, "20260101", Nhh.view("SUPB"))
                        .instruction(2, "NH09", TWO, "20260101", Nhh.view("SUPA")),
                Nhh.fromCollector("COLB", 3).instruction(9, "NH09", ONE, "20260101"),
                Nhh.instructions(2).instruction(4, "NH01", TWO, "20260101", Nhh.registration("SUPB")));

        assertThat(bench.rows("collector-views " + ONE, "collector", "type", "value", "serviceSays"))
                .hasSize(14)
                .contains("COLA SUP SUPA null", "COLB SUP SUPB SUPA", "COLA EAC 00001=3100.5 null");
        assertThat(bench.json("relationships", ONE)).hasSize(8);
        assertThat(bench.rows("files", "source", "sequence", "area")).contains("D:COLB 3 receipt");
        assertThat(bench.rows("instructions", "source", "number", "state"))
                .as("neither another collector nor the agent supersedes it")
                .contains("D:COLA 2 failed");
        bench.ok("problem", "resend", "D:COLA", "2", "--reason", "r");
        bench.ok("failure-reports");
        assertThat(bench.sent("D0023_COLA"))
                .singleElement()
                .asString()
                .contains("|B|AGGR|D|COLA|", "MSH|" + TWO + "|20260101|\nINH|2|\nINR|NIR|");
    }

    @ParameterizedTest
    @CsvSource({"20260101, superseded", "20260401, failed"})
    void aCollectorsLaterInstructionSupersedesOrElseForbidsReprocessing(String date, String state) {
        Bench bench = holdingThree();
        bench.receive(Nhh.fromCollector("COLA", 1).instruction(1, "NH09", ONE, "20260101", badView()));
        bench.ok("problem", "reprocess", "D:COLA", "1", "--reason", "Nothing has overtaken it");
        bench.run("process");
        bench.receive(Nhh.fromCollector("COLA", 2).instruction(2, "NH09", ONE, date));

        assertThat(states(bench)).containsExactly("1 " + state, "2 applied");
        assertThat(bench.run("problem", "reprocess", "D:COLA", "1", "--reason", "r")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void withdrawingAllConsumptionEmptiesACollectorsView() {
        Bench bench = holdingThree();
        bench.receive(Nhh.fromCollector("COLA", 1)
                .instruction(1, "NH09", ONE, "20260101", Nhh.view("SUPA"))
                .instruction(2, "NH09", ONE, "20260101", "REG|20260101|SUPA"));

        assertThat(states(bench)).containsExactly("1 applied", "2 applied");
        assertThat(bench.json("collector-views", ONE)).isEmpty();
    }

    @Test
    void thereIsNoAggregationAndNeitherMarketTakesTheOthersData() throws IOException {
        Bench bench = holdingThree();
        assertThat(bench.run("aggregate", "--date", "2026-06-15", "--code", "SF")
                        .status())
                .isEqualTo(2);
        assertThat(bench.receive(Flow.of("D0036001", "C|HHDC")
                                .to("B|AGGR")
                                .day(ONE, "AI", "SUPA", "20260615", 48, "A|1.0"))
                        .status())
                .isEqualTo(1);

        Bench halfHourly = Bench.withMdd(Files.createDirectory(scratch.resolve("hh")));
        assertThat(halfHourly
                        .receive(Nhh.fromCollector("COLA", 1).instruction(1, "NH09", ONE, "20260101"))
                        .status())
                .isEqualTo(1);
        assertThat(halfHourly.json("sources")).isEmpty();
    }

    @Test
    void realMddGivesProfileClassesAndSscs() {
        Bench bench = new Bench(scratch);
        bench.ok("init", "--participant", "CIDA", "--market", "nhh");
        bench.ok("receive", RealData.path("data/mdd-377").toString());
        bench.receive(Flow.of("D0019001", "D|CIDB")
                .to("B|CIDA")
                .add("ZPI|1")
                .instruction(1, "NH09", ONE, "20260101", Nhh.view("ALAB"))
                .instruction(
                        2,
                        "NH09",
                        TWO,
                        "20260101",
                        Stream.of(Nhh.view("ALAB"))
                                .map(record -> record.replace("|1|0393", "|2|0151"))
                                .toArray(String[]::new)));

        assertThat(bench.rows("instructions", "state", "codes"))
                .containsExactly("applied []", "failed [NTX, NTY, NUX, NUY]");
    }

    @Test
    void twoAwaitingRefreshesAreAcceptedInTheirOrder() {
        Bench bench = holdingThree();
        bench.receive(refresh(2, 4));
        bench.ok("problem", "discard", "P:DIST", "4", "--reason", "r");
        bench.receive(refresh(3, 5));
        bench.ok("problem", "reprocess", "P:DIST", "4", "--reason", "r");
        bench.run("process");
        assertThat(states(bench)).containsExactly("4 awaiting", "5 awaiting");

        assertThat(bench.run("problem", "accept", "P:DIST", "5", "--reason", "r")
                        .err())
                .contains("Instruction 4", "first");
        bench.ok("problem", "accept", "P:DIST", "4", "--reason", "r");
        bench.ok("problem", "accept", "P:DIST", "5", "--reason", "r");
        try (Workspace workspace = bench.open()) {
            assertThat(workspace
                            .portfolio()
                            .chronicle(Mpan.parse(ONE))
                            .events()
                            .get(1)
                            .turns())
                    .extracting(turn -> turn.state().name())
                    .as("the mark for reprocessing is no second discard")
                    .containsExactly("UNPROCESSED", "AWAITING", "DISCARDED", "AWAITING", "APPLIED");
        }
    }

    @Test
    void aMeteringSystemThatIsTwiceInARefreshGetsNeitherCopy() {
        Bench bench = holdingThree();
        String four = Flow.mpan(12, 4);
        bench.receive(refresh(2, 4)
                .add("MSH|" + four)
                .add(Nhh.registration("SUPA"))
                .add("MSH|" + four)
                .add(Nhh.registration("SUPB")));
        bench.ok("problem", "accept", "P:DIST", "4", "--reason", "r");

        assertThat(failures(bench, 4)).containsExactly(TWO, THREE, four);
        assertThat(bench.rows("relationships", "mpan")).doesNotContain(four);
    }

    @Test
    void aRefreshIsReportedOnlyOnceAllItsOpenFailuresAre() throws IOException {
        Bench bench = holdingThree();
        bench.receive(refresh(2, 4));
        bench.ok("problem", "accept", "P:DIST", "4", "--reason", "r");
        bench.ok("problem", "resend", "P:DIST", "4", "--mpan", TWO, "--reason", "r");
        assertThat(logged(bench).get("resend").asBoolean()).isTrue();
        assertThat(logged(bench).get("reasons").asText()).contains(TWO + ": ", THREE + ": ");
        assertThat(logged(bench).get("refresh").asText()).startsWith("In the refresh: 2, of which 1 failed.");

        bench.ok("failure-reports");
        assertThat(logged(bench).get("requested").isNull()).isTrue();
        bench.receive(Nhh.instructions(3).instruction(5, "NH01", THREE, "20260101", Nhh.registration("SUPA")));
        assertThat(logged(bench).get("requested").isNull()).isFalse();
    }

    private JsonNode logged(Bench bench) throws IOException {
        Path file = Files.createTempDirectory(scratch, "log").resolve("log.json");
        bench.ok("report", "problem-log", "--out", file.toString());
        return new ObjectMapper().readTree(file.toFile()).findParent("reasons");
    }

    @Test
    void aRefreshClearsAnEarlierOnesStrangerAndCountsWhatOnlyACollectorHolds() {
        Bench bench = Nhh.bench(scratch);
        bench.receive(Nhh.instructions(1)
                .add("ZIN|1|NH08||R|DIST", "ISD|20260101", "MSH|" + Flow.mpan(13, 1))
                .add(Nhh.registration("SUPA")));
        bench.ok("problem", "accept", "P:DIST", "1", "--reason", "r");
        assertThat(failures(bench, 1)).containsExactly(Flow.mpan(13, 1));
        bench.receive(Nhh.fromCollector("COLA", 1).instruction(1, "NH09", TWO, "20260101", Nhh.view("SUPA")));
        bench.receive(Nhh.instructions(2)
                .add("ZIN|2|NH08||R|DIST", "ISD|20260101", "MSH|" + ONE)
                .add(Nhh.registration("SUPA")));

        assertThat(failures(bench, 1)).isEmpty();
        assertThat(bench.rows("instructions", "source", "note"))
                .anyMatch(row -> row.startsWith("P:DIST In the refresh: 1, of which 0 failed. Held but not in it: 1."));
        assertThat(bench.json("collector-views", TWO)).hasSize(7);
    }

    @Test
    void aReasonWithNoCodeOfItsOwnIsKeptBesideOneAboutAnotherEac() {
        Bench bench = holdingThree();
        String[] details = Stream.of(Nhh.view("SUPA")).skip(4).toArray(String[]::new);
        bench.receive(Nhh.fromCollector("COLA", 1)
                .instruction(
                        1, "NH09", ONE, "20260101", "EAH|20260101", "EAD|00001|1.0", "EAH|20260301", "EAD|00001|2.0")
                .add(details)
                .instruction(
                        2, "NH09", ONE, "20260601", "EAH|20260101", "EAD|00001|1.0", "EAH|20260701", "EAD|00043|3.0")
                .add(details));

        assertThat(bench.rows("instructions", "codes")).last().isEqualTo("[N0I, NTY, NUY]");
    }
}
