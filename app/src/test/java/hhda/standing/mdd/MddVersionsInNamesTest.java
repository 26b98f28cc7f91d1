package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.Shelf;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MddVersionsInNamesTest {
    private static final String EXPORT = Bench.CLASSES + "DIST,100,01/04/1996,A class,C,\n";
    private static final String IMPORT = Bench.CLASSES + "DIST,100,01/04/1996,A class,A,\n";

    @TempDir
    Path scratch;

    private Bench holdingExportAt377() {
        Bench bench = new Bench(scratch);
        bench.ok("init", "--participant", "AGGR");
        bench.ok("receive", bench.file("Line_Loss_Factor_Class_377.csv", EXPORT).toString());
        return bench;
    }

    private static List<String> classes(Bench bench) {
        return new Shelf(bench)
                .rows(StandingKind.LOSS_CLASS).stream()
                        .map(row -> row.key() + " " + row.get(StandingColumn.INDICATOR))
                        .toList();
    }

    @Test
    void olderMdd() {
        FaultCase fault = new FaultCase(scratch, "older-mdd");
        fault.receive(1);
        assertThat(fault.receive(2).err()).contains("MDD 366 is older than what is held, so it changes nothing");
        fault.run();
        assertThat(FirstReleaseStandingTest.exportMwh(fault.bench)).isEqualByComparingTo("4.8");
    }

    @Test
    void yearInName() {
        FaultCase fault = new FaultCase(scratch, "year-in-name");
        IntStream.rangeClosed(1, 3).forEach(fault::receive);
        assertThat(fault.bench.rows("instructions", "state")).containsExactly("applied");
    }

    @Test
    void aTableWithNoVersionAddsNewKeysAndListsTheRestUntilItsVersionIsStated() {
        Bench bench = holdingExportAt377();
        String table = bench.file("classes.csv", IMPORT + "DIST,200,01/04/1996,New,B,\n")
                .toString();
        assertThat(bench.ok("receive", table).err()).contains("no version", "added 1 row and left out 1 row");
        assertThat(classes(bench)).containsExactly("DIST/100 C", "DIST/200 B");
        assertThat(new Shelf(bench).findings(2)).singleElement().asString().contains("Class 100, Indicator A");

        assertThat(bench.run("receive", "--mdd-version", "2026", table).status())
                .isEqualTo(2);
        bench.ok("receive", "--mdd-version", "378", table);
        assertThat(classes(bench)).containsExactly("DIST/100 A", "DIST/200 B");
        assertThat(bench.rows("audit", "detail")).anyMatch(detail -> detail.contains("MDD 378 as stated"));
        assertThat(bench.ok("receive", "--mdd-version", "378", table).err()).contains("A duplicate of file 3");
        bench.ok("verify");
    }

    @ParameterizedTest
    @CsvSource({"378, DIST/100 A", "366, DIST/100 C"})
    void theVersionOfTheNearestZipDecides(String version, String held) throws IOException {
        Bench bench = holdingExportAt377();
        byte[] inner = Zips.of(Map.of("csv/classes.csv", Zips.bytes(IMPORT)));
        byte[] outer = Zips.of(Map.of("MDD_" + version + " (1).zip", inner));
        assertThat(bench.ok(
                                "receive",
                                Files.write(scratch.resolve("MDD_400.zip"), outer)
                                        .toString())
                        .err())
                .doesNotContain("no version");
        assertThat(classes(bench)).containsExactly(held);
    }

    @ParameterizedTest
    @CsvSource({
        "MDD_378 - Copy/csv, MDD_378 - Copy",
        "MDD_378, MDD_378/classes.csv",
        "workspace/inbox/MDD_378/csv,",
        "workspace/work/arriving/2/MDD_378,"
    })
    void aFolderGivesItsVersionHoweverItIsTakenIn(String folder, String received) throws IOException {
        Bench bench = holdingExportAt377();
        Files.writeString(Files.createDirectories(scratch.resolve(folder)).resolve("classes.csv"), IMPORT);
        if (received == null) {
            bench.ok("process");
        } else {
            bench.ok("receive", scratch.resolve(received).toString());
        }
        assertThat(classes(bench)).containsExactly("DIST/100 A");
    }
}
