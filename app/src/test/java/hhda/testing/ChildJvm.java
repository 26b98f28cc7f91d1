package hhda.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in a JVM of its own, so that a test can limit its memory. */
public final class ChildJvm {
    private ChildJvm() {}

    /** Runs as the bench's first user. Both streams come back as the result's {@code err}. */
    public static Bench.Result run(Bench bench, String maxHeap, String... args)
            throws IOException, InterruptedException {
        return java(
                List.of("-Xmx" + maxHeap, "-Duser.name=ana"),
                "hhda.Main",
                Stream.concat(Stream.of("-w", bench.folder.toString()), Stream.of(args))
                        .toList());
    }

    /** Runs any main class with some options of the JVM. */
    public static Bench.Result java(List<String> options, String main, List<String> args)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main);
        command.addAll(args);
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Bench.Result(child.waitFor(), "", said);
        } finally {
            child.destroy();
        }
    }
}
