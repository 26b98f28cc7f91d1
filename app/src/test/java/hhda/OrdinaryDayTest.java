package hhda;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A worked Settlement Day, whose figures come from a separate program, on real MDD and real London loss factors. */
class OrdinaryDayTest {
    @Test
    void bothD0040BodiesAndTheExceptionsComeOutExactly(@TempDir Path scratch) throws IOException {
        Path expected = RealData.path("cases/ordinary-day/expected");
        Bench bench = new Bench(scratch);
        bench.clock.set("2026-12-01T09:00:00Z");
        bench.ok("init", "--participant", "CIDA");
        bench.ok(
                "receive",
                RealData.path("data/mdd-377").toString(),
                RealData.path("data/llf/llflond20260401ptf.zip").toString(),
                RealData.path("cases/ordinary-day/in").toString());
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF");

        assertThat(bench.sent("D0040_CAPG").stream().map(Bench::body))
                .containsExactly(
                        Files.readAllLines(expected.resolve("D0040_C.body")),
                        Files.readAllLines(expected.resolve("D0040_J.body")));
        assertThat(bench.ok("exceptions", "1", "--format", "csv").out())
                .isEqualTo(Files.readString(expected.resolve("exceptions.csv")));
    }
}
