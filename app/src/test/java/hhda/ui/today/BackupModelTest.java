package hhda.ui.today;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupModelTest {
    @TempDir
    Path scratch;

    @Test
    void aBackupIsMadeAndDailyOnesAreTurnedOnAndOff() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            BackupModel model = new BackupModel(models.context);
            assertThat(model.suggestedName()).isEqualTo("AGGR 2026-07-01");
            model.backUp(scratch.resolve("safe.zip"));
            assertThat(scratch.resolve("safe.zip")).isNotEmptyFile();
            models.context.change("Saving", model.schedule(scratch.toString(), " 3 ", "Policy"));
            assertThat(model.dailyFolder()).contains(scratch.toString());
            assertThat(model.backupsKept()).isEqualTo("3");
            models.context.change("Saving", model.schedule(" ", "3", "Policy"));
            assertThat(model.dailyFolder()).isEmpty();
            assertThat(models.status()).isEqualTo("Daily backups are off.");
            assertThat(models.failures).isEmpty();
            models.context.change("Saving", model.schedule(scratch + "\0backups", "3", "Policy"));
            assertThat(model.dailyFolder()).isEmpty();
            assertThat(models.failures).singleElement().asString().contains("cannot name a file or folder");
        }
    }
}
