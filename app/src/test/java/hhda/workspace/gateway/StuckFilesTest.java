package hhda.workspace.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Gateway;
import hhda.testing.Restrictions;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Files that the system really will not let us read, move or replace. */
class StuckFilesTest {
    @TempDir
    Path scratch;

    private Bench bench;
    private Path inbox;

    @BeforeEach
    void open() {
        bench = Gateway.market(scratch);
        inbox = bench.folder.resolve("inbox");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatCannotBeReadOrMovedStaysAndTheRestIsProcessed() throws Exception {
        Files.createDirectory(inbox.resolve("fixed"));
        Files.createDirectory(inbox.resolve("shut"));
        List<String> names = List.of("a-unreadable.txt", "fixed/b.txt", "shut/c.txt", "z-sound.txt");
        for (String name : names) {
            Files.writeString(inbox.resolve(name), Gateway.flow(1 + names.indexOf(name)));
        }
        Map<String, String> locks = Map.of("a-unreadable.txt", "---------", "fixed", "r-xr-xr-x", "shut", "---------");
        for (String name : locks.keySet()) {
            Files.setPosixFilePermissions(inbox.resolve(name), PosixFilePermissions.fromString(locks.get(name)));
        }

        Bench.Result result =
                new ChildJvm(bench).under(Restrictions.heedingPermissions()).run("process");
        for (String name : locks.keySet()) {
            Files.setPosixFilePermissions(inbox.resolve(name), PosixFilePermissions.fromString("rwxr-xr-x"));
        }

        assertThat(result.err())
                .contains(
                        "1 file loaded",
                        "a-unreadable.txt stays in the inbox: it cannot be read",
                        "fixed/b.txt stays in the inbox: it cannot be moved",
                        "shut stays in the inbox: it cannot be read");
        assertThat(result.status()).isEqualTo(1);
        assertThat(bench.run("today", "--format", "csv").out()).contains("2 more files wait too");
        bench.ok("process");
        assertThat(bench.rows("files", "name")).containsOnlyOnce("a-unreadable.txt", "b.txt", "c.txt", "z-sound.txt");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void anInboxFileThatIsOpenElsewhereStaysAndTheRestIsProcessed() throws IOException {
        Path held = bench.file("workspace/inbox/held.txt", Gateway.flow(1));
        bench.file("workspace/inbox/sound.txt", Gateway.flow(2));

        try (InputStream viewer = new FileInputStream(held.toFile())) {
            Bench.Result result = bench.run("process");
            assertThat(result.err())
                    .contains("1 file loaded", "held.txt stays in the inbox: it cannot be moved. Close it");
            assertThat(result.status()).isEqualTo(1);
            assertThat(viewer).hasContent(Gateway.flow(1));
        }

        bench.ok("process");
        assertThat(bench.rows("files", "name")).containsOnlyOnce("held.txt", "sound.txt");
        assertThat(inbox).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameThatTheSchedulersLocaleCannotSpellIsTakenLikeAnyOther() throws Exception {
        bench.file("flow.txt", Gateway.flow(1));
        String renameAndRun =
                "mv \"$0/flow.txt\" \"$0/workspace/inbox/$(printf 'caf\\303\\251.txt')\" && LC_ALL=C exec \"$@\"";

        Bench.Result result = new ChildJvm(bench)
                .under(List.of("sh", "-c", renameAndRun, scratch.toString()))
                .run("process");

        assertThat(result.err()).contains("1 file loaded");
        assertThat(inbox).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aWriterThatFinishesJustAsItsFileIsClaimedLosesNothing() throws Exception {
        CompletableFuture<Bench.Result> looking;
        try (OutputStream writer =
                new FileOutputStream(inbox.resolve("letter.txt").toFile())) {
            writer.write("The start".getBytes(StandardCharsets.US_ASCII));
            looking = CompletableFuture.supplyAsync(() -> bench.run("process"));
            while (!looking.isDone() && Files.notExists(inbox.resolve(".hhda-taking"))) {
                DiskFiles.pause(Duration.ofMillis(5));
            }
            writer.write(" and the end".getBytes(StandardCharsets.US_ASCII));
        }
        looking.get();
        bench.run("process");

        assertThat(bench.rows("audit", "detail"))
                .filteredOn(detail -> detail.startsWith("letter.txt, delivered"))
                .singleElement()
                .asString()
                .contains("21 bytes");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void anOutboxFileThatIsOpenElsewhereBlocksNoCommand() throws IOException {
        bench.ok(Gateway.RUN);
        Path held = bench.folder
                .resolve("outbox")
                .resolve(bench.rows("sent", "name").get(0));
        String sent = Files.readString(held);
        Files.writeString(held, "edited");

        try (InputStream viewer = new FileInputStream(held.toFile())) {
            assertThat(bench.run("write-again", "1", "--reason", "It was edited")
                            .err())
                    .contains("cannot be replaced. Close it");
            bench.ok("set", "early-days", "6", "--reason", "Another change");
            bench.ok("backup", scratch.resolve("safe.zip").toString());
            assertThat(viewer).hasContent("edited");
        }

        bench.ok("process");
        assertThat(held).hasContent(sent);
    }
}
