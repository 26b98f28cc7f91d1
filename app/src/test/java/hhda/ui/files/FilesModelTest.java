package hhda.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesModelTest {
    @TempDir
    Path scratch;

    @Test
    void aFileAfterAGapWaitsAndCanBeResolved() {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Flow.instructions("DIST", 2).appoint(2, Flow.mpan(12, 2), "SUPA"));
        try (ModelBench models = new ModelBench(bench)) {
            FilesModel model = new FilesModel(models.context);
            model.refresh();
            assertThat(model.counts.get()).containsEntry(FileArea.VALID, 2).containsEntry(FileArea.RECEIPT, 1);
            assertThat(model.detail.get()).isEmpty();
            model.area.set(Optional.of(FileArea.RECEIPT));
            assertThat(model.listing().get().all()).extracting(ReceivedFile::id).containsExactly(3L);
            model.choose(OptionalLong.of(3));
            FilesModel.Detail detail = model.detail.get().orElseThrow();
            assertThat(detail.canResolve()).isTrue();
            assertThat(model.note(detail)).contains("waiting for file 1", "Time to validate it");
            assertThat(models.failures).isEmpty();
        }
    }
}
