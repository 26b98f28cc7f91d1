package hhda.aggregation.performance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import hhda.aggregation.ImportEnergy;
import hhda.market.Progress;
import hhda.report.Eventful;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.training.FormatFixture;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report against figures that are added up by hand from the table in {@link WorkedPortfolio}. */
class PerformanceTest {
    @TempDir
    Path scratch;

    private Bench bench;

    private List<String> rows(String filters, String keys) throws IOException {
        return Eventful.rows(bench, "performance " + filters, keys + " actualMwh estimatedMwh percentActual");
    }

    private String scope(String filters) throws IOException {
        return new ObjectMapper()
                .readTree(Eventful.save(bench, "performance " + filters, "json").toFile())
                .get("reportScope")
                .asText();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyGroupingMatchesTheWorkedFigures(boolean onlyTotalsKept) throws IOException, SQLException {
        bench = WorkedPortfolio.in(scratch);
        if (onlyTotalsKept) {
            WorkedPortfolio.forgetCollectors(bench);
        }
        // SUPA's actual is 2 x 48,000 + 4,600 + 4,800, and its estimates 2 x 480 + 172 + 960.
        assertThat(rows("--code SF --group-by supplier", "supplier"))
                .containsExactly("SUPA 105.4 2.092 98.05", "SUPB 1.008 4.128 19.63");
        assertThat(rows("--code SF --group-by collector", "collector"))
                .containsExactly("COLA 96.048 6.048 94.08", "COLB 10.36 0.172 98.37");
        assertThat(rows("--code SF --group-by gsp,class", "gspGroup measurementClass"))
                .containsExactly("_C C 96.96 1.92 98.06", "_C F 0.048 4.128 1.15", "_J C 9.4 0.172 98.2");
        assertThat(rows("--supplier SUPA --group-by date,code", "date code"))
                .containsExactly(
                        "2026-06-14 SF 52.6 1.612 97.03",
                        "2026-06-14 R1 53.08 1.132 97.91",
                        "2026-06-15 SF 52.8 0.48 99.1",
                        "2026-06-15 R1 53.28 0.0 100.0");
        assertThat(rows(
                        "--from 2026-06-15 --to 2026-06-30 --code SF --collector COLB --gsp _C --size 100kw --group-by month",
                        "month days"))
                .containsExactly("2026-06 1 0.96 0.0 100.0");
        assertThat(scope("--from 2026-06-15 --to 2026-06-30 --group-by supplier"))
                .isEqualTo(
                        "The latest sent runs: SF for 1 and R1 for 1 of 16 days from 15 Jun 2026 to 30 Jun 2026. A day counts once for each of its codes.");
    }

    @Test
    void eachSizeOfSiteIsHeldToItsOwnStandard() throws IOException {
        bench = WorkedPortfolio.in(scratch);
        // 99% of SUPA's 107,492 kWh is 106,417.08.
        assertThat(Eventful.rows(bench, "performance", "supplier size code standardPercent shortfallMwh"))
                .containsExactly(
                        "SUPA 100kw SF 99 1.0171",
                        "SUPA 100kw R1 99 0.0571",
                        "SUPB 100kw SF 99 0.0",
                        "SUPB 100kw R1 99 0.0",
                        "SUPB below-100kw SF null null",
                        "SUPB below-100kw R1 90 0.0");
        assertThat(Eventful.rows(bench, "performance --code R1 --group-by supplier", "supplier standardPercent"))
                .containsExactly("SUPA 99", "SUPB null");

        bench.ok("set", "standard-100kw", "R1=98.5,SF=98", "--reason", "Elexon says so");
        assertThat(Eventful.rows(bench, "performance --supplier SUPA", "code standardPercent shortfallMwh"))
                .containsExactly("SF 98 0.0", "R1 98.5 0.0");
        for (String bad : List.of("99", "SF=101", "SF=99,", "SF=99,SF=98", "R4=99", "SF=99R1=99")) {
            assertThat(bench.run("set", "standard-100kw", bad, "--reason", "A slip")
                            .err())
                    .contains("will not do for standard-100kw");
        }
    }

    @Test
    void aShareThatOnlyRoundsUpToTheStandardFallsShort() {
        ImportEnergy nearly = new ImportEnergy(98_999, 1_001);
        assertThat(nearly.percentActual()).isEqualTo("99.00");
        assertThat(nearly.shortfallWh(BigDecimal.valueOf(99))).isEqualTo(1);
        assertThat(nearly.withActualFor(1).shortfallWh(BigDecimal.valueOf(99))).isZero();
        assertThat(ImportEnergy.NONE.percentActual()).isNull();
    }

    @Test
    void onlyTheLatestSentRunOfEachGspGroupCounts() throws IOException {
        bench = WorkedPortfolio.in(scratch);
        String asked = "--to 2026-06-14 --code SF --supplier SUPA --group-by gsp";
        bench.receive(Flow.of("D0036001", "C|COLB")
                .created("20260616080000")
                .day(WorkedPortfolio.SHORT, "AI", "SUPA", "20260614", 48, "A|100.0"));
        bench.ok("aggregate", "--date", "2026-06-14", "--code", "SF", "--gsp", "_J");
        assertThat(rows(asked, "gspGroup")).containsExactly("_C 48.0 1.44 97.09", "_J 4.8 0.0 100.0");

        bench.ok("aggregate", "--date", "2026-06-14", "--code", "SF", "--trial");
        assertThat(rows(asked, "gspGroup")).containsExactly("_C 48.0 1.44 97.09", "_J 4.8 0.0 100.0");
        bench.ok("release", "6", "--reason", "Checked");
        assertThat(rows(asked, "gspGroup")).containsExactly("_C 48.48 0.96 98.06", "_J 4.8 0.0 100.0");
        assertThat(scope(asked)).doesNotContain("partial");

        bench.ok("aggregate", "--date", "2026-06-14", "--code", "R2", "--gsp", "_J");
        assertThat(scope("--code R2"))
                .endsWith("partial, because some GSP Groups have no sent run: R2 for 14 Jun 2026 in _C.");
        assertThat(scope("--code R2 --gsp _J")).doesNotContain("partial");
        bench.ok("aggregate", "--date", "2026-06-14", "--code", "R2", "--gsp", "_C");
        assertThat(scope("--code R2")).doesNotContain("partial");
        assertThat(rows("--code R2 --group-by code", "code")).containsExactly("R2 53.328 0.96 98.23");
    }

    @Test
    void theFlagCCountsAsTheRunClassedIt() throws IOException {
        bench = WorkedPortfolio.in(scratch);
        bench.receive(Flow.of("D0036001", "C|COLA")
                .created("20260616080000")
                .day(WorkedPortfolio.GUESSED, "AI", "SUPA", "20260615", 48, "C|10.0"));
        bench.ok("set", "flag-c", "actual", "--reason", "Elexon says so");
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "R2");
        assertThat(rows("--from 2026-06-15 --supplier SUPA --code SF,R2", "code"))
                .containsExactly("SF 52.8 0.48 99.1", "R2 53.28 0.0 100.0");
    }

    @Test
    void archivedDaysKeepTheirFiguresOrSayWhatTheyLack() throws IOException, SQLException {
        bench = WorkedPortfolio.in(scratch);
        WorkedPortfolio.archive(bench);
        assertThat(rows("--code SF --group-by collector", "collector"))
                .containsExactly("COLA 96.048 6.048 94.08", "COLB 10.36 0.172 98.37");

        WorkedPortfolio.forgetCollectors(bench);
        assertThat(rows("--code SF --group-by class", "measurementClass"))
                .containsExactly("C 106.36 2.092 98.07", "F 0.048 4.128 1.15");
        Bench.Result refused = bench.run(
                "report",
                "performance",
                "--group-by",
                "collector",
                "--out",
                scratch.resolve("none.csv").toString());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("14 Jun 2026 is in the archive june.zip");
    }

    @Test
    void classesThatShareComponentClassesAreToldApartByComputingTheRunAgain() throws IOException, SQLException {
        bench = WorkedPortfolio.in(scratch);
        WorkedPortfolio.execute(
                bench,
                "UPDATE standing SET fields = (SELECT fields FROM standing WHERE key = 'C/AI') WHERE key = 'F/AI'");
        WorkedPortfolio.runBothDays(bench, "R2");
        WorkedPortfolio.forgetCollectors(bench);
        assertThat(rows("--code R2 --supplier SUPB --group-by class", "measurementClass"))
                .containsExactly("C 0.96 0.0 100.0", "F 0.096 0.0 100.0");
    }

    @Test
    void aKeptFigureThatWasAlteredIsFound() throws SQLException {
        bench = WorkedPortfolio.in(scratch);
        WorkedPortfolio.execute(bench, "UPDATE run_import SET estimated_wh = 0 WHERE run = 1");
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.runs().reproduce(1, Progress.NONE))
                    .containsExactly("Its stored energy by collector is not what the ledger gives.");
        }
    }

    /** The expected energy is read from a D0040 that the first release sent, whose figures are rounded period by period. */
    @Test
    void aRunOfTheFirstReleaseAgreesWithItsFiles() throws IOException {
        bench = new Bench(scratch);
        FormatFixture.copyTree(Path.of("src", "test", "formats", "1", "hh", "workspace"), bench.folder);
        Set<String> actual = Set.of("1", "2", "23", "42", "54");
        BigDecimal sent = BigDecimal.ZERO;
        for (String file : bench.sent("D0040_CAPG_20260628_SF_E")) {
            boolean counts = false;
            for (String record : Bench.body(file)) {
                String[] items = record.split("\\|", -1);
                if (items[0].equals("CCC") || items[0].equals("25J")) {
                    counts = items[0].equals("CCC") && actual.contains(items[1]);
                } else if (counts && items[0].equals("ASC")) {
                    sent = sent.add(new BigDecimal(items[1]));
                }
            }
        }
        assertThat(sent).isPositive();
        for (String field : List.of("class", "collector")) {
            assertThat(Eventful.rows(bench, "performance --gsp _E --group-by " + field, "actualMwh").stream()
                            .map(BigDecimal::new)
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isCloseTo(sent, Offset.offset(new BigDecimal("0.005")));
        }
    }
}
