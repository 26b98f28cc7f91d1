package hhda.workspace.today;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Today;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TodayItemsTest {
    private static final String MPAN = Flow.mpan(12, 1);

    @TempDir
    Path scratch;

    private Bench bench;

    private static Flow data(String day, int values) {
        return Flow.of("D0036001", "C|COLA").day(MPAN, "AI", "SUPA", day, values, "A|1.0");
    }

    /** It is Wednesday 1 July, and yesterday's data has come. */
    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
        bench.receive(Flow.instructions("DIST", 1).appoint(1, MPAN, "SUPA"), data("20260630", 48));
    }

    @Test
    void filesLeftInTheOutboxForOverAnHourAreUrgent() throws IOException {
        bench.ok("aggregate", "--date", "2026-06-30", "--code", "II");
        bench.clock.set("2026-07-01T09:59:00Z");
        assertThat(bench.rows("today", "kind")).doesNotContain("outbox");
        bench.clock.set("2026-07-01T10:01:00Z");
        Bench.Result today = bench.run("today", "--format", "csv");
        assertThat(today.status()).isEqualTo(1);
        assertThat(today.out()).contains("urgent,outbox,");
        for (Path file : DiskFiles.list(bench.folder.resolve("outbox"))) {
            Files.delete(file);
        }
        assertThat(bench.rows("today", "kind")).doesNotContain("outbox");
    }

    @Test
    void refusedDaysStayUntilTheyComeRightOrAreDealtWith() {
        bench.receive(data("20260627", 49), data("20260628", 49), data("20260629", 49));
        int last = bench.json("files").size();
        assertThat(Today.lines(bench, TodayItem.Topic.REFUSED_DAYS))
                .singleElement()
                .asString()
                .startsWith("NOW 3 files from COLA loaded with 3 Metering System days refused");
        bench.ok("withdraw", Integer.toString(last), "--reason", "Wrong");
        bench.receive(data("20260627", 48));
        assertThat(Today.lines(bench, TodayItem.Topic.REFUSED_DAYS))
                .singleElement()
                .asString()
                .startsWith("NOW flow4.txt from COLA loaded with 1 Metering System day refused on 28 Jun 2026.");
        bench.ok("notice", Integer.toString(last - 1));
        assertThat(Today.lines(bench, TodayItem.Topic.REFUSED_DAYS)).isEmpty();
    }

    @Test
    void aCollectorIsQuietAfterTwoWholeWorkingDays() {
        bench.clock.set("2026-07-03T20:00:00Z");
        assertThat(Today.lines(bench, TodayItem.Topic.COLLECTOR)).isEmpty();
        bench.clock.set("2026-07-04T09:00:00Z");
        assertThat(Today.lines(bench, TodayItem.Topic.COLLECTOR))
                .containsExactly(
                        "NOW COLA has sent no consumption since 1 Jul 2026, and collects for 1 energised Metering System.");
        bench.receive(data("20260703", 48));
        assertThat(Today.lines(bench, TodayItem.Topic.COLLECTOR)).isEmpty();
    }

    @Test
    void aDisabledSourceAndItsWaitingFilesShareALine() {
        bench.ok("source", "disable", "P:DIST", "--reason", "Suspect");
        bench.receive(
                Flow.instructions("DIST", 2).appoint(2, Flow.mpan(12, 2), "SUPA"),
                Flow.instructions("DIST", 3).appoint(3, Flow.mpan(12, 3), "SUPA"));
        assertThat(Today.lines(bench, TodayItem.Topic.SOURCE))
                .singleElement()
                .asString()
                .endsWith("2 files are waiting for it.");
        assertThat(Today.lines(bench, TodayItem.Topic.FILE)).isEmpty();
    }
}
