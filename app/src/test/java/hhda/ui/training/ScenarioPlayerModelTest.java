package hhda.ui.training;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.training.scenario.ScenarioStep;
import hhda.ui.kit.BackgroundWorker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioPlayerModelTest {
    @Test
    void whenTheClassIsAskedEachAnswerIsRevealedBeforeTheNextStep(@TempDir Path scratch) {
        List<Throwable> failures = new ArrayList<>();
        BackgroundWorker worker = new BackgroundWorker(Runnable::run, Runnable::run, Runnable::run, failures::add);
        ScenarioPlayerModel model = new ScenarioPlayerModel(new Bench(scratch).host(), worker);
        model.open(model.scenarios.get().get(0));
        assertThat(failures).isEmpty();
        assertThat(model.played.get()).isPresent();
        assertThat(model.whyCannotGoBack().getValue()).contains("This is the first step.");

        model.asking.set(true);
        model.forward();
        assertThat(model.hidden.get()).isTrue();
        model.forward();
        assertThat(model.hidden.get()).isFalse();
        assertThat(model.slide.get()).isEqualTo(ScenarioStep.DETAILS);

        model.slide.set(ScenarioStep.RESULT);
        assertThat(model.whyCannotGoForward().getValue()).isEmpty();
        model.forward();
        assertThat(model.whyCannotGoForward().getValue()).contains("This is the last step.");
    }
}
