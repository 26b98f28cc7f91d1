package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.nio.file.ExtendedOpenOption;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only Windows does to a workspace's folder and files. */
@EnabledOnOs(OS.WINDOWS)
class WindowsFoldersTest {
    @TempDir
    Path scratch;

    @Test
    void aWorkspaceOnAUncPathWarnsAndWorks() throws IOException {
        String share = System.getenv("HHDA_TEST_SHARE");
        assumeTrue(share != null, "HHDA_TEST_SHARE names no share");
        Path folder = Files.createTempDirectory(Path.of(share), "Zo\u00eb's 100% #");
        try {
            Bench bench = Bench.withMdd(folder);
            bench.ok("backup", folder.resolve("safe.zip").toString());
            Bench copy = new Bench(folder.resolve("copy"));
            copy.ok("restore", folder.resolve("safe.zip").toString());

            assertThat(copy.ok("verify").err())
                    .contains("Warning: This workspace is on a network share", "all are as they should be");
        } finally {
            DiskFiles.deleteTree(folder);
        }
    }

    @Test
    @SuppressWarnings("try") // The file is used by being held.
    void aDatabaseThatWindowsWillNotLetUsWriteIsRead() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        Path database = new WorkspaceFolder(bench.folder).database();

        try (FileChannel other =
                FileChannel.open(database, StandardOpenOption.READ, ExtendedOpenOption.NOSHARE_WRITE)) {
            assertThat(bench.rows("files", "name")).contains("roles.csv");
            assertThat(bench.run("process").err()).contains("read-only, because ana cannot write");
        }
    }

    @Test
    @SuppressWarnings("try") // The file is used by being held.
    void aBackupGoesOnWithoutAFileThatIsOpenElsewhere() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        Path held = bench.file("workspace/inbox/held.txt", "text");

        try (FileChannel other = FileChannel.open(held, StandardOpenOption.WRITE, ExtendedOpenOption.NOSHARE_READ)) {
            Bench.Result result =
                    bench.run("backup", scratch.resolve("safe.zip").toString());

            assertThat(result.err()).contains("was written and checked", "inbox/held.txt was left out");
        }
    }
}
