package hhda.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArrival;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RawTextModelTest {
    @TempDir
    Path scratch;

    @Test
    void aLongFileIsReadAThousandLinesAtATime() {
        Bench bench = Bench.withMdd(scratch);
        bench.run("receive", bench.file("long.txt", "a line\n".repeat(1200)).toString());
        try (ModelBench models = new ModelBench(bench)) {
            FileArrival file = models.context
                    .workspace()
                    .files()
                    .list(null, "long")
                    .all()
                    .get(0)
                    .arrival();
            RawTextModel model = new RawTextModel(models.context, file.stored(), file.member());
            model.goTo(1);
            assertThat(model.stretch.get().orElseThrow().position()).isEqualTo("Lines 1 to 1,000, and more");
            model.turn(1);
            assertThat(model.stretch.get().orElseThrow().position()).isEqualTo("Lines 1,001 to 1,200");
            model.goTo(600);
            assertThat(model.stretch.get().orElseThrow().position()).isEqualTo("Lines 100 to 1,099, and more");
            assertThat(models.failures).isEmpty();
        }
    }
}
