package hhda.benchmark;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times the product beside its baselines, in one run, and prints a table. The manual's page on performance has the method. */
public final class Benchmark {
    static final int SYSTEMS = Integer.getInteger("benchmark.systems", 100_000);

    private interface Part {
        void run(Path scratch) throws Exception;
    }

    private Benchmark() {}

    public static void main(String[] args) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("day", DayTimes::run);
        parts.put("release", ReleaseTimes::run);
        parts.put("checks", CheckTimes::run);
        parts.put("factors", IntakeTimes::lossFactors);
        parts.put("instructions", IntakeTimes::instructions);
        parts.put("growth", GrowthTimes::run);
        parts.put("history", HistoryTimes::run);
        parts.put("handover", HandoverTimes::run);
        parts.put("window", WindowTimes::run);
        parts.put("start", StartTimes::run);
        // The history part makes the hand-over too, so a run of every part need not fill a second workspace.
        List<String> every =
                parts.keySet().stream().filter(name -> !name.equals("handover")).toList();
        List<String> chosen = args.length == 0 || args[0].equals("all") ? every : List.of(args[0].split(","));
        if (!parts.keySet().containsAll(chosen)) {
            System.err.println("The parts are " + parts.keySet());
            System.exit(2);
        }
        System.out.printf(
                "%d cores, Java %s, %s%n%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version(), System.getProperty("os.name"));
        System.out.println("| Work | Ours | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|");
        for (String name : chosen) {
            Path scratch = Files.createTempDirectory(
                    Files.createDirectories(Path.of("target")).toAbsolutePath(), "benchmark-" + name);
            try {
                parts.get(name).run(scratch);
            } finally {
                if (!Boolean.getBoolean("benchmark.keep")) {
                    DiskFiles.deleteTree(scratch);
                }
            }
        }
        System.exit(0);
    }

    /** Prints a row, whose target is the highest ratio allowed. */
    static void row(String work, double ours, double baseline, String unit, double target) {
        String figure = unit.equals("s") ? "%.3f s" : "%,.0f " + unit;
        System.out.printf(
                Locale.UK,
                "| %s | " + figure + " | " + figure + " | %.2f | %.2f | %s |%n",
                work,
                ours,
                baseline,
                ours / baseline,
                target,
                ours / baseline <= target ? "met" : "missed");
    }

    static void note(String work, String figure) {
        System.out.println("| " + work + " | " + figure + " | | | | |");
    }

    /** Runs a class in a JVM of its own, and gives the last line that it printed. */
    static String inChild(String heap, Class<?> main, Object... args) throws IOException, InterruptedException {
        return linesOfChild(heap, main, args).reduce("", (earlier, later) -> later);
    }

    static Stream<String> linesOfChild(String heap, Class<?> main, Object... args)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        Stream.of(args).forEach(arg -> command.add(arg.toString()));
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (child.waitFor() != 0) {
            throw new IllegalStateException(said);
        }
        return said.lines();
    }
}
