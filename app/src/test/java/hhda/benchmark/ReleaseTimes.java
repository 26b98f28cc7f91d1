package hhda.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.RunScope;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.training.Workload;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** A day's load and a run, in turn with the first release doing the same. The property benchmark.release names its jar. */
final class ReleaseTimes {
    private static final int DAYS = 6;
    private static final int ROUNDS = 36;

    private ReleaseTimes() {}

    static void run(Path scratch) throws Exception {
        String jar = System.getProperty("benchmark.release", "");
        if (jar.isEmpty()) {
            Benchmark.note("Against the first release", "not measured: give its jar with -DfirstRelease=FILE");
            return;
        }
        Workload workload = Workload.of(Benchmark.SYSTEMS, DAYS, scratch);
        try (Workspace ours = workload.registered(true);
                FirstRelease theirs = new FirstRelease(Path.of(jar), scratch.resolve("release"), ours)) {
            theirs.receive(workload.standing());
            theirs.receive(workload.instructions(true, true));
            Stopwatch ourLoads = new Stopwatch();
            Stopwatch theirLoads = new Stopwatch();
            for (LocalDate day : workload.days()) {
                Path files = workload.data(day);
                theirLoads.time(() -> theirs.receive(files));
                ourLoads.time(() -> ours.processing().receive(List.of(files), Progress.NONE));
            }
            Stopwatch ourRuns = new Stopwatch();
            Stopwatch theirRuns = new Stopwatch();
            for (int round = 0; round < ROUNDS; round++) {
                theirRuns.time(() -> theirs.run(workload.runDay()));
                ourRuns.time(() ->
                        ours.runs().runUnchecked(RunScope.whole(workload.runDay(), SettlementCode.SF), Progress.NONE));
            }
            assertThat(theirs.appointed()).isEqualTo(ours.runs().get(1).counts().appointed());
            Benchmark.row("A day's load, against the first release", ourLoads.median(), theirLoads.median(), "s", 1.1);
            Benchmark.row(
                    "A run without the checks, against the first release",
                    ourRuns.median(),
                    theirRuns.median(),
                    "s",
                    1.1);
        }
    }
}
