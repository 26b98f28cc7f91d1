package hhda.benchmark;

import hhda.aggregation.RunScope;
import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.training.DemoParticipants;
import hhda.training.Workload;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Registering a portfolio, taking in a day and running it, at two sizes, each in a JVM with a fixed heap. */
public final class GrowthTimes {
    private static final List<String> STEPS = List.of("a refresh", "a day's load", "a run");

    private GrowthTimes() {}

    static void run(Path scratch) throws Exception {
        String[] small = Benchmark.inChild("512m", GrowthTimes.class, Benchmark.SYSTEMS, scratch.resolve("small"))
                .split(" ");
        String[] large = Benchmark.inChild("1g", GrowthTimes.class, Benchmark.SYSTEMS * 10, scratch.resolve("large"))
                .split(" ");
        for (int i = 0; i < STEPS.size(); i++) {
            Benchmark.row(
                    "Ten times the size in 1 GB, against 512 MB: " + STEPS.get(i),
                    Double.parseDouble(large[i]),
                    Double.parseDouble(small[i]),
                    "s",
                    12);
        }
    }

    public static void main(String[] args) throws Exception {
        Workload workload = Workload.of(Integer.parseInt(args[0]), 3, Path.of(args[1]));
        try (Workspace workspace = Workspace.create(
                workload.root().resolve("workspace"), DemoParticipants.AGGREGATOR, Market.HH, workload.host())) {
            Workload.take(workspace, workload.standing());
            Path instructions = workload.instructions(true, true);
            Stopwatch refresh = new Stopwatch().time(() -> Workload.take(workspace, instructions));
            Stopwatch load = new Stopwatch();
            for (LocalDate day : workload.days()) {
                Path data = workload.data(day);
                load.time(() -> Workload.take(workspace, data));
            }
            Stopwatch run = new Stopwatch();
            for (int round = 0; round < 9; round++) {
                run.time(() -> workspace
                        .runs()
                        .run(
                                new RunScope(new SettlementDay(workload.runDay()), SettlementCode.SF, List.of()),
                                Progress.NONE));
            }
            System.out.println(refresh.median() + " " + load.median() + " " + run.median());
        }
    }
}
