package hhda.ui.runs;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.TotalsSummary;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import hhda.workspace.RunService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainModelTest {
    @TempDir
    Path scratch;

    @Test
    void aPeriodsSharesAddUpAndLeadToTheirFiles() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        SmallMarket.run(bench, "SF");
        try (ModelBench models = new ModelBench(bench)) {
            RunService runs = models.context.workspace().runs();
            TotalsSummary energy = new TotalsSummary(runs.totals(1)).only(key -> !key.loss());
            ExplainModel model = new ExplainModel(models.context, runs.get(1), energy);
            List<ExplainModel.Breakdown> breakdowns = new ArrayList<>();
            model.explain(OptionalInt.of(3), breakdowns::add);
            // 123.4 kWh actual, 10.1 estimated and 86 defaulted.
            assertThat(breakdowns.get(0).sentence()).startsWith("These add up to 0.219500000 MWh");
            assertThat(breakdowns.get(0).agrees()).isTrue();
            List<String> names = new ArrayList<>();
            breakdowns
                    .get(0)
                    .shares()
                    .forEach(share -> model.trace(
                            share, origin -> names.addAll(origin.fileNames().values())));
            assertThat(names).containsOnly("flow2.txt", "flow4.txt");
            assertThat(models.failures).isEmpty();
        }
    }
}
