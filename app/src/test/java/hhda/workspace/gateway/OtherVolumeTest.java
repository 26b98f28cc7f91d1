package hhda.workspace.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Gateway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The inbox and the outbox are in memory, which is another volume than the workspace's, so no rename reaches them. */
@EnabledOnOs(OS.LINUX)
class OtherVolumeTest {
    private static final int FILES = 12;

    @TempDir
    Path scratch;

    private Path share;
    private Bench bench;

    @BeforeEach
    void open() throws IOException {
        Path memory = Path.of("/dev/shm");
        assumeTrue(
                Files.isWritable(memory) && !Files.getFileStore(memory).equals(Files.getFileStore(scratch)),
                "there is no second volume");
        share = Files.createTempDirectory(memory, "hhda-test");
        bench = Gateway.market(scratch);
    }

    @AfterEach
    void close() throws IOException {
        if (share != null) {
            DiskFiles.deleteTree(share);
        }
    }

    @Test
    void theWorkspacesOwnFoldersMayBeLinksToIt() throws IOException {
        for (String name : List.of("inbox", "outbox")) {
            Files.delete(bench.folder.resolve(name));
            Files.createSymbolicLink(bench.folder.resolve(name), Files.createDirectory(share.resolve(name)));
        }
        Files.writeString(share.resolve("inbox/next.txt"), Gateway.flow(1));

        assertThat(bench.ok("process").err()).contains("1 file loaded");
        bench.ok(Gateway.RUN);

        assertThat(share.resolve("inbox")).isEmptyDirectory();
        assertThat(Gateway.names(share.resolve("outbox"))).hasSize(2).isEqualTo(bench.rows("sent", "name"));
    }

    @Test
    void theEmptyFolderThatAnUnmountedShareLeavesIsNoOutbox() throws IOException {
        Path outbox = Files.createSymbolicLink(scratch.resolve("out"), share.getParent());
        bench.ok("set", "outbox-folder", outbox.toString(), "--reason", "The share itself");
        Files.delete(outbox);
        Files.createDirectory(outbox);

        assertThat(bench.run(Gateway.RUN).err()).contains("have not reached the outbox", "cannot be reached");
        assertThat(outbox).isEmptyDirectory();
    }

    @Test
    void killsWhileTakingInLoseAndDoubleNothing() throws Exception {
        Gateway gateway = Gateway.of(bench, share);
        List<String> names = IntStream.rangeClosed(1, FILES)
                .mapToObj(day -> "day" + day + ".txt")
                .toList();
        for (String name : names) {
            Files.writeString(gateway.in().resolve(name), Gateway.flow(1 + names.indexOf(name)));
        }

        for (int taken : List.of(2, 6)) {
            assertThat(new ChildJvm(bench)
                            .killWhen(
                                    () -> gateway.in().toFile().list((folder, name) -> name.startsWith("day")).length
                                            <= FILES - taken,
                                    "process"))
                    .isTrue();
        }
        bench.ok("process");

        assertThat(bench.rows("files", "name").stream().filter(name -> name.startsWith("day")))
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(gateway.in()).isEmptyDirectory();
    }

    @Test
    void killsWhileAGatewayCollectsLoseAndDoubleNothing() throws Exception {
        Gateway gateway = Gateway.of(bench, share);
        Files.delete(gateway.out());
        IntStream.range(0, FILES / 2).forEach(run -> bench.run(Gateway.RUN));
        Files.createDirectory(gateway.out());
        List<Map.Entry<String, String>> collected = new ArrayList<>();

        for (int kill = 0; kill < 2; kill++) {
            assertThat(new ChildJvm(bench)
                            .killWhen(() -> collected.addAll(gateway.collect().entrySet()), "process"))
                    .isTrue();
            collected.addAll(gateway.collect().entrySet());
        }
        bench.ok("process");
        collected.addAll(gateway.collect().entrySet());

        assertThat(collected)
                .extracting(Map.Entry::getKey)
                .hasSize(FILES)
                .containsExactlyInAnyOrderElementsOf(bench.rows("sent", "name"));
        assertThat(collected).allMatch(file -> file.getValue().matches("(?s).*\nZPT\\|[^\n]*\n"));
        assertThat(gateway.out()).isEmptyDirectory();
    }
}
