package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.exchange.FileArrival;
import hhda.market.Progress;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Flow;
import hhda.testing.Gateway;
import hhda.testing.Restrictions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @TempDir
    Path scratch;

    private Bench backedUp() {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "II");
        bench.ok("backup", scratch.resolve("safe.zip").toString());
        return bench;
    }

    @Test
    void aRestoredWorkspaceHoldsAllThatTheOriginalDid() throws IOException {
        Bench original = backedUp();
        Bench copy = new Bench(Files.createDirectory(scratch.resolve("elsewhere")));
        copy.ok("restore", scratch.resolve("safe.zip").toString());

        assertThat(copy.json("relationships")).hasSize(7).isEqualTo(original.json("relationships"));
        assertThat(original.json("audit"))
                .containsAll(copy.json("audit"))
                .hasSize(copy.json("audit").size() + 1);
        assertThat(copy.sent("D0040")).hasSize(1).isEqualTo(original.sent("D0040"));
        try (Workspace workspace = copy.open()) {
            FileArrival file = workspace.files().get(3).arrival();
            workspace.files().saveCopy(file.stored(), file.member(), scratch.resolve("again.txt"));
        }
        assertThat(scratch.resolve("again.txt")).hasSameBinaryContentAs(scratch.resolve("flow1.txt"));
    }

    @Test
    void neitherCommandOverwritesWhatIsNotItsOwn() {
        Bench bench = backedUp();

        assertThat(bench.run("restore", scratch.resolve("safe.zip").toString()))
                .returns(2, Bench.Result::status)
                .extracting(Bench.Result::err)
                .asString()
                .contains("is not empty");
        assertThat(bench.run("backup", scratch.resolve("roles.csv").toString()).err())
                .contains("was not overwritten");
    }

    @Test
    void aFolderThatHoldsOnlyWhatTheSystemLeftThereIsEmpty() throws IOException {
        backedUp();
        Bench copy = new Bench(Files.createDirectory(scratch.resolve("elsewhere")));
        Files.createDirectories(copy.folder.resolve("$RECYCLE.BIN"));
        for (String name : List.of(".DS_Store", "Thumbs.db", "Desktop.ini", "._.DS_Store", ".notes")) {
            Files.writeString(copy.folder.resolve(name), "hidden");
        }
        assertThat(copy.run("restore", scratch.resolve("safe.zip").toString()).err())
                .contains("is not empty");
        Files.delete(copy.folder.resolve(".notes"));

        copy.ok("restore", scratch.resolve("safe.zip").toString());

        assertThat(copy.json("relationships")).hasSize(7);
    }

    private static List<String> namesIn(Path backup) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void whatCannotBeReadInTheInboxOrOutboxIsLeftOutAndNamed() throws Exception {
        Bench bench = Bench.withMdd(scratch);
        ChildJvm child = new ChildJvm(bench).under(Restrictions.heedingPermissions());
        bench.file("workspace/inbox/readable.txt", "text");
        List<Path> unreadable = List.of(
                bench.file("workspace/inbox/private.txt", "text"),
                bench.file("workspace/outbox/held.txt", "text"),
                Files.createDirectory(bench.folder.resolve("inbox/closed")));
        Path backup = scratch.resolve("safe.zip");

        unreadable.forEach(
                each -> assertThat(each.toFile().setReadable(false, false)).isTrue());
        Bench.Result result = child.run("backup", backup.toString());
        unreadable.forEach(each -> assertThat(each.toFile().setReadable(true)).isTrue());

        assertThat(result.err())
                .contains(
                        "was written and checked",
                        "inbox/private.txt was left out",
                        "outbox/held.txt was left out",
                        "inbox/closed was left out");
        assertThat(result.status()).isEqualTo(1);
        assertThat(namesIn(backup)).filteredOn(name -> name.contains("box/")).containsExactly("inbox/readable.txt");
        assertThat(bench.rows("audit", "action", "reason"))
                .last()
                .asString()
                .startsWith("backup-made")
                .contains("inbox/private.txt");
        new Bench(Files.createDirectory(scratch.resolve("elsewhere"))).ok("restore", backup.toString());
    }

    @Test
    void aBackupNeitherHoldsNorTouchesTheGatewaysFolders() throws IOException {
        Bench bench = Gateway.market(scratch);
        Gateway gateway = Gateway.of(bench, scratch.resolve("share"));
        Files.writeString(gateway.in().resolve("theirs.txt"), Gateway.flow(1));
        Files.delete(gateway.out());
        bench.run(Gateway.RUN);
        Files.createDirectory(gateway.out());

        bench.run("backup", scratch.resolve("safe.zip").toString());
        Bench.Result misplaced =
                bench.run("backup", gateway.out().resolve("safe.zip").toString());

        assertThat(namesIn(scratch.resolve("safe.zip")))
                .noneMatch(name -> name.contains("theirs"))
                .anyMatch(name -> name.contains("D0040"));
        assertThat(misplaced.err()).contains("outside the inbox and the outbox");
        assertThat(Gateway.names(gateway.in())).containsExactly("theirs.txt");
        assertThat(gateway.out()).isEmptyDirectory();
    }

    @Test
    void aStoredFileThatCannotBeReadFailsTheBackup() throws Exception {
        Bench bench = Bench.withMdd(scratch);
        ChildJvm child = new ChildJvm(bench).under(Restrictions.heedingPermissions());
        Path stored = DiskFiles.list(
                        DiskFiles.list(bench.folder.resolve("files")).get(0))
                .get(0);
        assertThat(stored.toFile().setReadable(false, false)).isTrue();

        Bench.Result result = child.run("backup", scratch.resolve("safe.zip").toString());

        assertThat(result.err()).contains(stored.toString());
        assertThat(result.status()).isEqualTo(3);
        assertThat(scratch.resolve("safe.zip")).doesNotExist();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there")
    void aLinkIsFollowedToStoredFilesButNotToAGateway() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        Path gateway = Files.createDirectory(scratch.resolve("gateway"));
        Files.writeString(gateway.resolve("theirs.txt"), "text");
        Files.createSymbolicLink(bench.folder.resolve("inbox/gateway"), gateway);
        Path files = bench.folder.resolve("files");
        Files.createSymbolicLink(files, Files.move(files, scratch.resolve("larger disk")));

        bench.ok("backup", scratch.resolve("safe.zip").toString());

        assertThat(namesIn(scratch.resolve("safe.zip")))
                .noneMatch(name -> name.contains("theirs"))
                .filteredOn(name -> name.startsWith("files/"))
                .hasSize(2);
    }

    @Test
    void aDamagedBackupRestoresNothing() throws IOException {
        backedUp();
        byte[] bytes = Files.readAllBytes(scratch.resolve("safe.zip"));
        bytes[2000] ^= 0x55;
        Files.write(scratch.resolve("safe.zip"), bytes);
        Bench copy = new Bench(Files.createDirectory(scratch.resolve("elsewhere")));

        assertThat(copy.run("restore", scratch.resolve("safe.zip").toString()).err())
                .contains("is damaged");
        assertThat(copy.folder).doesNotExist();
    }

    @Test
    void aBackupCanBeReadAndNotChanged() throws IOException {
        Bench original = backedUp();
        Path file = scratch.resolve("safe.zip");
        byte[] before = Files.readAllBytes(file);
        Path copy;
        try (Workspace backup = Workspace.open(file, original.host(), false)) {
            copy = backup.folder().root();
            assertThat(backup.audit().verify(null, Progress.NONE))
                    .returns(1, VerificationResult::runs)
                    .returns(List.of(), VerificationResult::faults);
            assertThatThrownBy(() -> backup.processing().process(Progress.NONE)).hasMessageContaining("read-only");
        }
        assertThat(copy).doesNotExist();
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void eachBusyDayLeavesOneAndTheOldestGo() throws IOException {
        Bench bench = backedUp();
        Path folder = Files.createDirectory(scratch.resolve("daily"));
        Files.writeString(folder.resolve("notes.zip"), "not ours");
        bench.ok("set", "backup-folder", folder.toString(), "--reason", "Policy");
        bench.ok("set", "backups-kept", "2", "--reason", "Policy");
        for (int day = 1; day <= 5; day++) {
            bench.clock.set("2026-07-0" + day + "T12:00:00Z");
            if (day <= 3) {
                bench.ok("aggregate", "--date", "2026-06-15", "--code", "II");
            }
            bench.ok("process");
            bench.ok("process");
        }

        assertThat(Stream.of(folder.toFile().list()).map(name -> name.replaceFirst("AGGR-\\w{8}-", "")))
                .containsExactlyInAnyOrder("2026-07-02.zip", "2026-07-03.zip", "notes.zip");
        assertThat(bench.rows("audit", "action"))
                .filteredOn("backup-made"::equals)
                .hasSize(4);
    }

    @Test
    void aDailyBackupThatFailsIsToldAndStopsNothing() {
        Bench bench = Bench.withMdd(scratch);
        bench.ok("set", "backup-folder", scratch.resolve("unplugged").toString(), "--reason", "Policy");
        Bench.Result result = bench.receive(Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"));
        assertThat(result.err()).contains("The daily backup was not made", "unplugged does not exist");
        assertThat(result.status()).isEqualTo(1);
        assertThat(bench.rows("instructions", "state")).containsExactly("applied");
    }
}
