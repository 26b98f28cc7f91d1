package hhda.ui.training;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.training.drill.Drill;
import hhda.training.drill.DrillSession;
import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.ModelContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrillModelTest {
    @Test
    void theGoalIsMetOnceTheCallHasBroughtTheMissingFile(@TempDir Path scratch) {
        Drill gap = Drill.all().stream()
                .filter(drill -> drill.key().equals("gap"))
                .findFirst()
                .orElseThrow();
        Drill answeredAtOnce = new Drill(
                gap.key(),
                gap.topic(),
                gap.title(),
                gap.situation(),
                gap.goal(),
                gap.steps(),
                gap.prepare(),
                new Drill.Call(
                        "the agent",
                        market -> true,
                        "Not yet.",
                        "Sent again.",
                        gap.call().send()),
                gap.isMet());
        List<Throwable> failures = new ArrayList<>();
        try (DrillSession session = DrillSession.start(answeredAtOnce, new Bench(scratch).host())) {
            BackgroundWorker worker = new BackgroundWorker(Runnable::run, Runnable::run, Runnable::run, failures::add);
            ModelContext context = new ModelContext(
                    session.workspace(), ModelContext.WorkspaceState.of(session.workspace()), worker, failures::add);
            DrillModel model = new DrillModel(context, session);
            assertThat(model.met.get()).isFalse();

            List<String> replies = new ArrayList<>();
            model.ring(replies::add);
            assertThat(failures).isEmpty();
            assertThat(replies).containsExactly("Sent again.");
            assertThat(model.met.get()).isTrue();
        }
    }
}
