package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.Arrival;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
            Arrival file = workspace.files().get(3).arrival();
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
}
