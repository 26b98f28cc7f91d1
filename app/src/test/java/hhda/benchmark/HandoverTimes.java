package hhda.benchmark;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.catalogue.ReportCatalogue;
import hhda.report.table.ReportRow;
import hhda.training.Workload;
import hhda.workspace.Workspace;
import hhda.workspace.handover.HandoverContents;
import hhda.workspace.handover.HandoverRecipient;
import hhda.workspace.host.UserAndClock;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Hand-overs in a small heap, against only unzipping their files and zipping them again. */
public final class HandoverTimes {
    private static final String HEAP = "512m";
    private static final String PANEL = "the-panel";

    private HandoverTimes() {}

    /** Fills a workspace of its own, and makes the Panel's hand-over too. */
    static void run(Path scratch) throws Exception {
        Workload workload = HistoryTimes.years(scratch);
        HistoryTimes.fill(workload).close();
        Path workspace = workload.root().resolve("workspace");
        measure(workspace);
        measure(workspace, PANEL, "the Panel");
    }

    /** For the largest Supplier of a workspace that is already filled. */
    static void measure(Path workspace) throws Exception {
        measure(workspace, largestSupplier(workspace), "the largest Supplier");
    }

    private static UserAndClock host(Path workspace) {
        return Workload.of(1, 1, workspace).host();
    }

    private static String largestSupplier(Path folder) {
        try (Workspace workspace = Workspace.open(folder, host(folder), true)) {
            ReportRow largest = Collections.max(
                    workspace
                            .reports()
                            .produce(ReportCatalogue.named("run-off"), Map.of())
                            .table()
                            .rows()
                            .all(),
                    Comparator.comparing(row -> (Integer) row.get(1)));
            return String.valueOf(largest.get(0));
        }
    }

    private static void measure(Path workspace, String recipient, String title) throws Exception {
        Path file = workspace.resolveSibling("handover.zip");
        Path copy = workspace.resolveSibling("handover-again.zip");
        try {
            String[] said = Benchmark.inChild(HEAP, HandoverTimes.class, workspace, recipient, file)
                    .split(";");
            double baseline = new Stopwatch().time(() -> zipAgain(file, copy)).median();
            double seconds = Double.parseDouble(said[0]);
            Benchmark.note(
                    "A hand-over for " + title + " in a 512 MB heap",
                    String.format(
                            Locale.UK,
                            "%.1f s, which is %.2f times the %.1f s of zipping its files again",
                            seconds,
                            seconds / baseline,
                            baseline));
            Benchmark.note(
                    "That hand-over", said[1] + ", " + Words.number(Files.size(file) / 1_000_000) + " MB zipped");
        } finally {
            Files.deleteIfExists(file);
            Files.deleteIfExists(copy);
        }
    }

    private static void zipAgain(Path file, Path copy) throws IOException {
        try (ZipFile from = new ZipFile(file.toFile());
                ZipOutputStream to = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            to.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(from.entries())) {
                to.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = from.getInputStream(entry)) {
                    in.transferTo(to);
                }
            }
        }
    }

    /** The child. It takes a workspace, a recipient and a file, and prints the seconds and what the file holds. */
    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        HandoverRecipient recipient =
                args[1].equals(PANEL) ? HandoverRecipient.PANEL : HandoverRecipient.supplier(args[1]);
        try (Workspace workspace = Workspace.open(folder, host(folder), false)) {
            long start = System.nanoTime();
            HandoverContents contents = workspace
                    .handovers()
                    .make(recipient, Path.of(args[2]), Progress.NONE)
                    .contents();
            System.out.println(
                    (System.nanoTime() - start) / 1e9 + ";" + Words.count(contents.systems(), "Metering System") + ", "
                            + Words.count(contents.versions(), "version") + ", "
                            + Words.count(contents.files().included(), "flow file") + ", "
                            + Words.number(contents.files().withheld()) + " withheld");
        }
    }
}
