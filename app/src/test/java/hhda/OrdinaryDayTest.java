package hhda;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A worked Settlement Day, whose figures come from a separate program. */
class OrdinaryDayTest {
    private static final Path CASE = Path.of("src/test/cases/ordinary-day");

    @Test
    void bothD0040BodiesAndTheExceptionsComeOutExactly(@TempDir Path scratch) throws IOException {
        assertWorkedFigures(scratch, CASE.resolve("standing"));
    }

    @Test
    void theyAreTheSameOnThePublishedMddAndLossFactors(@TempDir Path scratch) throws IOException {
        assertWorkedFigures(scratch, RealData.path("data/mdd-377"), RealData.path("data/llf/llflond20260401ptf.zip"));
    }

    private static void assertWorkedFigures(Path scratch, Path... standingData) throws IOException {
        Bench bench = new Bench(scratch);
        bench.clock.set("2026-12-01T09:00:00Z");
        bench.ok("init", "--participant", "CIDA");
        Stream<String> files = Stream.concat(Stream.of(standingData), Stream.of(CASE.resolve("in")))
                .map(path -> path.toAbsolutePath().toString());
        bench.ok(Stream.concat(Stream.of("receive"), files).toArray(String[]::new));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF");

        Path expected = CASE.resolve("expected");
        assertThat(bench.sent("D0040_CAPG").stream().map(Bench::body))
                .containsExactly(
                        Files.readAllLines(expected.resolve("D0040_C.body")),
                        Files.readAllLines(expected.resolve("D0040_J.body")));
        assertThat(bench.ok("exceptions", "1", "--format", "csv").out())
                .isEqualTo(Files.readString(expected.resolve("exceptions.csv")));
    }
}
