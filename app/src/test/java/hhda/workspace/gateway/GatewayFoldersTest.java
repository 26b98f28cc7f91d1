package hhda.workspace.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Gateway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GatewayFoldersTest {
    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = Gateway.market(scratch);
    }

    private Gateway gateway() throws IOException {
        return Gateway.of(bench, scratch.resolve("share"));
    }

    private Bench.Result set(String key, Path folder) {
        return bench.run("set", key, folder.toString(), "--reason", "A new gateway");
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)));
            }
        }
    }

    @Test
    void filesComeFromOneFolderAndGoToTheOtherAndNothingIsStranded() throws IOException {
        bench.ok(Gateway.RUN);
        bench.file("workspace/inbox/left.txt", Gateway.flow(1));
        Gateway gateway = gateway();
        bench.file("share/in/new.txt", Gateway.flow(2));

        bench.ok("process");

        assertThat(bench.rows("files", "name", "area")).contains("left.txt valid", "new.txt valid");
        assertThat(gateway.in()).isEmptyDirectory();
        assertThat(Gateway.names(gateway.out())).hasSize(2).isEqualTo(bench.rows("sent", "name"));
        assertThat(bench.rows("sent", "collected")).containsOnly("null");
        assertThat(bench.ok(Gateway.RUN).err()).contains("Wrote " + gateway.out());
        assertThat(bench.folder.resolve("outbox")).isEmptyDirectory();
        assertThat(bench.run(
                                "report",
                                "audit-trail",
                                "--out",
                                gateway.out().resolve("trail.csv").toString())
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aFolderThatWouldDoHarmIsRefused() throws IOException {
        Gateway gateway = gateway();
        assertThat(set("inbox-folder", scratch.resolve("typo")).err()).contains("there is no such folder");
        assertThat(set("inbox-folder", scratch).err()).contains("must neither hold the workspace");
        assertThat(set("outbox-folder", bench.folder.resolve("files")).err()).contains("nor lie inside it");
        assertThat(set("inbox-folder", scratch.resolve("share")).err()).contains("must be separate folders");
        assertThat(set("backup-folder", gateway.out().resolve("safe")).err())
                .contains("must lie outside the inbox and the outbox");
        assertThat(bench.ok("gateway").err())
                .contains("The inbox is " + gateway.in(), "The outbox is " + gateway.out());
    }

    @Test
    void anOutboxIsNotLeftWithFilesInItUnlessItCannotBeReached() throws IOException {
        Gateway gateway = gateway();
        bench.ok(Gateway.RUN);
        Path other = Files.createDirectory(scratch.resolve("other"));
        assertThat(set("outbox-folder", other).err()).contains("2 files are still in " + gateway.out());

        Files.move(gateway.out(), scratch.resolve("away"));
        Bench.Result result = set("outbox-folder", other);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("2 files were last seen in", "Write again any that the gateway did not collect");
        assertThat(bench.rows("audit", "detail"))
                .anyMatch(detail -> detail.contains("is taken to have been collected"));
        assertThat(other).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"copied", "moved", "copied back", "restored in place"})
    void aWorkspaceLeavesTheLiveFoldersAloneUntilItIsConfirmed(String how) throws IOException {
        Gateway gateway = gateway();
        bench.ok(Gateway.RUN);
        gateway.collect();
        Bench other = relocate(how);
        Path delivered = bench.file("share/in/live.txt", Gateway.flow(1));

        assertThat(other.run("process").err()).contains("has been restored, copied or moved");
        assertThat(other.run(Gateway.RUN).status()).isEqualTo(1);
        assertThat(other.run("today", "--format", "csv").out()).containsPattern("urgent.*restored, copied or moved");
        assertThat(other.as("auditor")
                        .run("gateway", "confirm", "--reason", "Mine")
                        .status())
                .isEqualTo(2);
        assertThat(delivered).exists();
        assertThat(gateway.out()).isEmptyDirectory();
        assertThat(other.rows("sent", "collected")).containsOnly("null");

        other.as("ana").ok("gateway", "confirm", "--reason", "The old one is switched off");
        other.ok("process");

        assertThat(delivered).doesNotExist();
        assertThat(gateway.collect()).hasSize(2);
        assertThat(other.rows("audit", "action", "reason")).contains("gateway-confirmed The old one is switched off");
    }

    private Bench relocate(String how) throws IOException {
        Bench elsewhere = new Bench(Files.createDirectory(scratch.resolve("elsewhere")));
        if (how.equals("restored in place")) {
            bench.ok("backup", scratch.resolve("safe.zip").toString());
            DiskFiles.deleteTree(bench.folder);
            bench.ok("restore", scratch.resolve("safe.zip").toString());
            return bench;
        }
        if (how.equals("copied")) {
            copy(bench.folder, elsewhere.folder);
            return elsewhere;
        }
        Files.move(bench.folder, elsewhere.folder);
        if (how.equals("moved")) {
            return elsewhere;
        }
        copy(elsewhere.folder, bench.folder);
        return bench;
    }

    @Test
    void givingACopyAnInboxOfItsOwnDoesNotLetItSend() throws IOException {
        Gateway gateway = gateway();
        Bench copy = relocate("copied");
        copy.ok(
                "set",
                "inbox-folder",
                Files.createDirectory(scratch.resolve("test")).toString(),
                "--reason",
                "To try things");

        assertThat(copy.run(Gateway.RUN).status()).isEqualTo(1);
        assertThat(gateway.out()).isEmptyDirectory();

        assertThat(copy.run("gateway", "confirm", "--already-sent", "3", "--reason", "A slip")
                        .status())
                .isEqualTo(2);
        copy.ok("gateway", "confirm", "--already-sent", "1", "--reason", "The original sent that file");
        copy.ok("process");
        assertThat(Gateway.names(gateway.out()))
                .containsExactly(copy.rows("sent", "name").get(1));
        assertThat(bench.run("gateway", "confirm", "--reason", "Again").err()).contains("nothing to confirm");
    }
}
