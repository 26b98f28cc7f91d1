package hhda.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small workspace in which one of everything has gone wrong. */
public final class Eventful {
    public static final String CLEAN = Flow.mpan(12, 1);
    public static final String SILENT = Flow.mpan(12, 2);
    public static final String SILENT_IN_J = Flow.mpan(12, 3);
    public static final String MISNAMED = Flow.mpan(12, 4);
    public static final String REFUSED = Flow.mpan(12, 5);
    public static final String STRANGER = Flow.mpan(12, 9);
    public static final String EXPLANATION = "=SUM(A1) Zoë at Łódź, \"Ελλάδα\" & <Москва> 東京";

    private Eventful() {}

    /** Runs 1 and 4 are SF for 15 June, 2 is its R1, and 3 is SF for 16 June, which has no data. flow4.txt has two faults. */
    public static Bench in(Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        bench.ok("set", "missing-loss-factor", "1.050", "--reason", "No factors yet");
        String[] inJ = Stream.of(Flow.registration("SUPB"))
                .map(line -> line.replace("_C", "_J").replace("COLA", "COLB"))
                .toArray(String[]::new);
        bench.receive(
                Flow.instructions("DIST", 1)
                        .appoint(1, CLEAN, "SUPA")
                        .appoint(2, SILENT, "SUPA")
                        .instruction(3, "HH01", SILENT_IN_J, "20260101", inJ)
                        .appoint(4, MISNAMED, "SUPB")
                        .appoint(5, REFUSED, "NONE"),
                Flow.of("D0036001", "C|COLA")
                        .day(CLEAN, "AI", "SUPA", "20260615", 48, "A|1.0")
                        .day(MISNAMED, "AI", "SUPA", "20260615", 48, "A|2.0")
                        .day(STRANGER, "AI", "SUPA", "20260615", 48, "A|3.0")
                        .day(SILENT, "AI", "SUPA", "20260620", 49, "A|1.0"));
        for (String run : List.of("2026-06-15 SF", "2026-06-15 R1", "2026-06-16 SF", "2026-06-15 SF")) {
            bench.ok("aggregate", "--date", run.substring(0, 10), "--code", run.substring(11));
        }
        bench.clock.set("2026-07-02T09:00:00Z");
        bench.receive(
                Flow.instructions("DIST", 2)
                        .instruction(6, "HH05", CLEAN, "20260620", "EST|20260101|20260620|D")
                        .instruction(7, "HH07", SILENT_IN_J, "20260501", "LLF|20260501|DIST|999"),
                Flow.of("D0036001", "C|COLB").add("999|nonsense"));
        bench.receive(
                Flow.instructions("DIST", 3).instruction(8, "HH05", CLEAN, "20260620", "EST|20260101|20260101|E"));
        bench.ok(
                "move",
                bench.rows("files", "id", "area").stream()
                        .filter(row -> row.endsWith("error"))
                        .findFirst()
                        .orElseThrow()
                        .replace(" error", ""),
                "--to",
                "corrupt",
                "--reason",
                EXPLANATION);
        return bench.as("audra");
    }

    /** Saves a report beside the workspace, from a name and filters with spaces between. */
    public static Path save(Bench bench, String report, String extension) {
        Path file = bench.folder.resolveSibling(report.replaceFirst(" .*", "") + "." + extension);
        bench.ok(Stream.of(Stream.of("report"), Stream.of(report.split(" ")), Stream.of("--out", file.toString()))
                .flatMap(part -> part)
                .toArray(String[]::new));
        return file;
    }

    /** A report's rows, each as the values of some keys with spaces between. */
    public static List<String> rows(Bench bench, String report, String keys) throws IOException {
        List<String> rows = new ArrayList<>();
        new ObjectMapper()
                .readTree(save(bench, report, "json").toFile())
                .get("rows")
                .forEach(row -> rows.add(Stream.of(keys.split(" "))
                        .map(key -> row.get(key).asText())
                        .collect(Collectors.joining(" "))));
        return rows;
    }
}
