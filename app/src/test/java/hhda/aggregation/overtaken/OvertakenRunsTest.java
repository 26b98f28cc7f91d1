package hhda.aggregation.overtaken;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.report.Eventful;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OvertakenRunsTest {
    private static final String ONE = Flow.mpan(12, 1);
    private static final String TWO = Flow.mpan(12, 2);
    private static final String DAY = "20260615";

    @TempDir
    Path scratch;

    private static Flow revision() {
        return Flow.of("D0036001", "C|COLA").created("20260620060000");
    }

    private static Flow factors(String factor) {
        Flow flow = Flow.of("D0265001", "R|DIST").add("DIS|DIST", "LLF|100", "SDT|" + DAY);
        IntStream.rangeClosed(1, 48).forEach(period -> flow.add("SPL|" + period + "|" + factor));
        return flow;
    }

    /** Run 1 sends 4.8 and 9.6 MWh for 15 June. SF is due on 3 July, and it is 1 July. */
    private Bench sent(String code) {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, ONE, "SUPA").appoint(2, TWO, "SUPA"),
                Flow.of("D0036001", "C|COLA")
                        .day(ONE, "AI", "SUPA", DAY, 48, "A|100.0")
                        .day(TWO, "AI", "SUPA", DAY, 48, "C|200.0"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", code);
        return bench;
    }

    private static String changes(Bench bench) {
        try (Workspace workspace = bench.open()) {
            FigureChanges changes =
                    workspace.timetable().changesSince(workspace.runs().get(1), Progress.NONE);
            return changes.isEmpty() ? "none" : changes.sentence();
        }
    }

    private static String lastFile(Bench bench) {
        return Integer.toString(bench.json("files").size());
    }

    @Test
    void whatLeavesTheFiguresAloneDoesNotCount() {
        Bench bench = sent("SF");
        bench.receive(
                revision()
                        .day(ONE, "AI", "SUPA", DAY, 48, "A|100.0")
                        .day(ONE, "AI", "SUPA", "20260616", 48, "A|5.0")
                        .day(Flow.mpan(12, 9), "AI", "SUPA", DAY, 48, "A|5.0"),
                factors("1.000"));
        bench.ok("set", "run-type-code", "B", "--reason", "Advised");
        bench.ok("set", "by-class-in-sup", "no", "--reason", "Advised");
        // One watt-hour is lost in the rounding to four places of MWh.
        assertThat(bench.receive(Flow.of("D0380001", "C|COLA")
                                .created("20260621060000")
                                .add("101|" + ONE + "|AI|SUPA", "102|" + DAY)
                                .add(Collections.nCopies(48, "65L|A|100.001").toArray(String[]::new)))
                        .status())
                .isZero();
        assertThat(bench.rows("runs", "overtaken")).containsExactly("false");
    }

    @Test
    void revisedDataCountsUntilItIsWithdrawn() {
        Bench bench = sent("SF");
        bench.receive(revision().day(ONE, "AI", "SUPA", DAY, 48, "A|150.0"));
        assertThat(changes(bench)).isEqualTo("Revised data: import up 2.4000 MWh.");
        assertThat(bench.rows("runs", "overtaken")).containsExactly("true");
        bench.ok("withdraw", lastFile(bench), "--reason", "Wrong");
        assertThat(changes(bench)).isEqualTo("none");
    }

    @Test
    void lossFactorsCountAsTheyComeAndGo() {
        Bench bench = sent("SF");
        bench.receive(factors("1.100"));
        assertThat(changes(bench)).isEqualTo("Loss factors changed: losses up 1.4400 MWh.");
        bench.ok("withdraw", lastFile(bench), "--reason", "Wrong");
        assertThat(changes(bench)).isEqualTo("none");
    }

    @Test
    void aSettingCounts() {
        Bench bench = sent("SF");
        bench.ok("set", "flag-c", "actual", "--reason", "Advised");
        assertThat(changes(bench))
                .isEqualTo("Standing data or a setting changed: the same energy is sent differently.");
    }

    @Test
    void aBackdatedAppointmentCountsAndSoDoesAChangeOfItsStandingData() {
        Bench bench = sent("SF");
        bench.receive(Flow.instructions("DIST", 2).appoint(3, Flow.mpan(12, 3), "SUPB"));
        assertThat(changes(bench)).isEqualTo("Its registration changed: import up 4.1280 MWh.");
        try (Database database = Database.open(bench.folder.resolve("hhda.db"), bench.clock, "ana")) {
            database.change(tx -> {
                new StandingStore(tx.sql(), Ledger.NOW)
                        .add(
                                StandingRow.of(
                                        StandingKind.DEFAULT_EAC,
                                        List.of("C", "175.2"),
                                        DateRange.of(LocalDate.of(2026, 6, 1), null)),
                                tx.entry());
                tx.record(LedgerChange.of(LedgerAction.STANDING_ADDED, "A default of 10 kWh."));
            });
        }
        assertThat(changes(bench)).isEqualTo("Its registration changed: import up 0.4800 MWh.");
    }

    @ParameterizedTest
    @CsvSource({
        "capacity-market, D0354, The reporting of single Metering Systems changed",
        "outside-event, D0375, Disconnection volumes changed"
    })
    void theOtherFlowsOfARunCount(String name, String flow, String cause) throws IOException {
        FaultCase example = new FaultCase(scratch, name);
        Map<Boolean, List<Path>> isLate = DiskFiles.list(
                        FaultCase.FOLDER.resolve(name).resolve("1"))
                .stream()
                .collect(Collectors.partitioningBy(
                        file -> file.getFileName().toString().contains(flow)));
        example.bench.ok(
                Stream.concat(Stream.of("receive"), isLate.get(false).stream().map(Path::toString))
                        .toArray(String[]::new));
        example.run();
        example.bench.ok(
                Stream.concat(Stream.of("receive"), isLate.get(true).stream().map(Path::toString))
                        .toArray(String[]::new));
        assertThat(changes(example.bench)).startsWith(cause);
    }

    @Test
    void itIsOwedAgainOnceAndOnlyUntilItsDeadline() {
        Bench bench = sent("SF");
        bench.ok("set", "runs-owed-from", "2026-07-03", "--reason", "Handover");
        bench.receive(revision().day(ONE, "AI", "SUPA", DAY, 48, "A|150.0"));
        assertThat(bench.rows("timetable", "date", "code", "state", "overtaken"))
                .contains("2026-06-15 SF upcoming true");
        assertThat(bench.ok("aggregate", "--due").err()).contains("No run is due");
        bench.clock.set("2026-07-03T19:00:00Z");
        assertThat(bench.ok("aggregate", "--due").err()).contains("SF for 15 Jun 2026");
        assertThat(bench.ok("aggregate", "--due").err()).contains("No run is due");
        bench.receive(revision().day(ONE, "AI", "SUPA", DAY, 48, "A|160.0"));
        bench.clock.set("2026-07-04T09:00:00Z");
        assertThat(bench.rows("timetable", "date", "code", "state", "overtaken"))
                .contains("2026-06-15 SF done false");
    }

    @Test
    void anAnswerIsRememberedBetweenCommandsAndADamagedOneIsWorkedOutAgain() throws IOException {
        Bench bench = sent("SF");
        bench.receive(revision().day(ONE, "AI", "SUPA", DAY, 48, "A|150.0"));
        bench.ok("runs");
        bench.receive(revision().day(ONE, "AI", "SUPA", "20260616", 48, "A|150.0"));
        List<String> steps = new ArrayList<>();
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.timetable().overtakenRuns((step, fraction) -> steps.add(step)))
                    .containsExactly(1L);
        }
        assertThat(steps).isEmpty();
        Files.writeString(bench.folder.resolve("work/overtaken-runs.txt"), "1\t99");
        assertThat(bench.rows("runs", "overtaken")).containsExactly("true");
    }

    @Test
    void aChangeIsLateOnceTheFinalDeadlineHasPassed() throws IOException {
        Bench bench = sent("RF");
        bench.receive(
                revision().day(ONE, "AI", "SUPA", DAY, 48, "A|50.0"),
                Flow.instructions("DIST", 2).appoint(3, Flow.mpan(12, 3), "SUPB"));
        String keys = "date supplier run mwh importMwh";
        assertThat(Eventful.rows(bench, "late-changes", keys)).isEmpty();
        bench.clock.set("2027-10-01T09:00:00Z");
        assertThat(Eventful.rows(bench, "late-changes", keys))
                .containsExactly("2026-06-15 SUPA 1 2.4 -2.4", "2026-06-15 SUPB 1 4.128 4.128");
    }
}
