package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.ModelBench;
import hhda.ui.kit.RailSection;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceModelTest {
    @TempDir
    Path scratch;

    @Test
    void pollingProcessesTheInboxAndTheRailCountsWhatIsStuck() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            WorkspaceModel model = new WorkspaceModel(models.context);
            bench.file(
                    "workspace/inbox/gap.txt",
                    Flow.instructions("DIST", 2)
                            .appoint(2, Flow.mpan(12, 2), "SUPA")
                            .text());
            model.refresh();
            assertThat(model.counts.get()).containsEntry(RailSection.FILES, 0);
            model.poll();
            model.refresh();
            assertThat(model.counts.get()).containsEntry(RailSection.FILES, 1).containsEntry(RailSection.PROBLEMS, 0);
            assertThat(models.failures).isEmpty();
        }
    }
}
