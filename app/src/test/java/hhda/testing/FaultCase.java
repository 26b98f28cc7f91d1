package hhda.testing;

import java.nio.file.Path;
import java.util.stream.Stream;

/** One of the small cases in src/test/cases/faults, in a new workspace for CIDA that has the cases' MDD. */
public final class FaultCase {
    public static final Path FOLDER = Path.of("src", "test", "cases", "faults");

    public final Bench bench;
    private final Path steps;

    public FaultCase(Path scratch, String name) {
        this.bench = new Bench(scratch);
        this.steps = FOLDER.resolve(name);
        bench.clock.set("2026-12-24T09:00:00Z");
        bench.ok("init", "--participant", "CIDA");
        bench.ok("receive", FOLDER.resolve("mdd").toString());
    }

    /** Takes in one of the case's numbered folders. */
    public Bench.Result receive(int step) {
        return bench.run("receive", steps.resolve(Integer.toString(step)).toString());
    }

    /** Does the SF run for 1 December 2026. */
    public Bench.Result run(String... options) {
        return bench.ok(
                Stream.concat(Stream.of("aggregate", "--date", "2026-12-01", "--code", "SF"), Stream.of(options))
                        .toArray(String[]::new));
    }
}
