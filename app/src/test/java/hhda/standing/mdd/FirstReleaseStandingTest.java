package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.Shelf;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.testing.Bench;
import hhda.testing.FaultCase;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The backups were made by the first release, from the numbered folders of two fault cases. */
class FirstReleaseStandingTest {
    private static final Path BACKUPS = Path.of("src", "test", "cases", "first-release-mdd");
    private static final String[] RUN = {"aggregate", "--date", "2026-12-01", "--code", "SF"};

    @TempDir
    Path scratch;

    private Bench restored(String name) {
        Bench bench = new Bench(scratch);
        bench.clock.set("2026-12-28T09:00:00Z");
        bench.ok("restore", BACKUPS.resolve(name + ".zip").toString());
        return bench;
    }

    /** Actual export of measurement class C, which is class 6, in the SVAA's latest D0040. */
    static BigDecimal exportMwh(Bench bench) {
        List<String> sent = bench.sent("D0040_CAPG");
        BigDecimal total = BigDecimal.ZERO;
        boolean inExport = false;
        for (String line : Bench.body(sent.get(sent.size() - 1))) {
            String[] items = line.split("\\|", -1);
            if (items[0].equals("CCC")) {
                inExport = items[1].equals("6");
            } else if (inExport && items[0].equals("ASC")) {
                total = total.add(new BigDecimal(items[1]));
            }
        }
        return total;
    }

    private static String idOf(Bench bench, String namePart) {
        return bench.rows("files", "id", "name").stream()
                .filter(row -> row.contains(namePart))
                .findFirst()
                .orElseThrow()
                .split(" ", -1)[0];
    }

    private static boolean holdsClassOf378(Bench bench) {
        return new Shelf(bench)
                .rows(StandingKind.LOSS_CLASS).stream()
                        .anyMatch(row -> row.key().equals("LOND/ZZ9"));
    }

    @Test
    void withdrawingTheOlderTablePutsItsDamageRight() {
        Bench bench = restored("older-mdd");
        assertThat(exportMwh(bench)).isZero();
        bench.ok("withdraw", idOf(bench, "366"), "--reason", "An old download");
        bench.ok(RUN);
        assertThat(exportMwh(bench)).isEqualByComparingTo("4.8");
        bench.ok("verify");
    }

    @ParameterizedTest
    @ValueSource(strings = {"older-mdd", "year-in-name"})
    void withdrawingAnotherFileLeavesItsLoadsAsTheyWere(String name) {
        Bench bench = restored(name);
        List<StandingRow> classes = new Shelf(bench).rows(StandingKind.LOSS_CLASS);
        List<String> notes = bench.rows("files", "note");
        for (String file : List.of("1", "2")) {
            bench.ok("withdraw", file, "--reason", "Trying");
            bench.ok("reinstate", file, "--reason", "It was right");
        }
        assertThat(new Shelf(bench).rows(StandingKind.LOSS_CLASS)).isEqualTo(classes);
        assertThat(bench.rows("files", "note")).isEqualTo(notes);
        bench.ok("verify");
    }

    @Test
    void aYearHeldAsAVersionBlocksNothing() {
        Bench bench = restored("year-in-name");
        assertThat(holdsClassOf378(bench)).isFalse();
        bench.ok(
                "receive", FaultCase.FOLDER.resolve("year-in-name").resolve("2").toString());
        assertThat(holdsClassOf378(bench)).isTrue();
        assertThat(bench.ok("receive", FaultCase.FOLDER.resolve("mdd").toString())
                        .err())
                .contains("duplicate of file 1", "duplicate of file 2");
    }

    @Test
    void withdrawingTheYearsTableLetsTheOnePassedOverCount() {
        Bench bench = restored("year-in-name");
        bench.ok("withdraw", idOf(bench, "2026"), "--reason", "Misnamed");
        assertThat(holdsClassOf378(bench)).isTrue();
        bench.ok("verify");
    }

    @Test
    void itsInboxGoesByModificationTime() {
        assertThat(restored("older-mdd").rows("settings", "key", "value")).contains("inbox-delivery modified");
    }
}
