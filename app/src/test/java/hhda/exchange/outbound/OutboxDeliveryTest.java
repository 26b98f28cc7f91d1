package hhda.exchange.outbound;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Gateway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxDeliveryTest {
    @TempDir
    Path scratch;

    private Bench bench;
    private Gateway gateway;

    @BeforeEach
    void open() throws IOException {
        bench = Gateway.market(scratch);
        gateway = Gateway.of(bench, scratch.resolve("share"));
    }

    /** Does a run while the share is down, and gives the names of its two files. */
    private List<String> runWithNoOutbox() throws IOException {
        Files.delete(gateway.out());
        Bench.Result result = bench.run(Gateway.RUN);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("2 files have not reached the outbox", "cannot be reached")
                .doesNotContain("Wrote");
        assertThat(gateway.out()).doesNotExist();
        return bench.rows("sent", "name");
    }

    @Test
    void filesWaitInSightWhileTheShareIsDownAndNothingElseStops() throws IOException {
        List<String> names = runWithNoOutbox();

        bench.ok("set", "early-days", "6", "--reason", "Another change");
        bench.file("share/in/next.txt", Gateway.flow(1));
        assertThat(bench.run("process").err()).contains("1 file loaded", "2 files have not reached the outbox");
        assertThat(bench.run("today", "--format", "csv").out()).containsPattern("urgent.*2 files have not reached");
        assertThat(bench.rows("sent", "collected")).containsOnly("null");

        Files.createDirectory(gateway.out());
        bench.ok("process");
        assertThat(Gateway.names(gateway.out())).isEqualTo(names);
        gateway.collect();
        bench.ok("process");
        assertThat(gateway.out()).isEmptyDirectory();
        assertThat(bench.rows("sent", "collected")).hasSize(2).doesNotContain("null");
    }

    @Test
    void aStuckFileHoldsBackOnlyItsOwnLaterVersions() throws IOException {
        List<String> first = runWithNoOutbox();
        Path inTheWay =
                Files.createDirectories(gateway.out().resolve(first.get(0)).resolve("x"));

        assertThat(bench.run(Gateway.RUN).err()).contains("is there already, and cannot be replaced");

        List<String> names = bench.rows("sent", "name");
        assertThat(gateway.collect()).containsOnlyKeys(names.get(1), names.get(3));
        DiskFiles.deleteTree(inTheWay.getParent());
        bench.ok("process");
        assertThat(Gateway.names(gateway.out())).containsExactly(names.get(0), names.get(2));
    }

    /** Lays out what a kill leaves once a file has been copied to its draft and marked. */
    private Path draft(String name) throws IOException {
        Path staged = bench.folder.resolve("work/leaving").resolve(name);
        Path draft = Files.copy(
                staged,
                Files.createDirectories(gateway.out().resolve(".hhda-drafts")).resolve(name + ".part"));
        Files.move(
                staged,
                Files.createDirectories(bench.folder.resolve("work/drafted")).resolve(name));
        return draft;
    }

    @Test
    void afterAKillADraftIsFinishedAndAFileThatWasCollectedIsNotSentAgain() throws IOException {
        List<String> names = runWithNoOutbox();
        draft(names.get(0));
        Files.move(draft(names.get(1)), scratch.resolve("collected"));

        bench.ok("process");

        assertThat(Gateway.names(gateway.out())).containsExactly(names.get(0));
    }

    @Test
    void aDraftThatWasCutShortOrThrownAwayIsMadeAgain() throws IOException {
        List<String> names = runWithNoOutbox();
        DiskFiles.deleteTree(draft(names.get(0)).getParent());
        bench.ok("process");
        Map<String, String> whole = gateway.collect();
        assertThat(whole)
                .containsOnlyKeys(names)
                .allSatisfy((name, text) -> assertThat(text).contains("\nZPT|"));

        Files.writeString(
                Files.createDirectory(gateway.out().resolve(".hhda-drafts")).resolve(names.get(0) + ".part"), "ZHV|");
        bench.ok("write-again", "1", "--reason", "Lost");
        assertThat(gateway.collect()).containsExactly(Map.entry(names.get(0), whole.get(names.get(0))));
        assertThat(gateway.out()).isEmptyDirectory();
    }

    @Test
    void aBackupKeepsWhatHasNotReachedTheOutbox() throws IOException {
        List<String> names = runWithNoOutbox();
        bench.ok("backup", scratch.resolve("safe.zip").toString());
        Files.createDirectory(gateway.out());
        Bench restored = new Bench(Files.createDirectory(scratch.resolve("restored")));
        restored.ok("restore", scratch.resolve("safe.zip").toString());

        assertThat(restored.run("gateway").err()).contains("Waiting to go to the outbox: " + names.get(0));
        restored.ok("gateway", "confirm", "--reason", "The old disk failed");

        assertThat(Gateway.names(gateway.out())).isEqualTo(names);
    }
}
