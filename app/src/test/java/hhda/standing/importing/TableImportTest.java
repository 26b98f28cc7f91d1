package hhda.standing.importing;

import static hhda.standing.StandingKind.BM_UNIT;
import static hhda.standing.StandingKind.DEFAULT_EAC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.exchange.FileArrival;
import hhda.market.Words;
import hhda.standing.StandingKind;
import hhda.testing.Bench;
import hhda.testing.SmallMarket;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableImportTest {

    private static final String EACS = "Measurement Class ID,Default EAC,Effective From,Effective To\n";
    private static final String UNITS =
            "Supplier ID,GSP Group ID,BM Unit ID,Default BM Unit Flag,Start date,End date\n";
    private static final List<List<String>> F_AGAIN = List.of(List.of("f", "4.0", "1 Apr 2026", ""));

    @TempDir
    Path scratch;

    private Bench bench;
    private Workspace workspace;

    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
        workspace = bench.open();
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    private ImportPlan preview(StandingKind kind, String text) {
        ImportFile file = workspace.standing().readForImport(bench.file("table.csv", text));
        return workspace.standing().previewImport(file, ColumnMatch.guess(kind, file.sheets()));
    }

    private static List<String> outcomes(ImportPlan plan) {
        return plan.outcomes().stream()
                .map(each -> each.line() + " " + Words.key(each.effect()) + " " + each.detail())
                .toList();
    }

    private List<String> held(StandingKind kind, String search) {
        return workspace.standing().list(kind, search, null).all().stream()
                .map(each -> each.row().key() + " " + each.row().fields() + " "
                        + each.row().dates() + ": " + each.origin().title())
                .toList();
    }

    private List<String> eacsOfF() {
        return held(DEFAULT_EAC, "").stream().filter(row -> row.startsWith("F")).toList();
    }

    private void importEacOfF() {
        workspace
                .standing()
                .importTable(preview(DEFAULT_EAC, EACS + "F,4,01/04/2026,\n"), F_AGAIN, "From the circular");
    }

    @Test
    void thePreviewSaysWhatBecomesOfEachRow() {
        ImportPlan plan = preview(
                DEFAULT_EAC, "Default EACs\n\n" + EACS + "C,1500.0,,\nD,900,,\nE,1500,,31/03/2027\nF,4,01/04/2026,\n");

        assertThat(outcomes(plan))
                .containsExactly(
                        "7 added Measurement class F, MWh a year 4, from 1 Apr 2026.",
                        "5 changed D: MWh a year was 1500 and becomes 900.",
                        "6 ended E: To was empty and becomes 31 Mar 2027.",
                        "7 ended Kept only until 31 Mar 2026: Measurement class F, MWh a year 1500.",
                        "4 unchanged Measurement class C, MWh a year 1500.");
        assertThat(plan.leftOut()).isEqualTo(1);
        assertThat(eacsOfF()).containsExactly("F [1500] at any time: Built in");
    }

    @Test
    void anImportIsInTheLedgerWithItsFile() throws IOException {
        importEacOfF();

        assertThat(eacsOfF())
                .containsExactly("F [1500] until 31 Mar 2026: Built in", "F [4] from 1 Apr 2026: table.csv");
        assertThat(bench.rows("audit", "action", "detail", "reason"))
                .last()
                .isEqualTo(
                        "standing-imported Default EACs: imported table.csv, with 1 added and 1 ended. The columns were A for Measurement class,"
                                + " B for MWh a year, C for From and D for To. An EAC rounds to 0 kWh a period,"
                                + " so missing data will settle at zero. Line 2 was keyed again from the source. From the circular");
        FileArrival kept = workspace.files().get(3).arrival();
        workspace.files().saveCopy(kept.stored(), kept.member(), scratch.resolve("copy.csv"));
        assertThat(Files.readString(scratch.resolve("copy.csv"))).isEqualTo(EACS + "F,4,01/04/2026,\n");
        bench.ok("verify");
    }

    @Test
    void theNextRunDefaultsFromTheImportedEac() throws IOException {
        Bench market = SmallMarket.of(Files.createDirectory(scratch.resolve("market")));
        market.clock.set("2026-06-20T09:00:00Z");
        market.receive(SmallMarket.usualData());
        SmallMarket.run(market, "SF");
        try (Workspace open = market.open()) {
            ImportFile file = open.standing().readForImport(market.file("eacs.csv", EACS + "C,175.2,01/04/2026,\n"));
            open.standing()
                    .importTable(
                            open.standing().previewImport(file, ColumnMatch.guess(DEFAULT_EAC, file.sheets())),
                            List.of(List.of("C", "175.2", "1/4/26", "")),
                            "From the circular");
        }
        assertThat(market.rows("runs", "overtaken")).containsExactly("true");

        SmallMarket.run(market, "R1");

        // 1,500 MWh and 175.2 MWh over 17,520 periods are 86 kWh and 10 kWh.
        assertThat(market.sent("D0040_SUPA"))
                .hasSize(2)
                .satisfiesOnlyOnce(flow -> assertThat(flow).contains("|0.0860"))
                .satisfiesOnlyOnce(flow -> assertThat(flow).contains("|0.0100"));
        List<String> ids = market.rows("files", "id");
        assertThat(market.ok("withdraw", ids.get(ids.size() - 1), "--reason", "Wrong")
                        .err())
                .contains("changes 1 Metering System", "1 sent run used it");
        market.ok("verify");
    }

    @Test
    void oneFaultyRowStopsAllAndEachIsNamed() {
        ImportPlan plan = preview(
                DEFAULT_EAC,
                EACS
                        + "C,20,,\nD,lots,,\nZ,5,,\nE,5,31/02/2026,\nF,5,01/04/2026,\nF,6,01/05/2026,\nG,1,500,,,x\nG,,,\nG,1,02/04/2026,01/04/2026\n");

        assertThat(outcomes(plan))
                .startsWith(
                        "3 faulty MWh a year: 'lots' is not a number such as 1500 or 12.5.",
                        "4 faulty Standing data does not have Z at any time. Add it to Measurement classes first.",
                        "5 faulty From: '31/02/2026' is not a date in the calendar. The day comes before the month.",
                        "6 faulty Line 7 also gives F, and their days overlap.",
                        "7 faulty Line 6 also gives F, and their days overlap.",
                        "8 faulty 'x' is in column F, which has no heading. A value may have been split at a comma.",
                        "9 faulty MWh a year is empty.",
                        "10 faulty The end, 1 Apr 2026, is before the start, 2 Apr 2026.");
        long entry = workspace.audit().head().entry();
        assertThatThrownBy(() -> workspace.standing().importTable(plan, List.of(List.of("C", "20")), "Try"))
                .hasMessageStartingWith("table.csv, line 3: MWh a year: 'lots'");
        assertThat(workspace.audit().head().entry()).isEqualTo(entry);
    }

    @Test
    void itNeedsAReasonAnAnalystAndASecondKeyingThatAgrees() {
        ImportPlan plan = preview(DEFAULT_EAC, EACS + "F,4,01/04/2026,\n");

        assertThatThrownBy(() -> workspace.standing().importTable(plan, F_AGAIN, " "))
                .hasMessageContaining("explanation");
        assertThatThrownBy(() -> workspace.standing().importTable(plan, List.of(), "Why"))
                .hasMessageContaining("differs from line 2");
        assertThatThrownBy(() ->
                        workspace.standing().importTable(plan, List.of(List.of("F", "4", "4 Jan 2026", "")), "Why"))
                .hasMessageContaining("differs from line 2 in From.");
        try (Workspace audited = bench.as("visitor").open()) {
            assertThatThrownBy(() -> audited.standing().importTable(plan, F_AGAIN, "Why"))
                    .hasMessageContaining("needs an analyst");
        }
        assertThat(eacsOfF()).containsExactly("F [1500] at any time: Built in");
        assertThat(workspace.files().list(null, "").count()).isEqualTo(2);
    }

    @Test
    void fiveChangesFromFirstToLastAreKeyedAgainButNoNameOrHoliday() {
        String units = IntStream.rangeClosed(1, 9)
                .mapToObj(n -> "SUPA,_C,2__CSUPA00" + n + ",F,01/04/2026,\n")
                .collect(Collectors.joining());

        assertThat(SecondKeying.of(preview(BM_UNIT, UNITS + units)).rows())
                .map(RowOutcome::line)
                .containsExactly(2L, 4L, 6L, 8L, 10L);
        assertThat(SecondKeying.of(preview(StandingKind.GSP_GROUP, "GSP Group,Name\n_C,Capital\n"))
                        .rows())
                .isEmpty();
        assertThat(workspace
                        .standing()
                        .importTable(
                                preview(StandingKind.BANK_HOLIDAY, "Date,Name\n3 Jun 2041,Jubilee\n"),
                                List.of(),
                                "Announced"))
                .isEqualTo("Bank holidays: imported table.csv, with 1 added.");
    }

    @Test
    void aPreviewThatIsOutOfDateIsRefused() {
        ImportPlan stale = preview(DEFAULT_EAC, EACS + "F,5,01/04/2026,\n");
        importEacOfF();

        assertThatThrownBy(
                        () -> workspace.standing().importTable(stale, List.of(List.of("F", "5", "1/4/26", "")), "Late"))
                .hasMessageContaining("changed since the preview");
    }

    @Test
    void baseUnitsAreJudgedAsTheyWouldStandAfterwards() {
        String successor = "SUPA,_C,2__CSUPA001,T,01/04/2026,\n";

        assertThat(preview(BM_UNIT, UNITS + successor + "SUPA,_C,2__CSUPA000,Yes,01/04/2020,31/03/2026\n")
                        .summary())
                .isEqualTo("2 added");
        assertThat(outcomes(preview(BM_UNIT, UNITS + successor + "SUPA,_C,2__CSUPA000,Yes,01/04/2020,\n")))
                .hasSize(2)
                .allMatch(outcome -> outcome.contains("faulty A Supplier has one base unit"));
    }

    @Test
    void whatHasNoColumnIsKeptAndANewRowNeedsIt() {
        ImportPlan plan = preview(
                StandingKind.MEASUREMENT_CLASS, "Measurement Class ID,Measurement Class Description\nF,Homes\nH,New\n");

        assertThat(outcomes(plan))
                .containsExactly(
                        "3 faulty This row is new, so it needs a column for Market.",
                        "2 changed F: Name was Half hourly domestic and becomes Homes.");
        assertThat(plan.cautions())
                .contains(
                        "With no column for From, each row applies to past days too.",
                        "What is held is kept for Market and By loss class.");
    }

    @Test
    void anEacInKilowattHoursIsConvertedAndOneThatGivesNothingIsFlagged() {
        ImportPlan plan = preview(DEFAULT_EAC, "Class,Default EAC (kWh),From,To\nF,\"3,900\",,\n");

        assertThat(outcomes(plan)).containsExactly("2 changed F: MWh a year was 1500 and becomes 3.9.");
        assertThat(plan.cautions())
                .satisfiesExactly(
                        first -> assertThat(first).contains("divided by 1,000"),
                        second -> assertThat(second).contains("rounds to 0 kWh"));
    }

    @Test
    void withdrawingTheFileUndoesTheImportAndWithdrawingAnotherKeepsIt() {
        workspace
                .standing()
                .importTable(
                        preview(DEFAULT_EAC, EACS + "F,4,01/04/2026,31/03/2027\n"),
                        List.of(List.of("F", "4", "1/4/26", "31/3/27")),
                        "For a year");
        List<String> imported = List.of(
                "F [1500] until 31 Mar 2026: Built in",
                "F [4] from 1 Apr 2026 to 31 Mar 2027: table.csv",
                "F [1500] from 1 Apr 2027: Built in");
        assertThat(eacsOfF()).isEqualTo(imported);

        workspace.files().withdraw(3, "The wrong circular");
        assertThat(eacsOfF()).containsExactly("F [1500] at any time: Built in");

        workspace.files().reinstate(3, "It was right");
        workspace.files().withdraw(2, "The wrong classes");
        assertThat(eacsOfF()).isEqualTo(imported);
        bench.ok("verify");
    }
}
