package hhda.request;

import static hhda.testing.SmallMarket.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndingsTest {
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path scratch) {
        bench = SmallMarket.of(scratch);
        bench.receive(SmallMarket.usualData());
    }

    private void allocate(int number, String unit, String from) {
        bench.receive(Flow.of("D0297001", "X|SUPA")
                .add("44C|" + number, "45C|" + number + "|" + ONE + "|" + unit + "|" + from));
    }

    private Bench.Result end(int id, String from) {
        return bench.run("request", "end", Integer.toString(id), "--from", from, "--reason", "Sent in error");
    }

    /** Does a run, and gives the BM Unit that has ONE's 123.4 kWh. */
    private String settledUnit() {
        SmallMarket.run(bench, "SF");
        List<String> files = bench.sent("D0298_SUPA");
        List<String> records = Sent.records(files.get(files.size() - 1));
        return records.subList(0, records.indexOf("ABE|0.1234")).stream()
                .filter(record -> record.startsWith("BMU"))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Test
    void anEndedAllocationGoesToTheBaseUnitAndEarlierRunsKeepIt() {
        allocate(1, "2__CSUPA002", "20260612");
        allocate(2, "2__CSUPA001", "20260613");
        SmallMarket.run(bench, "II");
        bench.ok("set", "bm-units", "_C", "--reason", "Agreed");
        assertThat(settledUnit()).isEqualTo("BMU|2__CSUPA001");
        SmallMarket.run(bench, "R1", "--trial");

        // 48 periods of 123.4 kWh. Run 1 was not by BM Unit, and run 3 was never sent.
        assertThat(end(2, "2026-06-14").err())
                .contains(
                        ONE + " leaves 2__CSUPA001 for the base BM Unit from 14 Jun 2026.",
                        "5.9232 MWh",
                        "1 sent run used it: Run 2,");

        assertThat(settledUnit()).isEqualTo("BMU|2__CSUPA000");
        assertThat(bench.rows("requests", "state", "endedFrom"))
                .containsExactly("accepted null", "accepted 2026-06-14");
        assertThat(ArrangementsTest.stretches(bench, ONE))
                .containsExactly("2__CSUPA002 on 12 Jun 2026", "2__CSUPA001 on 13 Jun 2026");

        assertThat(bench.ok("request", "reinstate", "2", "--reason", "It was right")
                        .err())
                .contains("1 sent run went without it: Run 4,");

        assertThat(settledUnit()).isEqualTo("BMU|2__CSUPA001");
        assertThat(bench.rows("audit", "action", "reason"))
                .contains("request-ended Sent in error", "request-reinstated It was right");
        assertThat(bench.ok("verify").err()).contains("5 runs: all are as they should be");
    }

    @Test
    void anEndedAllocationDoesNotBlockWhatIsAskedForAfterwards() {
        allocate(1, "2__CSUPA001", "20260620");
        end(1, "2026-06-20");

        allocate(2, "2__CSUPA001", "20260612");

        assertThat(ArrangementsTest.stretches(bench, ONE)).containsExactly("2__CSUPA001 from 12 Jun 2026");
    }

    @Test
    void endingAContractChangesOnlyTheDaysThatNoOtherCovers() {
        bench.receive(Flow.of("D0354001", "X|SUPA")
                .add("13I|1", "14I|1|" + ONE + "|20260601||CM1", "14I|2|" + ONE + "|20260520|20260612|CM2"));
        SmallMarket.run(bench, "SF");

        assertThat(end(1, "2026-06-05").err())
                .contains("is no longer reported in D0357 from 13 Jun 2026.", "1 sent run used it");

        SmallMarket.run(bench, "R1");
        assertThat(bench.sent("D0357_ESSP"))
                .filteredOn(flow -> flow.contains("|123.4|"))
                .singleElement()
                .asString()
                .contains("|SF|");
        bench.ok("verify");
    }

    @Test
    void whatCannotBeEndedIsRefused() {
        bench.receive(Flow.of("D0354001", "G|CAPG")
                .add("13I|1", "14I|1|" + ONE + "|20260601|20260630|", "14I|9|" + ONE + "|20260601||"));

        assertThat(end(2, "2026-06-05").err()).contains("is not an accepted allocation or reporting request");
        assertThat(end(1, "2026-07-01").err()).contains("runs from 1 Jun 2026 to 30 Jun 2026");
        assertThat(bench.run("request", "reinstate", "1", "--reason", "Why not").err())
                .contains("has not been ended");
        assertThat(bench.run("request", "end", "1", "--from", "2026-06-05", "--reason", " ")
                        .status())
                .isEqualTo(2);
        assertThat(end(1, "2026-06-05").err()).contains("no longer reported in D0385 from 5 Jun 2026 to 30 Jun 2026");
        assertThat(end(1, "2026-06-06").err()).contains("already ended from 5 Jun 2026");
    }
}
