package hhda.training;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Progress;
import hhda.store.Disk;
import hhda.testing.Bench;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    private static final Path SAMPLE = Path.of("..", "sample-data", "portfolio");

    @TempDir
    Path scratch;

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Disk.list(folder)) {
            contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        return contents;
    }

    private Map<String, String> written(Portfolio portfolio, boolean mishaps) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "portfolio");
        Demo.write(portfolio, folder, mishaps, Progress.NONE);
        return contents(folder);
    }

    @Test
    void theDemoShowsEveryCheckAndLeavesProblemsToClear() {
        Bench bench = new Bench(scratch);
        assertThat(bench.ok("demo").err()).contains("--date 2026-06-30");
        bench.ok("aggregate", "--date", "2026-06-30", "--code", "SF");
        assertThat(bench.rows("exceptions 1", "check"))
                .containsOnly(
                        "not-expected", "wrong-collector", "missing", "de-energised", "wrong-supplier", "direction");
        assertThat(bench.rows("files", "area")).containsOnly("valid", "receipt", "error");
        assertThat(bench.rows("instructions", "state")).containsOnly("applied", "failed");
        assertThat(bench.sent("D0040_CAPG")).hasSize(4).allMatch(file -> file.contains("|TR01|"));
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.runs().get(1).account().appointed()).isBetween(1950, 2000);
        }
    }

    @Test
    void theSeedAloneDecidesTheBytes() throws IOException {
        LongFunction<Portfolio> seeded = seed -> new Portfolio(seed, 60, LocalDate.of(2026, 10, 26), 3, "TR01");
        assertThat(written(seeded.apply(1), true))
                .isEqualTo(written(seeded.apply(1), true))
                .isNotEqualTo(written(seeded.apply(2), true));
    }

    @Test
    void theSampleDataIsWhatTheGeneratorWrites() throws IOException {
        assertThat(contents(SAMPLE)).isEqualTo(written(Portfolio.sample(), false));
    }

    @Test
    void theSampleDataLoadsAndAggregates() {
        Bench bench = new Bench(scratch);
        bench.ok("init", "--participant", "ZHDA");
        assertThat(bench.run("receive", SAMPLE.toString()).err()).contains("5 instructions failed");
        assertThat(bench.rows("files", "area")).containsOnly("valid");
        // Of the forty, one left us before the day, and one has a class that MDD has ended.
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .contains("39 Metering Systems:", "1 excluded");
        assertThat(bench.sent("D0040_CAPG")).hasSize(4);
    }
}
