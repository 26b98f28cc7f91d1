package hhda.report.runoff;

import static hhda.testing.SmallMarket.DAY;
import static hhda.testing.SmallMarket.ONE;
import static hhda.testing.SmallMarket.THREE;
import static hhda.testing.SmallMarket.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.report.Eventful;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Nhh;
import hhda.testing.SmallMarket;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunOffReportTest {
    @TempDir
    Path scratch;

    /** It is 1 July, and the timetable starts on 15 June. ONE leaves after 15 June, TWO after 10 August, and THREE stays. */
    private Bench windingDown() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-07-01T09:00:00Z");
        bench.receive(
                SmallMarket.usualData(),
                Flow.instructions("DIST", 2)
                        .instruction(4, "HH01", ONE, "20260615", "DAA|20260101|20260101|20260615")
                        .instruction(5, "HH01", TWO, "20260810", "DAA|20260101|20260101|20260810"));
        return bench;
    }

    @Test
    void aSupplierIsOwedSixRunsOfEachDayUntilTheyAreSent() throws IOException {
        Bench bench = windingDown();
        String keys = "supplier systems openEnded lastDay runsOwed overdue";
        // SUPA has 57 days from 15 June to 10 August, and SUPB has had 16. II is late for the 11 days up to 25 June.
        assertThat(Eventful.rows(bench, "run-off", keys))
                .containsExactly("SUPA 1 0 2026-08-10 342 11", "SUPB 1 1 null 96 11");

        SmallMarket.run(bench, "II");
        SmallMarket.run(bench, "SF");
        assertThat(Eventful.rows(bench, "run-off --supplier SUPA", "runsOwed overdue"))
                .containsExactly("340 10");

        // This overtakes both runs, and only SF's deadline is still to come.
        bench.receive(SmallMarket.data().created("20260630060000").day(ONE, "AI", "SUPA", DAY, 48, "A|1.0"));
        assertThat(Eventful.rows(bench, "run-off --supplier SUPA", "runsOwed overdue"))
                .containsExactly("341 10");
    }

    @Test
    void theLastDatesFollowFromTheLastDay() throws IOException {
        Bench bench = windingDown();
        bench.receive(Flow.instructions("DIST", 3)
                .instruction(6, "HH01", THREE, "20260615", "DAA|20260101|20260101|20260615"));
        String keys = "systems lastDay runsOwed finalRun estimated disputeDeadline disputeRunsUntil";
        // Seventy working days from Tuesday 27 July 2027 are fourteen weeks, and a day for the August bank holiday.
        assertThat(Eventful.rows(bench, "run-off --supplier SUPB", keys))
                .containsExactly("0 2026-06-15 6 2027-07-27 true 2027-11-03 2028-10-15");

        bench.ok("set", "dispute-days", "5", "--reason", "As Elexon advises");
        assertThat(Eventful.rows(bench, "run-off --supplier SUPB", "disputeDeadline"))
                .containsExactly("2027-08-03");
    }

    @Test
    void monthsRunFromTheFirstAppointmentToTheLastEnding() throws IOException {
        Bench bench = windingDown();
        assertThat(Eventful.rows(bench, "run-off --show months", "month suppliers systems systemsAtEnd"))
                .hasSize(8)
                .startsWith("2026-01 2 3 3")
                .endsWith("2026-06 2 3 2", "2026-07 2 2 2", "2026-08 2 2 1");
        assertThat(Eventful.rows(bench, "run-off --show months --supplier SUPA", "month systems systemsAtEnd"))
                .endsWith("2026-08 1 0");
        assertThat(Eventful.rows(bench, "run-off --show months --supplier NONE", "month"))
                .isEmpty();
    }

    @Test
    void aNonHalfHourlyWorkspaceHasAppointmentsAndNoRuns() throws IOException {
        Bench bench = Nhh.bench(scratch);
        bench.receive(Nhh.instructions(1).instruction(1, "NH01", ONE, "20260101", Nhh.registration("SUPA")));
        assertThat(Eventful.rows(bench, "run-off", "supplier systems openEnded lastDay"))
                .containsExactly("SUPA 1 1 null");
        assertThat(Eventful.save(bench, "run-off", "csv")).content().doesNotContain("runsOwed");
    }
}
