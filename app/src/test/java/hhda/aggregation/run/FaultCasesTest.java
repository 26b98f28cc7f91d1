package hhda.aggregation.run;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Holdings;
import hhda.testing.Sent;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small inputs on which edition 1 sent the wrong figures, each with its right result. */
class FaultCasesTest {
    @TempDir
    Path scratch;

    private FaultCase loaded(String name, int... steps) {
        FaultCase story = new FaultCase(scratch, name);
        IntStream.of(steps)
                .forEach(step -> assertThat(story.receive(step).status()).isZero());
        return story;
    }

    @Test
    void aHeaderDated2062DoesNotBeatItsCorrection() {
        FaultCase story = loaded("future-header", 1, 2);
        story.run();
        assertThat(Holdings.shown(story.bench, "CAPG")).isEqualTo("_C 4.8000");
    }

    @Test
    void aTrialIsNotReleasedOverALaterRun() {
        FaultCase story = loaded("stale-trial", 1);
        story.run("--trial");
        story.receive(2);
        story.run();
        Bench.Result refused = story.bench.run("release", "1", "--reason", "Checked");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("run 2 has since sent SF for 1 Dec 2026");
        assertThat(Holdings.shown(story.bench, "CAPG")).isEqualTo("_C 48.0000");
    }

    @Test
    void aGroupThatIsEmptiedIsSentAtZero() {
        FaultCase story = loaded("emptied-group", 1);
        story.run();
        story.receive(2);
        assertThat(story.run().err()).contains("Run 1 sent CAPG a D0040 for _C");
        assertThat(Holdings.shown(story.bench, "CAPG")).isEqualTo("_C 0.0000, _J 4.8000");
        assertThat(Holdings.shown(story.bench, "SUPA")).isEqualTo("_C 0.0000, _J 4.8000");
        story.bench.ok("verify");
    }

    @Test
    void energyOnAnEndedClassIsSettledWithAWarning() {
        FaultCase story = loaded("ended-class", 1, 2);
        assertThat(story.run().err())
                .contains(
                        "Loss factor class LOND/200 is not in force on this day, so its definition from 1 Apr 2018 to 30 Nov 2026 is used for 1 Metering System.");
        assertThat(Holdings.shown(story.bench, "CAPG")).isEqualTo("_C 9.6000");
    }

    @Test
    void anAllocationStaysBehindInItsGspGroup() {
        FaultCase story = new FaultCase(scratch, "allocation-left-behind");
        story.bench.ok("set", "bm-units", "_C,_J", "--reason", "Switched on");
        story.receive(1);
        story.receive(2);
        assertThat(story.bench
                        .ok("aggregate", "--date", "2040-06-15", "--code", "SF")
                        .err())
                .contains("0 excluded");
        assertThat(Sent.one(story.bench, "D0298_CAPG"))
                .startsWith("ZPD|20400615|SF|A|1|_J", "SUP|SUPA", "BMU|2__JSUPA000");
    }

    @Test
    void theCapacityMarketGetsEveryNotifiedSystem() {
        FaultCase story = loaded("capacity-market", 1);
        story.run();
        assertThat(Sent.firstPeriods(Sent.one(story.bench, "D0357_ESSP"), "22I"))
                .containsExactly(
                        "19I|20261201|SF|A|1|_C",
                        "20I|SUPA",
                        "21I|1299000000015|AI|A",
                        "22I|1|100.0|0.0",
                        "21I|1299000000024|AI|A",
                        "22I|1|0.0|0.0");
    }

    @Test
    void volumesOutsideTheirEventGoOutWithAWarningAtLoadingAndInTheRun() {
        FaultCase story = loaded("outside-event", 1);
        String outside =
                "777 kWh in period 3 of 1 Dec 2026, outside event E1, which ran from 1 Dec 2026 19:00 to 1 Dec 2026 19:30";
        assertThat(story.bench.rows("findings 4", "severity", "message"))
                .containsExactly("warning 1299000000015 has " + outside);
        assertThat(story.run().err()).contains(outside);
        assertThat(Sent.one(story.bench, "D0376_CAPG")).containsSequence("69K|3|1", "70K|0.7770");
    }
}
