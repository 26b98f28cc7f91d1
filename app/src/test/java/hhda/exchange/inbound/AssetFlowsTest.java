package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sample;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetFlowsTest {
    @Test
    void aFlowThatCameByMistakeIsNamedAndExplained(@TempDir Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        Map.of(
                        "D0390",
                        "Asset Metering System Half Hourly Metered Data, which goes from HHDC to AMVLP, SVAA or Supplier. It is not for an aggregator",
                        "D0019",
                        "It is for the other kind of aggregator",
                        "D0235",
                        "An aggregator sends it and never receives it")
                .forEach((flow, explanation) -> {
                    Bench.Result result = bench.receive(
                            Sample.of(flow).between("C|COLA", "A|AGGR").file());
                    assertThat(result.status()).isEqualTo(1);
                    assertThat(bench.rows(
                                    "findings " + bench.rows("files", "id").size(), "message"))
                            .singleElement()
                            .asString()
                            .contains("This is a " + flow, explanation);
                });
    }

    @Test
    void anAmsidIsNeverTakenOnOrGivenData(@TempDir Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        String reason = "it is an AMSID, which is never settled as a Metering System";
        bench.receive(Flow.instructions("DIST", 1).appoint(1, Sample.AMSID, "SUPA"));
        bench.receive(Sample.of("D0036").with("%M", "%A").file());
        assertThat(bench.rows("instructions", "state", "codes")).containsExactly("failed [H23]");
        assertThat(bench.ok("instructions", "--format", "json").out()).contains(reason);
        assertThat(bench.rows("relationships", "mpan")).isEmpty();
        assertThat(bench.rows("findings 4", "severity", "message"))
                .singleElement()
                .asString()
                .startsWith("failure")
                .contains(reason);
    }
}
