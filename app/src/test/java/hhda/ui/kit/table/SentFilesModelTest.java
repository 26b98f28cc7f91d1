package hhda.ui.kit.table;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.outbound.SentFile;
import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SentFilesModelTest {
    @TempDir
    Path scratch;

    @Test
    void theChosenFileIsWrittenAgain() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        SmallMarket.run(bench, "SF");
        try (ModelBench models = new ModelBench(bench)) {
            SentFilesModel model = new SentFilesModel(models.context);
            assertThat(model.whyCannotUseChoice().getValue()).contains("Choose a file first.");
            SentFile file = models.context.workspace().runs().files(1).get(0);
            model.chosen.set(Optional.of(file));
            assertThat(model.whyCannotUseChoice().getValue()).isEmpty();
            Path sent = bench.folder.resolve("outbox").resolve(file.name());
            assertThat(sent.toFile().delete()).isTrue();
            model.writeAgain(file, "Lost on the way").apply(Progress.NONE);
            assertThat(sent).exists();
            assertThat(models.failures).isEmpty();
        }
    }
}
