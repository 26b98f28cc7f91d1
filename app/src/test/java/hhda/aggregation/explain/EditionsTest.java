package hhda.aggregation.explain;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Progress;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Holdings;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that the first release made on the fault cases. They are kept as its backups, and are never made again. */
class EditionsTest {
    private static final Path FIXTURES = Path.of("src", "test", "edition-1");

    @TempDir
    Path scratch;

    private Bench restored(String name) {
        Bench bench = new Bench(scratch);
        bench.clock.set("2027-01-04T09:00:00Z");
        bench.ok("restore", FIXTURES.resolve(name + ".zip").toString());
        return bench;
    }

    private static void runAgain(Bench bench) {
        bench.ok("aggregate", "--date", "2026-12-01", "--code", "SF");
    }

    private List<String> report(Bench bench) throws IOException {
        Path file = scratch.resolve("editions.csv");
        bench.ok("report", "editions", "--out", file.toString());
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(row -> row.substring(0, row.indexOf(",Runs under earlier rules")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "future-header; 1,2026-12-01,SF,1,432.0000,4.8000,427.2000,0.0000,D0040,",
                "emptied-group; 2,2026-12-01,SF,1,4.8000,4.8000,0.0000,4.8000,D0040,",
                "ended-class; 1,2026-12-01,SF,1,4.8000,9.6000,4.8000,0.0000,D0040,",
                "allocation-left-behind; 1,2040-06-15,SF,1,0.0000,4.1280,4.1280,0.0000,D0298 P0035,",
                "capacity-market; 1,2026-12-01,SF,1,4.8000,4.8000,0.0000,0.0000,D0357,",
                "stale-trial;",
                "older-mdd;",
                "year-in-name;",
                "foreign-class;",
                "resent-request;",
                "short-refresh;",
                "outside-event;",
                "stray-date;"
            })
    void oldRunsVerifyAndTheReportShowsThoseThatTheRulesWouldChange(String name, String row) throws IOException {
        Bench bench = restored(name);
        assertThat(bench.rows("runs", "edition")).isNotEmpty().containsOnly("1");
        assertThat(bench.ok("verify").err()).contains("all are as they should be");
        assertThat(report(bench)).isEqualTo(Stream.ofNullable(row).toList());
    }

    @Test
    void aNewRunInAnOldWorkspaceUsesTheLatestRulesAndCompareNamesThem() throws IOException {
        Bench bench = restored("future-header");
        runAgain(bench);
        assertThat(bench.rows("runs", "run", "edition")).containsExactly("1 1", "2 1", "3 2");
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 4.8000");
        assertThat(bench.rows("explain 1 --class 1", "mwh")).containsExactly("432.0");
        assertThat(bench.rows("explain 3 --class 1", "mwh")).containsExactly("4.8");
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.runs().compare(1, 3, Progress.NONE).movements())
                    .extracting(SystemMovement::why)
                    .containsExactly("The edition of the rules changed");
        }
        assertThat(report(bench)).singleElement().asString().endsWith(",D0040,3");
        bench.ok("verify");
    }

    @Test
    void aNewRunClearsWhatOldRunsLeftStanding() {
        Bench bench = restored("emptied-group");
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 4.8000, _J 4.8000");
        runAgain(bench);
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 0.0000, _J 4.8000");
        bench.ok("verify");
    }

    @Test
    void anOldTrialIsReleasedWithItsOwnFiguresAndAWarning() {
        Bench bench = restored("future-header");
        assertThat(bench.ok("release", "2", "--reason", "Checked").err()).contains("made by edition 1");
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 432.0000");
        bench.ok("verify");
    }

    @Test
    void aFileThatTheFirstReleaseLoadedCanBeWithdrawn() {
        Bench bench = restored("future-header");
        assertThat(bench.ok("withdraw", "3", "--reason", "Wrong").err())
                .contains("changes no figure", "1 sent run used it", "Run 1, SF");
        bench.ok("verify");
    }

    @Test
    void anArchiveOfFormat1ComesBackUnchangedAndItsRunsVerify() throws IOException {
        Bench bench = restored("archived");
        Path archive = FIXTURES.resolve("archive.zip");
        String before = DiskFiles.sha256(archive);
        bench.ok("bring-back", archive.toString(), "--reason", "A dispute");
        assertThat(DiskFiles.sha256(archive)).isEqualTo(before);
        assertThat(bench.ok("verify").err()).contains("1 run: all are as they should be");
        assertThat(bench.ok("withdraw", "5", "--reason", "Wrong").err()).contains("from 4.8000 MWh to 432.0000 MWh");
    }

    @Test
    void withdrawingOldMddShowsAndRestoresTheExportThatItHadZeroed() {
        Bench bench = restored("older-mdd");
        assertThat(bench.ok("withdraw", "5", "--reason", "An old download").err())
                .contains("from 0.0000 MWh to 4.8000 MWh", "1 sent run used it");
        runAgain(bench);
        assertThat(Holdings.shown(bench, "CAPG")).isEqualTo("_C 4.8000");
        bench.ok("verify");
    }
}
