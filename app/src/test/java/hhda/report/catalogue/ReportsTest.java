package hhda.report.catalogue;

import static hhda.report.Eventful.CLEAN;
import static hhda.report.Eventful.MISNAMED;
import static hhda.report.Eventful.REFUSED;
import static hhda.report.Eventful.SILENT;
import static hhda.report.Eventful.SILENT_IN_J;
import static hhda.report.Eventful.STRANGER;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.report.Eventful;
import hhda.testing.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each report holds, as an auditor gets it from the command line. */
class ReportsTest {
    @TempDir
    static Path scratch;

    private static Bench bench;

    @BeforeAll
    static void fill() {
        bench = Eventful.in(scratch);
    }

    private static List<String> rows(String report, String keys) throws IOException {
        return Eventful.rows(bench, report, keys);
    }

    @Test
    void aRunsExceptionsAreListedFilteredAndGrouped() throws IOException {
        assertThat(rows("exceptions --run 1", "mpan check collector other"))
                .containsExactly(
                        SILENT + " missing COLA null",
                        SILENT_IN_J + " missing COLB null",
                        MISNAMED + " wrong-supplier COLA SUPA",
                        STRANGER + " not-expected COLA COLA");
        assertThat(rows("exceptions --run 1 --supplier supb --gsp _C --collector COLA", "mpan"))
                .containsExactly(MISNAMED);
        assertThat(rows("exceptions --run 1 --group-by collector", "collector mpan inGroup"))
                .containsExactly(
                        "COLA " + SILENT + " 3",
                        "COLA " + MISNAMED + " 3",
                        "COLA " + STRANGER + " 3",
                        "COLB " + SILENT_IN_J + " 1");
    }

    @Test
    void statisticsCountEachGroupAndItsShare() throws IOException {
        assertThat(rows("exception-statistics --run 1", "check exceptions share"))
                .containsExactly("missing 2 50.0", "not-expected 1 25.0", "wrong-supplier 1 25.0");
        assertThat(rows(
                        "exception-statistics --run 3 --type missing --collector COLA --group-by gsp,supplier",
                        "gspGroup supplier exceptions share"))
                .containsExactly("_C SUPA 2 66.7", "_C SUPB 1 33.3");
        assertThat(rows("exception-statistics --run 3 --type direction --group-by none", "exceptions share"))
                .containsExactly("0 null");
    }

    @ParameterizedTest
    @CsvSource({
        "exception-statistics --run 1, exceptions, 4",
        "exception-range, exceptions, 16",
        "validation-failures --show counts, failures, 5"
    })
    void everySubsetOfTheDimensionsAccountsForEverything(String report, String key, int total) throws IOException {
        List<String> dimensions = List.of("type", "supplier", "gsp", "collector");
        for (int bits = 0; bits < 16; bits++) {
            int subset = bits;
            String groups = IntStream.range(0, 4)
                    .filter(i -> (subset >> i & 1) == 1)
                    .mapToObj(dimensions::get)
                    .reduce((a, b) -> a + "," + b)
                    .orElse("none");
            assertThat(rows(report + " --group-by " + groups, key).stream()
                            .mapToInt(Integer::parseInt)
                            .sum())
                    .as(groups)
                    .isEqualTo(total);
        }
    }

    @Test
    void runsAreChosenByDaysAndCodes() throws IOException {
        assertThat(rows("exception-range --group-by date,code", "date code exceptions systems"))
                .containsExactly("2026-06-15 R1 4 4", "2026-06-15 SF 8 4", "2026-06-16 SF 4 4");
        assertThat(rows("exception-range --code SF,RF --repeats latest --group-by run", "run"))
                .containsExactly("3", "4");
        assertThat(rows("exception-range --to 2026-06-15 --code r1 --code II --group-by run", "run"))
                .containsExactly("2");
        assertThat(rows("exception-range --from 2026-06-17", "check")).isEmpty();
    }

    @Test
    void failuresOfFilesAndInstructionsAreSetAgainstWhoseTheyAre() throws IOException {
        assertThat(rows("validation-failures", "file instruction type supplier gspGroup collector"))
                .containsExactly(
                        "flow1.txt 5 SUP.invalid NONE _C COLA",
                        "flow2.txt null too-many-values SUPA _C COLA",
                        "flow3.txt 7 LLF.invalid SUPB _J COLB",
                        "flow4.txt null file null null COLB",
                        "flow4.txt null file null null COLB");
        assertThat(rows("validation-failures --collector COLB --of files", "file"))
                .containsExactly("flow4.txt", "flow4.txt");
        assertThat(rows("validation-failures --from 2026-07-02 --source P:DIST", "code"))
                .containsExactly("H05");
        assertThat(rows("validation-failures --to 2026-07-01 --gsp _C --supplier NONE --type sup.invalid", "mpan"))
                .containsExactly(REFUSED);
        assertThat(rows("validation-failures --group-by collector", "file inGroup"))
                .containsExactly("flow1.txt 2", "flow2.txt 2", "flow3.txt 3", "flow4.txt 3", "flow4.txt 3");
    }

    /** 48 periods of 1 kWh and of 2 kWh, and losses of 5%. */
    @Test
    void totalsAddUpAtEachLevel() throws IOException {
        assertThat(rows(
                        "totals --run 1 --gsp _C --group-by quality,supplier",
                        "quality supplier systems importMwh importLossMwh exportMwh"))
                .startsWith("actual SUPA 1 0.048 0.0024 0.0", "actual SUPB 1 0.096 0.0048 0.0")
                .hasSize(3);
        assertThat(rows("totals --run 1 --gsp _C --supplier SUPB --group-by period", "period systems importMwh"))
                .hasSize(48)
                .startsWith("1 1 0.002")
                .endsWith("48 1 0.002");
        assertThat(rows("totals --run 1 --group-by none", "systems")).containsExactly("4");
    }

    @Test
    void theProblemLogHasItsItems() throws IOException {
        assertThat(rows(
                        "problem-log",
                        "source number type mpan significantDate state canResolve resolved reprocess resend requested"))
                .containsExactly(
                        "P:DIST 5 HH01 " + REFUSED + " 2026-01-01 failed No No false false null",
                        "P:DIST 7 HH07 " + SILENT_IN_J + " 2026-05-01 failed No No false false null");
        assertThat(rows("problem-log --from 2026-07-02", "attempted reasons"))
                .singleElement()
                .asString()
                .startsWith("2026-07-02T09:00")
                .contains("DIST/999");
    }

    @Test
    void interventionsAndTheAuditTrailComeFromTheLedger() throws IOException {
        assertThat(rows("interventions", "user action reason"))
                .containsExactly("ana file-moved " + Eventful.EXPLANATION);
        assertThat(rows("audit-trail", "entry")).isEqualTo(bench.rows("audit", "entry"));
        assertThat(rows("audit-trail --action instruction-failed,file-moved --from 2026-07-02", "action"))
                .containsExactly("instruction-failed", "file-moved");
        assertThat(rows("audit-trail --mpan " + REFUSED, "action")).containsExactly("instruction-failed");
        assertThat(rows("audit-trail --user audra", "action")).isEmpty();
    }

    @Test
    void aHistoryKeepsWhatWasLaterWithdrawn() throws IOException {
        assertThat(rows("history --mpan " + CLEAN, "instruction event subject value from"))
                .hasSize(15)
                .contains("1 added SUP SUPA 2026-01-01")
                .endsWith(
                        "6 received HH05 null null",
                        "6 applied HH05 null null",
                        "6 added EST D 2026-06-20",
                        "8 received HH05 null null",
                        "8 applied HH05 null null",
                        "8 removed EST D 2026-06-20");
    }

    @Test
    void thePortfolioIsOnlyWhatWeAreAppointedToOnTheDay() throws IOException {
        assertThat(rows("portfolio --date 2026-01-01", "mpan")).containsExactly(CLEAN, SILENT, SILENT_IN_J, MISNAMED);
        assertThat(rows("portfolio --date 2026-01-01 --supplier SUPB --gsp _J", "mpan collector lossClass"))
                .containsExactly(SILENT_IN_J + " COLB DIST/100");
        assertThat(rows("portfolio --date 2025-12-31", "mpan")).isEmpty();
    }

    @Test
    void theListingNamesEachReportsFilters() {
        assertThat(bench.rows("reports", "name", "filters"))
                .contains("portfolio --date DATE [--supplier ID] [--gsp ID] [--collector ID]", "history --mpan MPAN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nonsense | a.csv | The reports are exceptions,",
                "totals | a.csv | needs its Run (--run)",
                "totals --run 99 | a.csv | There is no run 99",
                "totals --run one | a.csv | is not a run's number",
                "totals --run 1 --run 2 | a.csv | only once",
                "totals --run 1 --code SF | a.csv | has no filter --code",
                "totals --run 1 --group-by colour | a.csv | The choices are gsp,",
                "totals --run 1 --gsp C | a.csv | such as _C",
                "totals --run 1 --supplier= | a.csv | needs a value",
                "audit-trail --from 2026-07-02 --to 2026-07-01 | a.pdf | is before the start",
                "portfolio --date 31/02/2026 | a.csv | not a date",
                "history --mpan 1200000000001 | a.csv | check digit",
                "audit-trail | a.doc | .csv, .json, .xlsx or .pdf",
                "audit-trail | nowhere/a.csv | There is no folder",
                "audit-trail | workspace/outbox/a.csv | outside the inbox"
            })
    void badInputIsRefusedAndLeavesNoFile(String report, String file, String message) {
        Bench.Result result = bench.run(Stream.concat(
                        Stream.of(("report " + report).split(" ")),
                        Stream.of("--out", scratch.resolve(file).toString()))
                .toArray(String[]::new));
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(2);
        assertThat(scratch.resolve(file)).doesNotExist();
    }
}
