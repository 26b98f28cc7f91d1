package hhda.workspace.host;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFolderTest {
    @TempDir
    Path scratch;

    /** Makes a folder and never closes it. It ends when its input does. */
    static final class Forgetful {
        private Forgetful() {}

        public static void main(String[] args) throws IOException {
            Files.writeString(TemporaryFolder.create("backup").path().resolve("hhda.db"), "private");
            System.out.println("made");
            System.in.readAllBytes();
        }
    }

    private Process startForgetful() throws IOException {
        Process child = new ChildJvm(new Bench(scratch))
                .withProperty("java.io.tmpdir", scratch)
                .withMain(Forgetful.class)
                .start();
        assertThat(child.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("made");
        return child;
    }

    private static void end(Process child) throws IOException, InterruptedException {
        child.getOutputStream().close();
        assertThat(child.waitFor()).isZero();
    }

    @Test
    void aFolderGoesWhenItsProgramEndsOrAfterAKillWhenTheNextIsMade() throws Exception {
        Process killed = startForgetful();
        List<Path> first = DiskFiles.list(scratch);
        end(startForgetful());
        assertThat(DiskFiles.list(scratch)).hasSize(1).isEqualTo(first);

        killed.destroyForcibly().waitFor();
        assertThat(DiskFiles.list(scratch)).isEqualTo(first);
        end(startForgetful());

        assertThat(scratch).isEmptyDirectory();
    }
}
