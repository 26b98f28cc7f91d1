package hhda.aggregation.settle;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A header time that cannot be believed, in each flow that is ordered by its header. Files are delivered on 22 June at 09:00. */
class HeaderTimesTest {
    private static final String FAR_AHEAD = "20620616060000";

    private Bench bench;

    @BeforeEach
    void openMarket(@TempDir Path scratch) {
        bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
    }

    private static Flow data(String created, String kwh) {
        return SmallMarket.data().created(created).day(SmallMarket.ONE, "AI", "SUPA", SmallMarket.DAY, 48, "A|" + kwh);
    }

    private List<String> settled(String key, Flow... flows) {
        Stream.of(flows).forEach(bench::receive);
        SmallMarket.run(bench, "SF");
        return bench.rows("explain " + bench.json("runs").size() + " --class 1 --period 1", key);
    }

    @ParameterizedTest
    @CsvSource({"20260623085900, 9.0", "20260623090100, 2.0"})
    void aHeaderIsBelievedUpToADayAfterDelivery(String created, String wins) {
        assertThat(settled("kwh", data(created, "9.0"), data("20260620060000", "2.0")))
                .containsExactly(wins);
    }

    @Test
    void suchAFileStillReplacesWhatCameBeforeItAndIsNotReplacedByAnOlderOne() {
        assertThat(settled("kwh", data("20260618060000", "1.0"), data(FAR_AHEAD, "9.0"), data("20260617060000", "3.0")))
                .containsExactly("9.0");
        assertThat(bench.rows("findings 7", "message"))
                .singleElement()
                .asString()
                .contains("not believed");
    }

    @Test
    void ofTwoSuchFilesTheLaterToArriveWins() {
        assertThat(settled("kwh", data("20990616060000", "9.0"), data(FAR_AHEAD, "8.0")))
                .containsExactly("8.0");
    }

    @Test
    void aD0380TakesItsTimeFromTheSendersD0036s() {
        Flow precise = Flow.of("D0380001", "C|COLA")
                .created(FAR_AHEAD)
                .add("101|" + SmallMarket.ONE + "|AI|SUPA", "102|" + SmallMarket.DAY);
        IntStream.range(0, 48).forEach(period -> precise.add("65L|A|9.001"));
        assertThat(settled("kwh", data("20260618060000", "1.0"), precise)).containsExactly("9.001");
        assertThat(settled("kwh", data("20260619060000", "2.0"))).containsExactly("2.0");
    }

    @Test
    void lossFactorsAreCorrectedInTheSameWay() {
        assertThat(settled("factor", data("20260618060000", "1.0"), SmallMarket.factors("1.900", FAR_AHEAD)))
                .containsExactly("1.900");
        assertThat(settled("factor", SmallMarket.factors("1.100", "20260620060000")))
                .containsExactly("1.100");
        bench.ok("verify");
    }

    @Test
    void soAreDisconnectionVolumes() {
        settled(
                "kwh",
                SmallMarket.volumes("900.0").created(FAR_AHEAD),
                SmallMarket.volumes("2.0").created("20260620060000"));
        assertThat(Sent.one(bench, "D0376_CAPG")).contains("70K|0.0020").doesNotContain("70K|0.9000");
    }
}
