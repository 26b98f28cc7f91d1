package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Progress;
import hhda.standing.Setting;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Flow;
import hhda.testing.Restrictions;
import hhda.workspace.host.WorkLock;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Things that go wrong around the program. Each gives a clear message and loses nothing. */
class MishapsTest {
    private static final String MPAN = Flow.mpan(12, 1);

    @TempDir
    Path scratch;

    private Bench bench;
    private Path inbox;

    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
        inbox = bench.folder.resolve("inbox");
    }

    private void deliver(int systems) throws IOException {
        Flow flow = Flow.instructions("DIST", 1);
        IntStream.rangeClosed(1, systems).forEach(i -> flow.appoint(i, Flow.mpan(12, i), "SUPA"));
        Files.writeString(inbox.resolve("first.txt"), flow.text());
    }

    private void assertCarriesOn(int systems) {
        bench.ok("process");
        assertThat(bench.rows("instructions", "state")).hasSize(systems).containsOnly("applied");
        assertThat(bench.rows("files", "name")).containsOnlyOnce("first.txt");
        bench.ok("verify");
    }

    private static void assertStops(Bench.Result result, String cause) {
        assertThat(result.err()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(result.status()).isEqualTo(3);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskWhileStoringAFileOrABackup() throws IOException {
        deliver(1);
        Files.createSymbolicLink(bench.folder.resolve("work/storing"), Path.of("/dev/full"));
        assertStops(bench.run("process"), "The disk is full");
        assertThat(inbox.resolve("first.txt")).exists();

        Path backup = scratch.resolve("safe.zip");
        bench.ok("backup", backup.toString());
        byte[] earlier = Files.readAllBytes(backup);
        Files.createSymbolicLink(scratch.resolve("safe.zip.part"), Path.of("/dev/full"));
        assertStops(bench.run("backup", backup.toString()), "The disk is full");
        assertThat(backup).hasBinaryContent(earlier);
        assertCarriesOn(1);
    }

    /** No file may pass 2 MB, which leaves room for SQLite's own library and not for these instructions. */
    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aDatabaseThatCannotGrow() throws Exception {
        deliver(4000);
        assertStops(
                new ChildJvm(bench)
                        .under(List.of("bash", "-c", "ulimit -f 2048; exec \"$@\"", "-"))
                        .run("process"),
                "has space");
        assertCarriesOn(4000);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aReadOnlyFolder() throws Exception {
        deliver(1);
        ChildJvm child = new ChildJvm(bench).under(Restrictions.heedingPermissions());
        for (Path locked : List.of(bench.folder, inbox)) {
            Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-xr-xr-x"));
            Bench.Result result = child.run("process");
            Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("rwxr-xr-x"));
            if (locked.equals(inbox)) {
                assertThat(result.status()).isEqualTo(1);
                assertThat(result.err()).contains("first.txt stays in the inbox: it cannot be moved");
            } else {
                assertStops(result, "Check the folder's permissions");
            }
        }
        assertCarriesOn(1);
    }

    @Test
    void aVanishedInbox() throws IOException {
        Files.delete(inbox);
        Bench.Result result = bench.run("process");
        assertThat(result.err()).contains("The inbox had gone, and has been made again");
        assertThat(result.status()).isEqualTo(1);
        deliver(1);
        assertCarriesOn(1);
    }

    @Test
    void aDatabaseDamagedInTheMiddle() throws IOException {
        deliver(300);
        bench.ok("process");
        bench.ok("backup", scratch.resolve("safe.zip").toString());
        bench.receive(Flow.instructions("DIST", 2).appoint(301, Flow.mpan(12, 301), "SUPA"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "II");
        Path damaged = bench.folder;
        Path database = new WorkspaceFolder(damaged).database();
        byte[] bytes = Files.readAllBytes(database);
        Arrays.fill(bytes, bytes.length / 2, bytes.length, (byte) 0x55);
        Files.write(database, bytes);
        Files.writeString(
                inbox.resolve("second.txt"),
                Flow.instructions("DIST", 3)
                        .appoint(302, Flow.mpan(12, 302), "SUPA")
                        .text());

        assertStops(bench.run("process"), "is damaged. Restore the latest backup");
        assertStops(bench.run("verify"), "is damaged");

        bench = new Bench(Files.createDirectory(scratch.resolve("restored")));
        bench.ok("restore", scratch.resolve("safe.zip").toString());
        assertThat(bench.ok("salvage", damaged.toString()).err())
                .contains("2 files are in the inbox", "also sent 1 file");
        assertCarriesOn(302);
    }

    @Test
    void aFileStillBeingCopied() throws Exception {
        String text = Flow.instructions("DIST", 1).appoint(1, MPAN, "SUPA").text();
        Path file = Files.writeString(inbox.resolve("first.txt"), text.substring(0, text.indexOf("SUP|")));
        CompletableFuture<Bench.Result> looking = CompletableFuture.supplyAsync(() -> bench.run("process"));
        while (!looking.isDone()) {
            Files.writeString(file, "\n", StandardOpenOption.APPEND);
            DiskFiles.pause(Duration.ofMillis(20));
        }
        assertThat(looking.get().err()).contains("first.txt stays in the inbox: it is still being written");

        Files.writeString(file, text.substring(text.indexOf("SUP|")), StandardOpenOption.APPEND);
        assertCarriesOn(1);
    }

    @Test
    void twoProgramsAndABackupAtOnceTakeTurns() throws Exception {
        deliver(500);
        Process command = new ChildJvm(bench).start("process");
        int changes = 0;
        try (Workspace window = bench.open()) {
            for (; command.isAlive(); changes++) {
                window.standing().set(Setting.BACKUPS_KEPT, String.valueOf(changes + 1), "Meanwhile");
                window.backUp(scratch.resolve("safe.zip"), Progress.NONE);
                DiskFiles.pause(Duration.ofMillis(150));
            }
        }
        assertThat(command.exitValue()).isZero();
        assertThat(bench.rows("audit", "action"))
                .filteredOn("setting-changed"::equals)
                .hasSize(changes);
        assertCarriesOn(500);
        try (Workspace backup = Workspace.open(scratch.resolve("safe.zip"), bench.host(), false)) {
            assertThat(backup.audit().verify(null, Progress.NONE).faults()).isEmpty();
        }
    }

    @Test
    @SuppressWarnings("try")
    void oneThatWaitsTooLongIsToldWhy() throws IOException {
        WorkspaceFolder folder = new WorkspaceFolder(bench.folder);
        try (WorkLock held = WorkLock.take(folder, Duration.ZERO)) {
            assertThatThrownBy(() -> WorkLock.take(folder, Duration.ofMillis(200)))
                    .isInstanceOf(WorkspaceUnavailable.class)
                    .hasMessageContaining("another window or command");
            assertThat(bench.json("files")).hasSize(2);
        }
    }
}
