package hhda.ui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.ui.kit.Place;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReceiveModelTest {
    @TempDir
    Path scratch;

    @Test
    void aFileThatNeedsTheAnalystIsBroughtIntoView() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            ReceiveModel model = new ReceiveModel(models.context);
            List<Path> junk = List.of(bench.file("junk.txt", "Not a flow"));
            assertThatThrownBy(() -> model.receiveWithDetails(junk, "latest", "", "A reason"))
                    .hasMessage("The MDD version must be a whole number.");
            model.receive(junk);
            assertThat(models.status()).isEqualTo("1 file in error.");
            assertThat(models.context.place().get()).isEqualTo(new Place.File(3));
            assertThat(models.failures).isEmpty();
        }
    }
}
