package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StalledCopyTest {
    private static final String FLOW =
            Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA").text();
    private static final String ROLES = Bench.ROLES + "AGGR,A,01/04/1996,,\nDIST,P,01/04/1996,,\n";

    @TempDir
    Path scratch;

    private static ProcessingResult pollAt(Bench bench, String time) {
        bench.clock.set("2026-07-01T" + time + "Z");
        try (Workspace workspace = bench.open()) {
            return workspace.processing().poll(Progress.NONE);
        }
    }

    @Test
    void aFlowWithNoEndWaitsInSightAndLoadsWhenItsCopyGoesOn() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        Path file = bench.file("workspace/inbox/first.txt", FLOW.substring(0, 150));
        // Robocopy dates an unfinished copy 1980.
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("1980-01-02T00:00:00Z")));

        Bench.Result result = bench.run("process");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("first.txt stays in the inbox: it has no end yet", "after 1 Jul 2026 10:10");
        assertThat(bench.run("today", "--format", "csv").out()).contains("first.txt stays in the inbox");
        Files.writeString(file, FLOW.substring(150), StandardOpenOption.APPEND);
        bench.ok("process");
        assertThat(bench.rows("instructions", "state")).containsExactly("applied");
        assertThat(bench.rows("sources", "enabled")).containsOnly("true");
        assertThat(bench.run("today", "--format", "csv").out()).doesNotContain("first.txt");
    }

    @Test
    void itIsTakenAsItIsTenMinutesAfterItLastGrew() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        Path file = bench.file("workspace/inbox/first.txt", FLOW.substring(0, 150));
        assertThat(pollAt(bench, "10:00:00").files()).isEmpty();
        Files.writeString(file, FLOW.substring(150, 160), StandardOpenOption.APPEND);

        assertThat(pollAt(bench, "10:09:00").files()).isEmpty();
        assertThat(pollAt(bench, "10:18:59").files()).isEmpty();
        assertThat(pollAt(bench, "10:19:01").files())
                .extracting(ReceivedFile::area)
                .containsExactly(FileArea.ERROR);
    }

    @Test
    void aTableIsTakenOnlyWhenStillForTenSecondsAtTheEndOfARow() throws IOException {
        Bench bench = new Bench(scratch);
        bench.ok("init", "--participant", "AGGR");
        Path file = bench.file("workspace/inbox/roles.csv", ROLES + "SUPA,X,01/04/1996,");
        pollAt(bench, "10:00:00");
        assertThat(pollAt(bench, "10:05:00").left()).singleElement().asString().contains("no end yet");

        Files.writeString(file, ",\n", StandardOpenOption.APPEND);
        pollAt(bench, "10:06:00");
        assertThat(pollAt(bench, "10:06:09").left()).singleElement().asString().contains("still for ten seconds");

        // The command waits out what is left of the ten seconds.
        assertThat(bench.ok("process").err()).contains("1 file loaded");
        assertThat(file).doesNotExist();
    }
}
