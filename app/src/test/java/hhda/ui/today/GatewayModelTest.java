package hhda.ui.today;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.Setting;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Gateway;
import hhda.testing.ModelBench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GatewayModelTest {
    @TempDir
    Path scratch;

    @Test
    void aChangeWhoseFileIsHeldBackDoesNotSayThatItIsInTheOutbox() throws IOException {
        Bench bench = Gateway.market(scratch);
        bench.ok(Gateway.RUN);
        Path out = Files.createDirectory(scratch.resolve("out"));
        try (ModelBench models = new ModelBench(bench)) {
            GatewayModel model = new GatewayModel(models.context);
            models.context.change("Saving", model.choose(" ", out + " ", "Our gateway"));
            assertThat(model.typed(Setting.INBOX_FOLDER)).isEmpty();
            assertThat(model.status().outbox().location()).isEqualTo(out.toString());
            DiskFiles.deleteTree(out);

            models.context.change(
                    "Writing",
                    progress -> models.context
                                    .workspace()
                                    .files()
                                    .writeAgain(1, "Lost")
                                    .name() + " is in the outbox.");

            assertThat(models.status()).startsWith("Done, but D0040").contains("has not reached the outbox");
            assertThat(model.status().held().names()).hasSize(1);
            assertThat(models.failures).isEmpty();
        }
    }
}
