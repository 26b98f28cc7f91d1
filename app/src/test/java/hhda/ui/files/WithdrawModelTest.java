package hhda.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.Run;
import hhda.aggregation.explain.WithdrawalEffect;
import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithdrawModelTest {
    @TempDir
    Path scratch;

    @Test
    void aFileIsWithdrawnAndThenReinstated() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        SmallMarket.run(bench, "SF");
        try (ModelBench models = new ModelBench(bench)) {
            WithdrawModel model = new WithdrawModel(models.context);
            List<WithdrawalEffect> effects = new ArrayList<>();
            model.preview(6, effects::add);
            assertThat(effects.get(0).runs()).extracting(Run::number).containsExactly(1L);
            model.withdrawOrReinstate(effects.get(0).file(), "Sent in Wh").apply(Progress.NONE);
            model.preview(6, effects::add);
            assertThat(effects.get(1).file().withdrawn()).isTrue();
            model.withdrawOrReinstate(effects.get(1).file(), "It was right").apply(Progress.NONE);
            assertThat(bench.rows("files", "withdrawn")).containsOnly("false");
            assertThat(models.failures).isEmpty();
        }
    }
}
