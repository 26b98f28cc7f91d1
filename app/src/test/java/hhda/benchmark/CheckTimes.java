package hhda.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.RunScope;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.training.Workload;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;

/** A run with all its checks beside a run with none, with 28 days held, in a JVM of 512 MB. */
final class CheckTimes {
    private static final int DAYS = 28;
    private static final int ROUNDS = 30;

    private CheckTimes() {}

    static void run(Path scratch) throws Exception {
        Workload workload = Workload.of(Benchmark.SYSTEMS, DAYS, scratch);
        try (Workspace workspace = workload.registered(true)) {
            for (LocalDate day : workload.days()) {
                Workload.take(workspace, workload.data(day));
            }
        }
        String[] said = Benchmark.inChild("512m", CheckTimes.class, scratch, Benchmark.SYSTEMS)
                .split(" ");
        Benchmark.row(
                "A run with its " + said[2] + " findings, against one with no checks",
                Double.parseDouble(said[0]),
                Double.parseDouble(said[1]),
                "s",
                1.5);
    }

    /** Prints the two medians and the number of findings. */
    public static void main(String[] args) throws Exception {
        Workload workload = Workload.of(Integer.parseInt(args[1]), DAYS, Path.of(args[0]));
        RunScope scope = RunScope.whole(workload.runDay(), SettlementCode.SF);
        Stopwatch checked = new Stopwatch();
        Stopwatch unchecked = new Stopwatch();
        try (Workspace workspace = Workspace.open(workload.root().resolve("workspace"), workload.host(), false)) {
            for (int round = 0; round < ROUNDS; round++) {
                checked.time(() -> workspace.runs().run(scope, Progress.NONE));
                unchecked.time(() -> workspace.runs().runUnchecked(scope, Progress.NONE));
            }
            assertThat(workspace.checks().balance(1).orElseThrow().isBalanced()).isTrue();
            System.out.println(checked.median() + " " + unchecked.median() + " "
                    + workspace.checks().findings(1).size());
        }
    }
}
