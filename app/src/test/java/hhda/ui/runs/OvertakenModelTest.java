package hhda.ui.runs;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import hhda.workspace.RunService;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OvertakenModelTest {
    @Test
    void anOvertakenRunSaysWhatBecomesOfIt(@TempDir Path scratch) {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        SmallMarket.run(bench, "II");
        SmallMarket.run(bench, "SF");
        bench.receive(SmallMarket.data()
                .created("20260620060000")
                .day(SmallMarket.ONE, "AI", "SUPA", SmallMarket.DAY, 48, "A|223.4"));
        SmallMarket.run(bench, "SF");
        try (ModelBench models = new ModelBench(bench)) {
            OvertakenModel model = new OvertakenModel(models.context);
            RunService runs = models.context.workspace().runs();
            model.refresh();
            assertThat(model.runs.get()).containsExactlyInAnyOrder(1L, 2L);
            model.show(runs.get(1));
            assertThat(model.notice.get().orElseThrow())
                    .contains("import up 4.8000 MWh")
                    .endsWith("The next code picks the change up.");
            model.show(runs.get(2));
            assertThat(model.notice.get().orElseThrow()).endsWith("Run 3 has been sent since.");
            model.show(runs.get(3));
            assertThat(model.notice.get()).isEmpty();
        }
    }
}
