package hhda.training;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Progress;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Sent;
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
        for (Path file : DiskFiles.list(folder)) {
            contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        return contents;
    }

    private Map<String, String> written(DemoPortfolio portfolio, boolean mishaps) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "portfolio");
        DemoWorkspace.write(portfolio, folder, mishaps, Progress.NONE);
        return contents(folder);
    }

    @Test
    void theDemoShowsEveryCheckAndLeavesProblemsToClear() {
        Bench bench = new Bench(scratch);
        assertThat(bench.ok("demo").err()).contains("--date 2026-06-30");
        assertThat(bench.rows("sent", "flow"))
                .as("each flow that an HHDA sends")
                .contains(
                        "D0011", "D0023", "D0040", "D0235", "D0261", "D0294", "D0295", "D0298", "D0355", "D0356",
                        "D0357", "D0376", "D0378", "D0385", "D0392", "D0393");
        assertThat(bench.sent("D0"))
                .allSatisfy(flow -> assertThat(Sent.records(flow)).isNotEmpty())
                .allMatch(flow -> flow.contains("|TR01|"));
        assertThat(bench.rows("exceptions 1", "check"))
                .containsOnly(
                        "not-expected", "wrong-collector", "missing", "de-energised", "wrong-supplier", "direction");
        assertThat(bench.rows("files", "area")).containsOnly("valid", "receipt", "error");
        assertThat(bench.rows("instructions", "state")).containsOnly("applied", "failed");

        try (Workspace workspace = bench.open()) {
            assertThat(workspace.runs().get(1).counts().appointed()).isBetween(1950, 2000);
        }
    }

    @Test
    void theSeedAloneDecidesTheBytes() throws IOException {
        LongFunction<DemoPortfolio> seeded = seed -> new DemoPortfolio(seed, 60, LocalDate.of(2026, 10, 26), 3, "TR01");
        assertThat(written(seeded.apply(1), true))
                .isEqualTo(written(seeded.apply(1), true))
                .isNotEqualTo(written(seeded.apply(2), true));
    }

    @Test
    void theSampleDataIsWhatTheGeneratorWrites() throws IOException {
        Path fresh = Path.of("target", "sample-data");
        DiskFiles.deleteTree(Files.createDirectories(fresh));
        DemoWorkspace.write(
                new DemoPortfolio(503, 40, LocalDate.of(2026, 6, 15), 2, "OPER"),
                Files.createDirectories(fresh),
                false,
                Progress.NONE);
        assertThat(contents(SAMPLE).equals(contents(fresh)))
                .as("If the generator has changed, copy app/target/sample-data to sample-data/portfolio")
                .isTrue();
    }

    @Test
    void theSampleDataLoadsAndAggregates() {
        Bench bench = new Bench(scratch);
        bench.ok("init", "--participant", "ZHDA");
        assertThat(bench.run("receive", SAMPLE.toString()).err()).contains("5 instructions failed");
        assertThat(bench.rows("files", "area")).containsOnly("valid");
        // Of the forty, one left us before the day. The one whose class MDD has ended is still settled.
        assertThat(bench.ok("aggregate", "--date", "2026-06-15", "--code", "SF").err())
                .contains("39 Metering Systems:", "0 excluded", "Loss factor class STHN/190 is not in force");
        assertThat(bench.sent("D0040_CAPG")).hasSize(4);
    }
}
