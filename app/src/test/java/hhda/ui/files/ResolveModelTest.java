package hhda.ui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.exchange.sources.ResolutionPlan;
import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResolveModelTest {
    @TempDir
    Path scratch;

    @Test
    void theSourcesProblemNeedsTheRevisedNumberAndWritesANotice() {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Flow.instructions("DIST", 1).appoint(7, Flow.mpan(12, 7), "SUPA"));
        try (ModelBench models = new ModelBench(bench)) {
            FilesModel files = new FilesModel(models.context);
            files.choose(OptionalLong.of(3));
            ResolveModel model =
                    new ResolveModel(models.context, files.detail.get().orElseThrow());
            assertThatThrownBy(() -> model.resolve("Too soon")).hasMessage("Choose whose problem it is.");
            model.cause.set(Optional.of(ResolutionPlan.Cause.SOURCE));
            assertThat(model.revised.get()).isEqualTo("2");
            model.revised.set("two");
            assertThat(model.steps.get()).containsExactly("The revised file's number must be a whole number.");
            model.revised.set("2");
            assertThat(model.resolve("Numbered from 7").apply(Progress.NONE)).startsWith("Done, and the P0035");
            assertThat(bench.sent("P0035_DIST")).hasSize(1);
            assertThat(models.failures).isEmpty();
        }
    }
}
