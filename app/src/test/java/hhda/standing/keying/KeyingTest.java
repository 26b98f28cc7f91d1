package hhda.standing.keying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.DateRange;
import hhda.market.Refusal;
import hhda.standing.Shelf;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.testing.Bench;
import hhda.testing.Keys;
import hhda.workspace.StandingDataService;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyingTest {
    private static final DateRange SINCE = DateRange.of(LocalDate.of(2026, 4, 1), null);

    @TempDir
    Path scratch;

    private Bench bench;
    private Workspace workspace;
    private StandingDataService desk;

    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
        workspace = bench.open();
        desk = workspace.standing();
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    private StandingRow only(StandingKind kind, String search) {
        List<StandingRowWithOrigin> found = desk.list(kind, search, null).all();
        assertThat(found).hasSize(1);
        return found.get(0).row();
    }

    private void refused(StandingEdit edit, String why) {
        long before = workspace.audit().head().entry();
        assertThatThrownBy(() -> desk.key(edit, "A reason"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
        assertThat(workspace.audit().head().entry()).isEqualTo(before);
    }

    private static StandingEdit add(StandingKind kind, String... values) {
        return new StandingEdit.Add(kind, Keys.row(SINCE, values), Keys.row(SINCE, values));
    }

    @Test
    void everyTableTakesARowAndGivesItUp() {
        List<String> rows = List.of(
                "PARTICIPANT NEWS New",
                "ROLE NEWS R 14",
                "AGENT DIST NEWA",
                "GSP_GROUP _Z Offshore",
                "GSP_DISTRIBUTOR _Z DIST",
                "GSP_AGENT _Z NEWA",
                "GSP_SVAA _Z CAPG",
                "BM_UNIT SUPA _Z 2__ZSUPA000 Y",
                "LOSS_CLASS DIST 9A B Site",
                "MEASUREMENT_CLASS H Novel HH N",
                "DEFAULT_EAC H 12.5",
                "COMPONENT_CLASS H AI 70 71 72 73 74 75",
                "PROFILE_CLASS 9 Novel",
                "SSC 9001 Novel",
                "SSC_REGIME 9001 00001",
                "SSC_PROFILE_CLASS 9001 9",
                "TIMETABLE 2026-06-15 SF 2026-07-03 2026-07-14",
                "CLOCK_CHANGE 2026-10-25 01:00 01:00",
                "BANK_HOLIDAY 2026-07-06 Jubilee");
        Map<StandingKind, Integer> before = desk.counts();
        for (String row : rows) {
            String[] words = row.split(" ", -1);
            StandingKind kind = StandingKind.valueOf(words[0]);
            Keys.add(
                    workspace,
                    kind,
                    kind.isDated() ? SINCE : DateRange.ALWAYS,
                    Arrays.copyOfRange(words, 1, words.length));
        }
        assertThat(desk.clockDisputes()).isEmpty();
        for (StandingKind kind : StandingKind.values()) {
            StandingRow row = only(kind, "keyed ana");
            desk.key(new StandingEdit.Remove(row, row.key()), "Not wanted");
            assertThat(desk.history(row))
                    .extracting(entry ->
                            entry.change().action() + " " + entry.change().reason())
                    .containsExactly("standing-added Set up for a test", "standing-removed Not wanted");
        }
        assertThat(desk.counts()).isEqualTo(before);
    }

    @Test
    void theTwoKeyingsMustAgreeInMeaningOnAllButNames() {
        KeyedRow first = new KeyedRow(List.of("dist", "007", "b", "A site"), "1/4/26", "");
        refused(
                new StandingEdit.Add(StandingKind.LOSS_CLASS, first, new KeyedRow(List.of(), "", "")),
                "differ in Distributor, Class, Indicator and From");
        refused(
                new StandingEdit.Add(
                        StandingKind.LOSS_CLASS,
                        first,
                        new KeyedRow(List.of("DIST", "7", "D", ""), "1 Apr 2026", "1 May 2026")),
                "differ in Indicator and To");
        desk.key(
                new StandingEdit.Add(
                        StandingKind.LOSS_CLASS, first, new KeyedRow(List.of("DIST", "7", "B", ""), "1 Apr 2026", "")),
                "From the circular");
        assertThat(only(StandingKind.LOSS_CLASS, "DIST/7").describe())
                .isEqualTo("Distributor DIST, Class 7, Indicator B, Name A site, from 1 Apr 2026");
        desk.key(
                new StandingEdit.Add(
                        StandingKind.BANK_HOLIDAY,
                        Keys.row(DateRange.ALWAYS, "6/7/26", "Jubilee"),
                        new KeyedRow(List.of(), "", "")),
                "Announced");
        assertThat(desk.workingDays().after(LocalDate.of(2026, 7, 3), 1)).isEqualTo(LocalDate.of(2026, 7, 7));
    }

    @Test
    void aDefaultEacIsEndedSucceededAndCorrected() {
        StandingRow shipped = only(StandingKind.DEFAULT_EAC, "C");
        refused(add(StandingKind.DEFAULT_EAC, "C", "175.2"), "overlaps");
        refused(new StandingEdit.End(shipped, "31/3/26", "30/3/26"), "differ in Last day");
        desk.key(new StandingEdit.End(shipped, "31/3/26", "31 Mar 2026"), "Superseded");
        refused(new StandingEdit.Remove(shipped, "C"), "changed or removed meanwhile");
        desk.key(add(StandingKind.DEFAULT_EAC, "C", "175.2"), "P0186");
        StandingRow keyed = only(StandingKind.DEFAULT_EAC, "175.2");
        refused(new StandingEdit.Remove(keyed, "D"), "not the key");
        refused(new StandingEdit.End(keyed, "1/1/26", "1/1/26"), "before the start");
        refused(
                new StandingEdit.Amend(keyed, Keys.row(SINCE, "C", "350.4"), Keys.row(SINCE, "C", "3504")),
                "differ in MWh a year");
        refused(
                new StandingEdit.Amend(
                        keyed, Keys.row(DateRange.ALWAYS, "C", "1"), Keys.row(DateRange.ALWAYS, "C", "1")),
                "overlaps");
        desk.key(
                new StandingEdit.Amend(keyed, Keys.row(SINCE, "C", "350.4"), Keys.row(SINCE, "C", "350.4")), "Misread");
        StandingData standing = new Shelf(bench).standing();
        assertThat(standing.defaultWh("C", SINCE.from().minusDays(1))).contains(86_000L);
        assertThat(standing.defaultWh("C", SINCE.from())).contains(20_000L);
    }

    @Test
    void aRowMustFitWhatIsHeld() {
        refused(add(StandingKind.BM_UNIT, "COLA", "_C", "2__CCOLA000", "Y"), "COLA in the role X");
        refused(add(StandingKind.BM_UNIT, "SUPA", "_Z", "2__ZSUPA000", "Y"), "Add it to GSP Groups first");
        refused(add(StandingKind.BM_UNIT, "SUPA", "_C", "", "Y"), "BM Unit is needed");
        refused(add(StandingKind.ROLE, "NEWS", "R", ""), "short code");
        desk.key(add(StandingKind.BM_UNIT, "SUPA", "_C", "2__CSUPA000", "Y"), "Registered");
        refused(add(StandingKind.BM_UNIT, "SUPA", "_C", "2__CSUPA001", "Y"), "one base unit");
    }

    @Test
    void keyingNeedsAReasonAndAnAnalyst() {
        StandingEdit edit = add(StandingKind.ROLE, "NEWS", "X", "");
        assertThatThrownBy(() -> desk.key(edit, " ")).hasMessageContaining("explanation is required");
        try (Workspace audited = bench.as("visitor").open()) {
            assertThatThrownBy(() -> audited.standing().key(edit, "Why not")).hasMessageContaining("needs an analyst");
        }
    }
}
