package hhda.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArea;
import hhda.market.Market;
import hhda.market.Progress;
import hhda.store.disk.DiskFiles;
import hhda.testing.RealData;
import hhda.training.DemoParticipants;
import hhda.training.Workload;
import hhda.workspace.Workspace;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.WorkspaceFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.zip.ZipFile;

/** Taking in loss factors and instructions, beside the least that any program would have to do. */
final class IntakeTimes {
    private static final int ROUNDS = 4;

    private IntakeTimes() {}

    static long readAndSplit(InputStream in) throws IOException {
        long items = 0;
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1), 1 << 16)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                items += line.split("\\|").length;
            }
        }
        return items;
    }

    static void lossFactors(Path scratch) throws Exception {
        Path file;
        try {
            file = RealData.path("data/llf/llfleng20260401ptf.zip");
        } catch (org.opentest4j.TestAbortedException absent) {
            Benchmark.note("Taking in the 276 MB D0265", absent.getMessage());
            return;
        }
        Stopwatch ours = new Stopwatch();
        Stopwatch theirs = new Stopwatch();
        for (int round = 0; round < ROUNDS; round++) {
            try (Workspace workspace =
                            Workspace.create(scratch.resolve("w" + round), "CIDA", Market.HH, UserAndClock.system());
                    ZipFile zip = new ZipFile(file.toFile())) {
                workspace.processing().receive(List.of(RealData.path("data/mdd-377")), Progress.NONE);
                ours.time(() -> assertThat(workspace
                                .processing()
                                .receive(List.of(file), Progress.NONE)
                                .count(FileArea.VALID))
                        .isOne());
                theirs.time(() -> assertThat(
                                readAndSplit(zip.getInputStream(zip.entries().nextElement())))
                        .isGreaterThan(60_000_000));
            }
        }
        Benchmark.row("Taking in the 276 MB D0265", ours.median(), theirs.median(), "s", 3);
    }

    static void instructions(Path scratch) throws Exception {
        Workload workload = Workload.of(Benchmark.SYSTEMS, 3, scratch);
        Path standing = workload.standing();
        for (boolean refresh : List.of(true, false)) {
            Path files = workload.instructions(refresh, false);
            Stopwatch ours = new Stopwatch();
            Stopwatch theirs = new Stopwatch();
            for (int round = 0; round < ROUNDS; round++) {
                Path folder = scratch.resolve("w" + refresh + round);
                try (Workspace workspace =
                        Workspace.create(folder, DemoParticipants.AGGREGATOR, Market.HH, workload.host())) {
                    workspace.processing().receive(List.of(standing), Progress.NONE);
                    ours.time(() -> assertThat(workspace
                                    .processing()
                                    .receive(List.of(files), Progress.NONE)
                                    .applied())
                            .isEqualTo(refresh ? 4 : Benchmark.SYSTEMS));
                }
                List<Object[]> rows = Peer.relationships(new WorkspaceFolder(folder).database());
                theirs.time(() -> insert(folder.resolve("plain.db"), rows));
                DiskFiles.deleteTree(folder);
            }
            Benchmark.row(
                    refresh ? "A refresh of them all" : "As many single instructions",
                    ours.median(),
                    theirs.median(),
                    "s",
                    5);
        }
    }

    /** One keyed table, one transaction, and the workspace's own durability. */
    private static void insert(Path file, List<Object[]> rows) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(
                    "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE relationship (mpan INTEGER, type TEXT, registration INTEGER, from_day INTEGER, to_day INTEGER, value TEXT); CREATE INDEX by_mpan ON relationship (mpan)");
            connection.setAutoCommit(false);
            Peer.insert(connection, "relationship", rows.stream());
            connection.commit();
        }
    }
}
