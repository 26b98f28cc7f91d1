package hhda;

import hhda.cli.Cli;
import hhda.store.disk.DiskFiles;
import hhda.workspace.host.UserAndClock;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes every listing, report and outbox file of both demos and the worked day into a folder, on a stopped clock. A
 * change that should alter no behaviour is checked by running this before and after it, and comparing the two folders.
 */
public final class GoldenMaster {
    private static final UserAndClock HOST =
            new UserAndClock(Clock.fixed(Instant.parse("2026-12-01T09:00:00Z"), ZoneOffset.UTC), "ana");
    private static final List<String> LISTINGS = List.of(
            "files",
            "sources",
            "instructions",
            "relationships",
            "requests",
            "disagreements",
            "sent",
            "runs",
            "timetable",
            "audit",
            "settings",
            "users",
            "archives",
            "reports");

    private final Path workspace;
    private final Path results;
    private final StringBuilder transcript = new StringBuilder();

    private GoldenMaster(Path scratch, Path results, String name) throws IOException {
        this.workspace = scratch.resolve(name);
        this.results = Files.createDirectories(results.resolve(name));
    }

    /** Takes the folder to write, and then the paths to take in for the worked day. */
    public static void main(String[] args) throws IOException {
        Path results = Path.of(args[0]);
        Path scratch = Files.createTempDirectory("golden-master");
        for (String market : List.of("hh", "nhh")) {
            GoldenMaster demo = new GoldenMaster(scratch, results, "demo-" + market);
            demo.run("demo --market " + market);
            demo.record("2026-11-29");
        }
        GoldenMaster worked = new GoldenMaster(scratch, results, "worked-day");
        worked.run("init --participant CIDA");
        worked.run(Stream.concat(Stream.of("receive"), Stream.of(args).skip(1)).toList());
        worked.record("2026-06-15");
        DiskFiles.deleteTree(scratch);
    }

    private String run(String command) {
        return run(List.of(command.split(" ")));
    }

    private String run(List<String> words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(HOST, new PrintWriter(out), new PrintWriter(err), folder -> {})
                .run(Stream.concat(Stream.of("-w", workspace.toString()), words.stream())
                        .toArray(String[]::new));
        transcript
                .append(String.join(" ", words))
                .append(" -> ")
                .append(status)
                .append('\n')
                .append(err)
                .append(out);
        return out.toString();
    }

    private void record(String day) throws IOException {
        run("aggregate --date " + day + " --code SF");
        run("failure-reports");
        run("scenarios --format json");
        LISTINGS.forEach(listing -> Stream.of("json", "table").forEach(format -> run(listing + " --format " + format)));
        run("files --format csv").lines().skip(1).forEach(file -> run("findings " + file.split(",")[0]));
        String mpan = run("relationships --format csv")
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow()
                .split(",")[0];
        long last = run("runs --format csv").lines().count() - 1;
        Stream.of(
                        "exceptions " + last,
                        "explain " + last + " --class 1",
                        "explain " + last + " --class 12 --period 7",
                        "collector-views " + mpan,
                        "verify")
                .forEach(this::run);
        for (String report : run("reports --format csv").lines().skip(1).toList()) {
            Map<String, Object> needed =
                    Map.of("run", last, "against", Math.max(1, last - 1), "mpan", mpan, "date", day);
            List<String> words = new ArrayList<>(List.of("report", report.split(",")[0]));
            new TreeMap<>(needed).forEach((filter, value) -> {
                if (report.matches(".*[^\\[]--" + filter + " .*")) {
                    words.addAll(List.of("--" + filter, value.toString()));
                }
            });
            Stream.of("csv", "json")
                    .forEach(format -> run(Stream.concat(
                                    words.stream(),
                                    Stream.of(
                                            "--out",
                                            results.resolve(words.get(1) + "." + format)
                                                    .toString()))
                            .toList()));
        }
        for (Path file : DiskFiles.list(workspace.resolve("outbox"))) {
            Files.copy(file, results.resolve(file.getFileName()));
        }
        Files.writeString(
                results.resolve("transcript.txt"),
                transcript
                        .toString()
                        .replace(workspace.toString(), "WORKSPACE")
                        .replace(results.toString(), "RESULTS"));
    }
}
