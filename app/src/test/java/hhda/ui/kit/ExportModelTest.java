package hhda.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArrival;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportModelTest {
    @TempDir
    Path scratch;

    @Test
    void aStoredFileIsSavedByteForByte() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            FileArrival roles = models.context
                    .workspace()
                    .files()
                    .list(null, "roles")
                    .all()
                    .get(0)
                    .arrival();
            Path copy = scratch.resolve("copy.csv");
            new ExportModel(models.context).saveCopy(roles.stored(), roles.member(), copy);
            assertThat(copy).hasSameBinaryContentAs(scratch.resolve("roles.csv"));
            assertThat(models.status()).isEqualTo("Saved " + copy);
            assertThat(models.failures).isEmpty();
        }
    }
}
