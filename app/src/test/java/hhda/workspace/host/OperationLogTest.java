package hhda.workspace.host;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Gateway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationLogTest {
    @TempDir
    Path scratch;

    private static String logOf(Bench bench) throws IOException {
        return Files.readString(bench.folder.resolve("logs/operations.log"));
    }

    @Test
    void itSaysWhatCommandsDidLeftAndRefusedButNotWhatWasListed() throws IOException {
        Bench bench = Gateway.market(scratch);
        bench.file("workspace/inbox/sound.txt", Gateway.flow(1));
        bench.file("workspace/inbox/half.txt", Gateway.flow(2).substring(0, 200));

        bench.run("process");
        bench.as("bob").run(Gateway.RUN);
        bench.run("aggregate", "--dew");
        bench.ok("sources");

        assertThat(logOf(bench))
                .containsPattern("2026-07-01T09:00:\\d\\dZ ana \\[\\d+] Command: .* process")
                .containsSubsequence(
                        "half.txt stays in the inbox",
                        "1 file loaded.",
                        "Ended with status 1.",
                        "This needs an analyst, and bob is an auditor here.",
                        "Ended with status 2.",
                        "--dew",
                        "Ended with status 2.")
                .doesNotContain("sources");
    }

    @Test
    void itSaysWhenACommandWaitedForAnother() throws Exception {
        Bench bench = Bench.withMdd(scratch);
        WorkLock lock = WorkLock.take(new WorkspaceFolder(bench.folder), Duration.ZERO);
        CompletableFuture<Bench.Result> waiting = CompletableFuture.supplyAsync(() -> bench.run("process"));
        while (!waiting.isDone() && !logOf(bench).contains("Waiting for another window or command")) {
            DiskFiles.pause(Duration.ofMillis(20));
        }
        lock.close();

        assertThat(waiting.get().status()).isZero();
        assertThat(logOf(bench)).containsSubsequence("Waiting for another window or command", "Nothing was due.");
    }

    @Test
    void aFullLogIsSetAsideAndOnlyFiveAreKept() throws IOException {
        OperationLog log = new OperationLog(scratch, new Bench(scratch).host(), false);
        for (int number = 1; number <= 7; number++) {
            log.write("start of " + number);
            log.write("x".repeat(1_000_000));
        }
        log.write("the latest");

        assertThat(Gateway.names(scratch))
                .containsExactly(
                        "operations.1.log",
                        "operations.2.log",
                        "operations.3.log",
                        "operations.4.log",
                        "operations.5.log",
                        "operations.log");
        assertThat(Files.readString(scratch.resolve("operations.1.log"))).contains("start of 7");
        assertThat(Files.readString(scratch.resolve("operations.5.log"))).contains("start of 3");
        assertThat(Files.readAllLines(scratch.resolve("operations.log")))
                .singleElement()
                .asString()
                .endsWith("the latest");
    }

    @Test
    void aLogThatCannotBeWrittenFailsNoCommand() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        DiskFiles.deleteTree(bench.folder.resolve("logs"));
        bench.file("workspace/logs", "in the way");

        assertThat(bench.ok("process").err()).isEqualToIgnoringNewLines("Nothing was due.");
    }
}
