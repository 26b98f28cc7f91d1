package hhda.aggregation.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.RunDeadline;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.DateRange;
import hhda.market.WorkingDays;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.testing.Today;
import hhda.workspace.today.TodayItem;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimetableTest {
    @TempDir
    Path scratch;

    private static Flow data(String day, int... serials) {
        Flow flow = Flow.of("D0036001", "C|COLA");
        for (int serial : serials) {
            flow.day(Flow.mpan(12, serial), "AI", "SUPA", day, 48, "A|1.0");
        }
        return flow;
    }

    /** Three Metering Systems are in _C and the fourth is in _J. */
    private Bench withFourSystems() {
        Bench bench = Bench.withMdd(scratch);
        Flow instructions = Flow.instructions("DIST", 1);
        IntStream.rangeClosed(1, 3).forEach(serial -> instructions.appoint(serial, Flow.mpan(12, serial), "SUPA"));
        bench.receive(instructions.instruction(
                4,
                "HH01",
                Flow.mpan(12, 4),
                "20260101",
                String.join(";", Flow.registration("SUPA")).replace("_C", "_J").split(";")));
        return bench;
    }

    @Test
    void aStrayOldRowDoesNotStartIt() {
        FaultCase stray = new FaultCase(scratch, "stray-date");
        stray.receive(1);
        stray.receive(2);
        assertThat(stray.bench.rows("timetable", "date").stream().sorted().findFirst())
                .contains("2026-12-01");
    }

    @Test
    void itStartsOnceHalfHaveDataUnlessASettingNamesTheDay() {
        Bench bench = withFourSystems();
        bench.receive(data("20260610", 1, 8, 9));
        assertThat(bench.json("timetable")).isEmpty();
        assertThat(Today.lines(bench, TodayItem.Topic.RUNS))
                .singleElement()
                .asString()
                .contains("has not started");
        bench.receive(data("20260615", 1, 2));
        assertThat(bench.rows("timetable", "date")).startsWith("2026-06-15");
        bench.ok("set", "timetable-from", "9 Jun 2026", "--reason", "Taken on");
        assertThat(bench.rows("timetable", "date")).startsWith("2026-06-09");
        assertThat(bench.run("set", "timetable-from", "31/6/2026", "--reason", "Typo")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void runsOfSingleGroupsAreDoneOnceTheyCoverEveryGroup() {
        Bench bench = withFourSystems();
        bench.receive(data("20260615", 1, 2));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "II", "--gsp", "_C");
        assertThat(bench.rows("timetable", "state", "run")).startsWith("overdue null");
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "II", "--gsp", "_J");
        assertThat(bench.rows("timetable", "state", "run")).startsWith("done 2");
    }

    @Test
    void mddsInterimRunFallsDueTheWorkingDayBeforeAndIsLateAfterNine() {
        Bench bench = withFourSystems();
        bench.receive(data("20260616", 1, 2));
        try (Database database = Database.open(bench.folder.resolve("hhda.db"), bench.clock, "ana")) {
            database.change(tx -> {
                new StandingStore(tx.sql(), Ledger.NOW)
                        .add(
                                StandingRow.of(
                                        StandingKind.TIMETABLE,
                                        List.of("2026-06-16", "II", "2026-06-22", ""),
                                        DateRange.ALWAYS),
                                tx.entry());
                tx.record(LedgerChange.of(LedgerAction.STANDING_ADDED, "II is due on Monday."));
            });
        }
        Map<String, String> states = Map.of(
                "2026-06-18T19:00:00Z",
                "upcoming",
                "2026-06-19T19:00:00Z",
                "due",
                "2026-06-22T07:59:00Z",
                "due",
                "2026-06-22T08:01:00Z",
                "overdue");
        states.forEach((time, state) -> {
            bench.clock.set(time);
            assertThat(bench.rows("timetable", "date", "deadline", "sendOn", "state"))
                    .contains("2026-06-16 2026-06-22 2026-06-19 " + state);
        });
    }

    @Test
    void theTableOfDeadlinesAgreesWithCountingEachOne() {
        Bench bench = Bench.withMdd(scratch);
        LocalDate first = LocalDate.of(2026, 3, 28);
        try (Database database = Database.open(bench.folder.resolve("hhda.db"), bench.clock, "ana")) {
            database.scan(sql -> {
                StandingData standing = StandingData.read(sql, Ledger.NOW);
                WorkingDays calendar = standing.workingDays();
                DeadlineTable table = new DeadlineTable(sql, first);
                first.datesUntil(first.plusDays(40))
                        .forEach(day -> assertThat(table.of(day))
                                .hasSize(6)
                                .allSatisfy(
                                        (code, deadline) -> assertThat(RunDeadline.of(standing, calendar, day, code))
                                                .contains(deadline)));
            });
        }
    }
}
