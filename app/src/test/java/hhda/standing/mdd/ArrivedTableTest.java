package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.StandingKind;
import hhda.standing.importing.ColumnMatch;
import hhda.standing.importing.ImportFile;
import hhda.testing.Bench;
import hhda.testing.Tables;
import hhda.testing.Workbooks;
import hhda.testing.Zips;
import hhda.workspace.StandingDataService;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that arrive as files, and that only an import can load. */
class ArrivedTableTest {

    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = new Bench(scratch);
        bench.ok("init", "--participant", "AGGR");
    }

    @Test
    void eachLookalikeSaysHowToImportItAndChangesNothing() throws IOException {
        Map<String, String> tables = Map.of(
                "Supplier ID,GSP Group ID,GSP Group Name,BM Unit ID\nSUPA,_C,Wrong,2__CSUPA000\n", "BM Units",
                "Class;Default EAC (MWh)\nC;20\n", "Default EACs",
                "Settlement Date,Settlement Code,Payment Date\n15/06/2026,SF,14/07/2026\n", "Settlement timetable",
                "Measurement Class ID,Measurement Class Description\nC,Large\n", "Measurement classes",
                "Consumption Component Class Id,Measurement Quantity Id\n1,AI\n", "Consumption component classes",
                "date,name,origin\n2041-06-03,Jubilee,Built in\n", "Bank holidays");
        List<String> before = Tables.facts(bench.folder, "").get("standing");

        for (Map.Entry<String, String> table : tables.entrySet()) {
            Path workbook = Workbooks.write(
                    scratch.resolve("sent.xlsx"),
                    table.getKey()
                            .lines()
                            .map(line -> List.<Object>copyOf(List.of(line.split("[,;]"))))
                            .toList());
            for (Path file : List.of(bench.file("sent.csv", table.getKey()), workbook)) {
                assertThat(bench.ok("receive", file.toString()).err())
                        .contains("looks like a table for " + table.getValue(), "choose Import");
            }
        }

        assertThat(Tables.facts(bench.folder, "").get("standing")).isEqualTo(before);
    }

    @Test
    void aTableIsKnownByItsNameAloneButTheNonHalfHourlyDefaultsPassQuietly() {
        assertThat(bench.ok(
                                "receive",
                                bench.file("Settlement_Calendar_377.csv", "a,b\n1,2\n")
                                        .toString())
                        .err())
                .contains("looks like a table for Settlement timetable");
        assertThat(bench.ok(
                                "receive",
                                bench.file(
                                                "GSP_Group_Profile_Class_Default_EAC_377.csv",
                                                "GSP Group ID,Profile Class ID,Default EAC\n_C,1,3900\n")
                                        .toString())
                        .err())
                .contains("does not use");
    }

    @Test
    void aWorkbookInAZipDoesNotStopTheRestAndOneThatIsUnknownIsInError() throws IOException {
        byte[] workbook = Files.readAllBytes(Workbooks.write(scratch.resolve("book.xlsx"), List.of(List.of("a", "b"))));
        Path zip = Files.write(
                scratch.resolve("all.zip"),
                Zips.of(Map.of("book.xlsx", workbook, "roles.csv", Zips.bytes(Bench.ROLES + "SUPA,X,01/04/1996,,\n"))));

        Bench.Result result = bench.run("receive", zip.toString());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("a workbook with no headings that are known", "choose Import");
        assertThat(bench.rows("files", "name", "area")).containsExactly("book.xlsx error", "roles.csv valid");
        bench.ok("verify");
    }

    @Test
    void itIsOnTodayUntilItIsImportedOrWithdrawn() {
        bench.ok(
                "receive",
                bench.file("roles.csv", Bench.ROLES + "SUPA,X,01/04/1996,,\n").toString(),
                bench.file("wanted.csv", "Class,EAC\nC,20\n").toString(),
                bench.file("unwanted.csv", "Class,EAC\nC,30\n").toString());
        assertThat(bench.rows("today", "message"))
                .filteredOn(line -> line.contains("until it is imported"))
                .hasSize(2);

        try (Workspace workspace = bench.open()) {
            StandingDataService standing = workspace.standing();
            ImportFile file = standing.readForImport(workspace.files().get(2).arrival());
            standing.importTable(
                    standing.previewImport(file, ColumnMatch.guess(StandingKind.DEFAULT_EAC, file.sheets())),
                    List.of(List.of("C", "20")),
                    "From the circular");
            workspace.files().withdraw(3, "Not needed");
            workspace.files().withdraw(1, "So that the others are played again");

            assertThat(workspace.files().get(2).note()).isEqualTo("It has been imported into Default EACs, as file 4.");
        }
        assertThat(bench.rows("today", "message")).noneMatch(line -> line.contains("until it is imported"));
    }
}
