package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.exchange.FileArrival;
import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
