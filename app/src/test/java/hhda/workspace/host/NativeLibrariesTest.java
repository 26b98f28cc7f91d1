package hhda.workspace.host;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Restrictions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
    @TempDir
    Path scratch;

    private Path forbidden;
    private ChildJvm child;

    @BeforeEach
    void forbidExecution() throws IOException {
        forbidden = Files.createDirectory(scratch.resolve("forbidden"));
        child = new ChildJvm(Bench.withMdd(scratch)).under(Restrictions.noExecutionIn(forbidden));
    }

    @Test
    void aCommandWorksIfTheTemporaryFolderForbidsExecution() throws Exception {
        Bench.Result result = child.withProperty("java.io.tmpdir", forbidden)
                .withProperty("hhda.home", scratch.resolve("user"))
                .run("files");

        assertThat(result.err()).contains("roles.csv");
        assertThat(result.status()).isZero();
    }

    @Test
    void andIfTheUsersOwnFolderDoes() throws Exception {
        Bench.Result result = child.withProperty("hhda.home", forbidden).run("files");

        assertThat(result.err()).contains("roles.csv");
        assertThat(result.status()).isZero();
    }

    @Test
    void ifBothDoItSaysWhatToDo() throws Exception {
        Bench.Result result = child.withProperty("java.io.tmpdir", forbidden)
                .withProperty("hhda.home", forbidden)
                .run("files");

        assertThat(result.err()).contains("-Dhhda.home=FOLDER").hasLineCount(1);
        assertThat(result.status()).isEqualTo(3);
    }
}
