package hhda.ui.standing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.Setting;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsModelTest {
    @Test
    void aRefusedValueLeavesNoTraceAndAnAcceptedOneIsInTheHistory(@TempDir Path scratch) {
        try (ModelBench models = new ModelBench(Bench.withMdd(scratch))) {
            SettingsModel model = new SettingsModel(models.context);
            models.context.change("Setting", model.set(Setting.FLAG_C, "maybe", "A guess"));
            assertThat(models.failures).singleElement().asString().contains("estimated or actual");

            models.context.change("Setting", model.set(Setting.FLAG_C, "actual", "Confirmed"));
            model.choose(Setting.FLAG_C);
            assertThat(models.status()).isEqualTo("flag-c is now actual.");
            assertThat(model.listing().all()).contains(new SettingsModel.Value(Setting.FLAG_C, "actual"));
            assertThat(model.detail.get().orElseThrow().history())
                    .extracting(entry -> entry.change().reason())
                    .containsExactly("Confirmed");
        }
    }
}
