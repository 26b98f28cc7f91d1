package hhda.training;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes the workspaces and backups that stand for a released format version. They are made once, and never again. */
public final class FormatFixture {
    /** Each listing that is recorded, with the keys that the first release gave it. */
    public static final Map<String, String> LISTINGS = new TreeMap<>(Map.of(
            "audit", "entry time user action detail reason",
            "files", "id name flow source sequence area",
            "instructions", "source number type mpan significantDate state codes",
            "relationships", "mpan type registration from to value",
            "runs", "run date code",
            "sources", "source enabled"));

    private FormatFixture() {}

    public static void main(String[] args) throws IOException {
        for (Market market : Market.values()) {
            Path folder = Files.createDirectories(Path.of(args[0], Words.key(market)));
            Bench bench = new Bench(folder);
            DemoWorkspace.create(
                            new DemoPortfolio(503, 60, bench.host().today().minusDays(2), 3, "TR01"),
                            bench.folder,
                            market,
                            bench.host(),
                            Progress.NONE)
                    .close();
            for (String listing : LISTINGS.keySet()) {
                Files.write(folder.resolve(listing + ".txt"), rows(bench, listing));
            }
            // From a copy, so that the workspace's ledger names no folder.
            Bench copy = new Bench(Files.createTempDirectory("fixture"));
            copyTree(bench.folder, copy.folder);
            copy.ok("backup", folder.resolve("backup.zip").toString());
            DiskFiles.deleteTree(copy.folder.getParent());
            DiskFiles.deleteTree(bench.folder.resolve("work"));
        }
    }

    public static List<String> rows(Bench bench, String listing) {
        return bench.rows(listing, LISTINGS.get(listing).split(" "));
    }

    public static void copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()));
            }
        }
    }
}
