package hhda.request;

import static hhda.testing.SmallMarket.ONE;
import static hhda.testing.SmallMarket.THREE;
import static hhda.testing.SmallMarket.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import hhda.testing.Today;
import hhda.workspace.today.TodayItem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestsTest {
    @TempDir
    Path scratch;

    private static Flow allocations(int file, String... lines) {
        return Flow.of("D0297001", "X|SUPA")
                .add("44C|" + file)
                .add(Stream.of(lines).map(line -> "45C|" + line).toArray(String[]::new));
    }

    @Test
    void eachAllocationFaultHasItsCodeAndStopsNoOther() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(
                Flow.instructions("DIST", 2).instruction(4, "HH01", TWO, "20260630", "DAA|20260101|20260101|20260630"));
        Bench.Result result = bench.receive(allocations(
                1,
                "1|" + ONE + "|2__CSUPA001|20260612",
                "7|" + ONE + "|2__CSUPA001|20260613",
                "2|1200000000000|2__CSUPA001|20260612",
                "3|" + THREE + "|2__CSUPA001|20260612",
                "4|" + TWO + "|2__CSUPA001|20260701",
                "5|" + TWO + "|2__CSUPA001|20260610",
                "6|" + TWO + "|2__CSUPB000|20260612",
                "7|" + ONE + "|2__CSUPA001|20260620",
                "8|" + ONE + "|2__CSUPA000|20260620"));

        assertThat(result.status()).isZero();
        assertThat(bench.rows("requests", "code"))
                .containsExactly("null", "02", "04", "03", "05", "06", "07", "08", "null");
        assertThat(Sent.one(bench, "D0294_SUPA"))
                .containsExactly(
                        "21C|1", "22C|1|" + ONE + "|2__CSUPA001|20260612", "22C|8|" + ONE + "|2__CSUPA000|20260620");
        assertThat(Sent.one(bench, "D0295_SUPA"))
                .hasSize(8)
                .startsWith("23C|1", "24C|7|" + ONE + "|2__CSUPA001|20260613|02");
    }

    @ParameterizedTest
    @CsvSource({"2026-06-11T21:59:00Z, accepted", "2026-06-11T22:00:01Z, rejected"})
    void gateClosureIsAnHourBeforeBritishMidnight(String delivered, String state) throws IOException {
        Bench bench = SmallMarket.of(scratch);
        bench.ok("set", "inbox-delivery", "modified", "--reason", "The gateway writes each file afresh");
        bench.clock.set("2026-06-13T09:00:00Z");
        Files.setLastModifiedTime(
                Files.writeString(
                        bench.folder.resolve("inbox/a"),
                        allocations(1, "1|" + ONE + "|2__CSUPA001|20260612").text()),
                FileTime.from(Instant.parse(delivered)));
        bench.ok("process");

        assertThat(bench.rows("requests", "state")).containsExactly(state);
    }

    @Test
    void aFileOutOfSequenceUsesNoNumberAndFilesTakenTogetherGoInOrder() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(allocations(2, "1|" + ONE + "|2__CSUPA001|20260612"));
        bench.receive(
                allocations(2, "2|" + TWO + "|2__CSUPA001|20260612"),
                allocations(1, "1|" + ONE + "|2__CSUPA001|20260612"));
        bench.ok("source", "start", "X:SUPA", "--file", "40", "--instruction", "90", "--reason", "Taken on");
        bench.receive(allocations(40, "90|" + TWO + "|2__CSUPA000|20260613"));

        assertThat(bench.rows("requests", "number", "state", "code"))
                .containsExactly("1 rejected 01", "1 accepted null", "2 accepted null", "90 accepted null");
        assertThat(Sent.one(bench, "D0295").get(0)).isEqualTo("23C|2");
    }

    @Test
    void onlyASuppliersConfirmationIsCopiedToTheProvider() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(
                Flow.of("D0354001", "X|SUPA")
                        .add("13I|1", "14I|1|" + ONE + "|20260601||", "14I|2|" + THREE + "|20260601||"),
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + THREE + "|20260601|20260630|"));

        assertThat(Sent.one(bench, "D0355_ESSP"))
                .isEqualTo(Sent.one(bench, "D0355_SUPA"))
                .containsExactly("15I|1", "16I|1|" + ONE + "|20260601|");
        assertThat(Sent.one(bench, "D0355_CAPG")).containsExactly("15I|1", "16I|1|" + THREE + "|20260601|20260630");
        assertThat(Sent.one(bench, "D0356_SUPA")).containsExactly("17I|1", "18I|2|" + THREE + "|20260601||03");
        assertThat(Sent.addresses(bench)).doesNotContain("D0355 X:SUPB");
    }

    @Test
    void historyRunsToTheDayBeforeReportingBeganAndLeavesOutDefaultedDays() {
        Bench bench = SmallMarket.of(scratch);
        Flow data = SmallMarket.data();
        Map.of("20260601", 48, "20260602", 48, "20260603", 40, "20260604", 48, "20260605", 48)
                .forEach((day, periods) -> data.day(ONE, "AI", "SUPA", day, periods, "A|" + day.charAt(7) + ".5"));
        bench.receive(
                Flow.of("D0391001", "G|CAPG").add("733|1", "81M|1|" + ONE + "|20260602", "81M|2|" + TWO + "|20260602"),
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + ONE + "|20260605||"),
                data);

        assertThat(Sent.firstPeriods(Sent.one(bench, "D0393_CAPG"), "85M"))
                .containsExactly("733|1", "83M|1|" + ONE, "84M|20260602", "85M|1|2.500", "84M|20260604", "85M|1|4.500");
        assertThat(Sent.one(bench, "D0392_CAPG"))
                .containsExactly("733|1", "82M|2|" + TWO + "|No accepted D0354 of the SVAA's starts after 2 Jun 2026.");
    }

    @Test
    void appointmentsWaitForAnAnalystAndAreComparedWithWhatIsRegistered() {
        Bench bench = SmallMarket.of(scratch);
        String never = Flow.mpan(12, 9);
        Flow offers = Flow.of("D0153001", "X|SUPA");
        Stream.of(ONE, never, TWO, "1200000000000")
                .forEach(mpan -> offers.add("312|" + mpan + "|20260101|20260101|REF1|", "313|AGG|STD"));
        bench.receive(offers);
        assertThat(bench.rows("requests", "state")).containsExactly("pending", "pending", "pending", "rejected");

        bench.ok("request", "accept", "1", "2", "--reason", "Contract signed");
        bench.ok("request", "reject", "3", "--code", "c", "--reason", "No contract");
        assertThat(bench.run("request", "accept", "3", "--reason", "Second thoughts")
                        .status())
                .isEqualTo(2);
        bench.receive(Flow.of("D0151001", "X|SUPA")
                .add("297|" + ONE + "|20260101|CA|", "300|20260630", "297|" + TWO + "|20260101|CA|", "299|20260630"));

        assertThat(Sent.one(bench, "D0011_SUPA"))
                .hasSize(6)
                .startsWith("034|" + ONE + "|REF1|20260101", "037|20260101", "038|AGG|STD");
        assertThat(bench.sent("D0261").stream().flatMap(flow -> Sent.records(flow).stream()))
                .containsExactlyInAnyOrder("761|1200000000000|REF1|20260101|Z", "761|" + TWO + "|REF1|20260101|C");
        assertThat(bench.rows("requests", "state")).endsWith("recorded", "rejected");
        assertThat(bench.rows("disagreements", "nature", "mpan", "date"))
                .containsExactly(
                        "never-agreed " + TWO + " 2026-01-01",
                        "never-agreed " + THREE + " 2026-01-01",
                        "never-registered " + never + " 2026-01-01",
                        "still-open " + ONE + " 2026-06-30");

        bench.receive(
                Flow.instructions("DIST", 2).instruction(4, "HH01", ONE, "20260630", "DAA|20260101|20260101|20260630"));
        assertThat(bench.rows("disagreements", "nature")).doesNotContain("still-open");
    }

    /** Gate Closure is at 22:00 UTC on 11 June, and the file is processed at 09:00 on the 13th. */
    @ParameterizedTest
    @CsvSource({
        "20260611215900, accepted",
        "20260611220001, rejected",
        "20260614085900, rejected",
        "20260614090100, accepted"
    })
    void aFileWithAnOldTimeIsNoEarlierThanItsHeaderUnlessThatCannotBeBelieved(String created, String state)
            throws IOException {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-13T09:00:00Z");
        Path file = Files.writeString(
                bench.folder.resolve("inbox/a"),
                allocations(1, "1|" + ONE + "|2__CSUPA001|20260612")
                        .created(created)
                        .text());
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2026-06-10T10:00:00Z")));

        bench.ok("process");

        assertThat(bench.rows("requests", "state")).containsExactly(state);
    }

    @Test
    void aHistoryThatLacksArchivedDaysSaysSoAndIsSentWholeOnceTheyAreBack() {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(SmallMarket.usualData().day(ONE, "AI", "SUPA", "20260616", 48, "A|2.0"));
        SmallMarket.run(bench, "RF");
        bench.clock.set("2028-10-17T09:00:00Z");
        String archive = scratch.resolve("june.zip").toString();
        bench.ok("archive", archive, "--from", "2026-06-01", "--to", "2026-06-15", "--reason", "Old");

        Bench.Result result = bench.receive(
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + ONE + "|20260620||"),
                Flow.of("D0391001", "G|CAPG").add("733|1", "81M|1|" + ONE + "|20260610", "81M|2|" + ONE + "|20260616"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("lacks the data from 10 Jun 2026 to 15 Jun 2026", "june.zip");
        assertThat(bench.sent("NOTICE_CAPG"))
                .singleElement()
                .asString()
                .contains(ONE, "from 10 Jun 2026 to 15 Jun 2026 is archived");
        assertThat(Today.lines(bench, TodayItem.Topic.REQUEST)).hasSize(1);
        assertThat(bench.run("request", "send-history", "2", "--reason", "Too soon")
                        .status())
                .isEqualTo(2);

        bench.ok("bring-back", archive, "--reason", "For the SVAA");
        bench.ok("request", "end", "1", "--from", "2026-06-20", "--reason", "It does not change the days asked for");
        bench.ok("request", "send-history", "2", "--reason", "Whole now");

        assertThat(bench.sent("D0393_CAPG_request2").stream().map(flow -> Sent.firstPeriods(Sent.records(flow), "85M")))
                .containsExactly(
                        List.of("733|1", "83M|1|" + ONE, "84M|20260616", "85M|1|2.000"),
                        List.of(
                                "733|1",
                                "83M|1|" + ONE,
                                "84M|20260615",
                                "85M|1|123.400",
                                "84M|20260616",
                                "85M|1|2.000"));
        assertThat(Today.lines(bench, TodayItem.Topic.REQUEST)).isEmpty();
        bench.ok("verify");
    }
}
