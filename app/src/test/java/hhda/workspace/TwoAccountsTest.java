package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Flow;
import hhda.testing.Restrictions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two accounts on one computer, as on Remote Desktop, take turns in one workspace. Each keeps its own files private. */
class TwoAccountsTest {
    @TempDir
    Path scratch;

    private Bench bench;

    private ChildJvm account(String name, int id) {
        return new ChildJvm(bench)
                .under(Restrictions.otherAccount(id))
                .withProperty("user.name", name)
                .withProperty("hhda.home", scratch.resolve("temporary/" + name))
                .withProperty("java.io.tmpdir", scratch.resolve("temporary"));
    }

    private static void assertDone(Bench.Result result) {
        assertThat(result.status()).as(result.err()).isZero();
    }

    @Test
    void whatOneMakesShutsTheOtherOutOfNothing() throws Exception {
        Bench original = Bench.withMdd(Files.createDirectory(scratch.resolve("original")));
        original.ok("user", "ben", "--role", "analyst", "--reason", "Joined");
        original.ok("backup", scratch.resolve("safe.zip").toString());
        Path team = Files.createDirectory(scratch.resolve("team"));
        bench = new Bench(team);
        ChildJvm ana = account("ana", 61_001);
        ChildJvm ben = account("ben", 61_002);
        Files.setAttribute(Files.createDirectory(scratch.resolve("temporary")), "unix:mode", 01777);
        Files.setAttribute(scratch, "unix:mode", 0755);
        Files.setAttribute(team, "unix:gid", Restrictions.TEAM);
        Files.setAttribute(team, "unix:mode", 0770);
        assertDone(ana.run("restore", scratch.resolve("safe.zip").toString()));
        Path first = original.file(
                "first.txt",
                Flow.instructions("DIST", 1)
                        .appoint(1, Flow.mpan(12, 1), "SUPA")
                        .text());
        Path second = original.file(
                "second.txt",
                Flow.instructions("DIST", 2)
                        .appoint(2, Flow.mpan(12, 2), "SUPA")
                        .text());

        // Ana's command makes the lock and the WAL, and is killed so that it leaves them behind.
        Process watching = ana.start("process", "--watch");
        try {
            Path delivered = Files.move(first, bench.folder.resolve("inbox/first.txt"));
            Files.setAttribute(delivered, "unix:mode", 0666);
            while (watching.isAlive() && Files.exists(delivered)) {
                DiskFiles.pause(Duration.ofMillis(20));
            }
            assertDone(ben.run("receive", second.toString()));
            assertThat(watching.isAlive()).isTrue();
        } finally {
            watching.destroyForcibly().waitFor();
        }
        assertDone(ben.run("process"));
        assertDone(ben.run("aggregate", "--date", "2026-06-15", "--code", "II"));

        try (Stream<Path> paths = Files.walk(bench.folder)) {
            for (Path made : paths.toList()) {
                assertThat(Files.getAttribute(made, "unix:gid"))
                        .as(made.toString())
                        .isEqualTo(Restrictions.TEAM);
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(made)))
                        .as(made.toString())
                        .matches("rw.rw.---");
            }
        }
        assertThat(scratch.resolve("temporary").toFile().list()).containsExactlyInAnyOrder("ana", "ben");
        assertThat(bench.rows("instructions", "state")).containsExactly("applied", "applied");
    }
}
