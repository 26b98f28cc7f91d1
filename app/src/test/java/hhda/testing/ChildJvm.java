package hhda.testing;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Runs the command line in a JVM of its own, so that a test can limit it or kill it. It runs as the bench's first user. */
public final class ChildJvm {
    private final Bench bench;
    private List<String> wrapper = List.of();
    private String heap = "256m";
    private String main = "hhda.Main";
    private final List<String> options =
            new ArrayList<>(List.of("-Duser.name=ana", "-Dslf4j.internal.verbosity=ERROR"));
    private String classPath = System.getProperty("java.class.path");

    public ChildJvm(Bench bench) {
        this.bench = bench;
    }

    public static Bench.Result run(Bench bench, String maxHeap, String... args)
            throws IOException, InterruptedException {
        ChildJvm child = new ChildJvm(bench);
        child.heap = maxHeap;
        return child.run(args);
    }

    /** A program that starts the JVM, such as a shell that has set a limit. */
    public ChildJvm under(List<String> command) {
        wrapper = command;
        return this;
    }

    public ChildJvm withProperty(String name, Object value) {
        options.add("-D" + name + "=" + value);
        return this;
    }

    /** A class that takes the same arguments as the command line. */
    public ChildJvm withMain(Class<?> other) {
        main = other.getName();
        return this;
    }

    public ChildJvm withResources(Path folder) {
        classPath += File.pathSeparator + folder;
        return this;
    }

    public Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(command(
                classPath,
                Stream.concat(Stream.of("-Xmx" + heap), options.stream()).toList(),
                main));
        command.addAll(List.of("-w", bench.folder.toString()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static List<String> command(String classPath, List<String> options, String main) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath));
        command.addAll(options);
        command.add(main);
        return command;
    }

    /** Runs any main class with some options of the JVM. */
    public static Bench.Result java(List<String> options, String main, List<String> args)
            throws IOException, InterruptedException {
        List<String> command = command(System.getProperty("java.class.path"), options, main);
        command.addAll(args);
        return await(new ProcessBuilder(command).redirectErrorStream(true).start());
    }

    public Bench.Result run(String... args) throws IOException, InterruptedException {
        return await(start(args));
    }

    /** Both streams come back as the result's {@code err}. */
    private static Bench.Result await(Process child) throws IOException, InterruptedException {
        try {
            String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Bench.Result(child.waitFor(), "", said);
        } finally {
            child.destroy();
        }
    }

    /** Kills the command outright as soon as something holds, and says whether it was still running. */
    public boolean killWhen(Callable<Boolean> moment, String... args) throws Exception {
        Process child = start(args);
        try {
            while (child.isAlive() && !moment.call()) {
                LockSupport.parkNanos(100_000);
            }
            return child.isAlive();
        } finally {
            child.destroyForcibly().waitFor();
        }
    }
}
