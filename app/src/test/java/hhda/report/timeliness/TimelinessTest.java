package hhda.report.timeliness;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArea;
import hhda.market.WorkingDays;
import hhda.report.Eventful;
import hhda.report.table.Percentages;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelinessTest {
    private static final String COUNTS = "measure onTime late overdue notYetDue percent";

    @ParameterizedTest
    @CsvSource({"1999, 2000, 100.0", "1, 16, 6.3", "1, 2001, 0.0", "2, 3, 66.7", "1997, 2000, 99.9"})
    void aHalfIsRoundedUp(int part, int whole, String percent) {
        assertThat(Percentages.of(part, whole)).hasToString(percent);
    }

    /** British summer time is an hour ahead, and Monday 31 August 2026 is a bank holiday. */
    @ParameterizedTest
    @CsvSource({
        "2026-08-27T12:00:00Z, 2026-08-27T16:00:00Z",
        "2026-08-27T03:00:00Z, 2026-08-27T12:00:00Z",
        "2026-08-28T14:30:00Z, 2026-09-01T10:30:00Z",
        "2026-08-29T11:00:00Z, 2026-09-01T12:00:00Z"
    })
    void fourWorkingHoursSkipNightsWeekendsAndHolidays(Instant start, Instant deadline) {
        assertThat(new DeadlineCalculator(new WorkingDays(Set.of(LocalDate.of(2026, 8, 31)))).afterHours(start, 4))
                .isEqualTo(deadline);
    }

    @Test
    void filesInstructionsAndProblemsAreHeldToTwoWorkingDays(@TempDir Path scratch) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        // On Wednesday, file 3 comes early and waits, and two instructions fail. Both limits end with Friday.
        bench.receive(
                Flow.instructions("DIST", 1)
                        .appoint(1, Flow.mpan(12, 1), "NONE")
                        .appoint(2, Flow.mpan(12, 2), "NONE"),
                Flow.instructions("DIST", 3).appoint(4, Flow.mpan(12, 4), "SUPA"),
                Flow.instructions("OTHR", 1).add("999|nonsense"));
        bench.clock.set("2026-07-03T22:59:00Z");
        bench.ok("problem", "resend", "P:DIST", "1", "--reason", "Theirs");
        bench.ok("failure-reports");
        bench.clock.set("2026-07-06T09:00:00Z");
        bench.receive(Flow.instructions("DIST", 2).appoint(3, Flow.mpan(12, 3), "NONE"));
        assertThat(Eventful.rows(bench, "timeliness", COUNTS))
                .startsWith(
                        "files-validated 3 1 0 0 75.0",
                        "file-problems-reported 0 0 1 0 0.0",
                        "instructions-applied 3 1 0 0 75.0",
                        "problems-reported 1 0 1 1 50.0");
        assertThat(Eventful.rows(
                        bench,
                        "timeliness --show missed --measure problems-reported,files-validated",
                        "subject deadline state"))
                .containsExactly(
                        "flow2.txt 2026-07-03T22:59:59.999Z late",
                        "Instruction 2 from P:DIST 2026-07-03T22:59:59.999Z overdue");
        assertThat(Eventful.rows(bench, "timeliness --from 2026-07-04 --measure problems-reported", COUNTS))
                .containsExactly("problems-reported 0 0 0 1 null");

        try (Workspace workspace = bench.open()) {
            workspace
                    .files()
                    .writeNotice(workspace
                            .files()
                            .list(FileArea.ERROR, "flow3")
                            .all()
                            .get(0)
                            .id());
        }
        assertThat(Eventful.rows(bench, "timeliness --measure file-problems-reported", COUNTS))
                .containsExactly("file-problems-reported 0 1 0 0 0.0");
    }

    @Test
    void mddIsTimedToItsOwnAnswer(@TempDir Path scratch) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Flow.of("D0269002", "G|CAPG").add("999|nonsense"));
        Files.setLastModifiedTime(
                Files.writeString(
                        bench.folder.resolve("inbox/slow"),
                        Flow.of("D0269002", "G|CAPG").add("998|nonsense").text()),
                FileTime.from(bench.clock.instant()));
        bench.clock.set("2026-07-03T12:30:00Z");
        bench.run("process");
        assertThat(bench.sent("P0035_CAPG")).hasSize(2);
        assertThat(Eventful.rows(bench, "timeliness --measure mdd-acknowledged", COUNTS))
                .containsExactly("mdd-acknowledged 1 1 0 0 50.0");
    }

    @Test
    void aRequestFileInErrorIsUnansweredUntilItsOwnNoticeIsWritten(@TempDir Path scratch) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(
                Flow.of("D0297001", "X|SUPA").add("44C|1", "45C|1|" + Flow.mpan(12, 1) + "|2__CSUPA001|20260801"),
                Flow.of("D0297001", "X|SUPA").add("999|nonsense"),
                Flow.of("D0354001", "X|SUPA").add("999|nonsense"));
        bench.clock.set("2026-07-03T09:00:00Z");
        String report = "timeliness --measure requests-answered";
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("requests-answered 1 0 2 0 33.3");
        bench.ok(
                "notice",
                bench.rows("files", "id").get(bench.rows("files", "name").indexOf("flow2.txt")));
        assertThat(bench.sent("P0035_SUPA")).singleElement().asString().contains("D0297 file flow2.txt", "999");
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("requests-answered 1 1 1 0 33.3");
    }

    /** II is due three working days on: for Thursday 25 June on the 30th, and for the 26th to the 28th on 1 July. */
    @Test
    void aRunIsTimedByTheFirstCollectionOfItsFiles(@TempDir Path scratch) throws IOException {
        Bench bench = withDataFor(scratch, "20260625");
        bench.ok("aggregate", "--date", "2026-06-25", "--code", "II");
        bench.ok("aggregate", "--date", "2026-06-26", "--code", "II");
        collect(bench);
        bench.ok("aggregate", "--date", "2026-06-27", "--code", "II");
        bench.clock.set("2026-07-02T09:00:00Z");
        String report = "timeliness --measure runs --to 2026-07-02";
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("runs 1 1 2 1 25.0");

        bench.ok("aggregate", "--date", "2026-06-26", "--code", "II");
        collect(bench);
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("runs 1 2 1 1 25.0");
    }

    /** II for 26 June is due on 1 July. */
    @Test
    void aTrialCountsFromItsRelease(@TempDir Path scratch) throws IOException {
        Bench bench = withDataFor(scratch, "20260626");
        bench.ok("aggregate", "--date", "2026-06-26", "--code", "II", "--trial");
        bench.clock.set("2026-07-02T09:00:00Z");
        String report = "timeliness --measure runs --to 2026-07-01";
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("runs 0 0 3 0 0.0");
        bench.ok("release", "1", "--reason", "Checked");
        collect(bench);
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("runs 0 1 2 0 0.0");
    }

    /** II for 25 June was due on 1 July by the first release's estimate, and is due on 30 June by today's. */
    @Test
    void aRunThatTheFirstReleaseSentOnTimeStaysOnTime(@TempDir Path scratch) throws Exception {
        Bench bench = withDataFor(scratch, "20260625");
        bench.ok("aggregate", "--date", "2026-06-25", "--code", "II");
        String report = "timeliness --measure runs --to 2026-07-01";
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("runs 0 0 1 3 0.0");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + bench.folder.resolve("hhda.db"));
                Statement sql = database.createStatement()) {
            sql.executeUpdate("UPDATE first_release SET last_entry = (SELECT max(entry) FROM ledger)");
        }
        assertThat(Eventful.rows(bench, report, COUNTS)).containsExactly("runs 1 0 0 3 100.0");
    }

    private static Bench withDataFor(Path scratch, String day) {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"),
                Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 1), "AI", "SUPA", day, 48, "A|1"));
        return bench;
    }

    private static void collect(Bench bench) throws IOException {
        for (Path file : DiskFiles.list(bench.folder.resolve("outbox"))) {
            Files.delete(file);
        }
        bench.ok("process");
    }
}
