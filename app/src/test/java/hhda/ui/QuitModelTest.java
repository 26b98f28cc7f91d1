package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Refusal;
import hhda.ui.kit.BackgroundWorker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuitModelTest {
    private final Deque<Runnable> changes = new ArrayDeque<>();
    private final List<String> events = new ArrayList<>();
    private final BackgroundWorker worker =
            new BackgroundWorker(changes::add, Runnable::run, Runnable::run, failure -> events.add("failed"));
    private final QuitModel model = new QuitModel(worker, () -> events.add("closed"));

    private void finishWork() {
        while (!changes.isEmpty()) {
            changes.remove().run();
        }
    }

    @Test
    void itWaitsForTheWorkInHandAndForWhatThatLeadsTo() {
        worker.change("Running", progress -> "ran", first -> worker.change("Sending", progress -> "sent", events::add));

        model.quit();
        assertThat(model.waiting.get()).isTrue();
        assertThat(events).isEmpty();
        finishWork();

        assertThat(events).containsExactly("sent", "closed");
    }

    @Test
    void theUserCanStayAfterAll() {
        worker.change("Running", progress -> "ran", events::add);

        model.quit();
        model.stayOpen();
        finishWork();

        assertThat(events).containsExactly("ran");
    }

    @Test
    void workThatFailsKeepsTheWindowOpenUntilTheUserQuitsAgain() {
        worker.<String>change(
                "Running",
                progress -> {
                    throw new Refusal("No.");
                },
                events::add);

        model.quit();
        finishWork();
        assertThat(events).containsExactly("failed");
        assertThat(model.waiting.get()).isFalse();

        model.quit();
        assertThat(events).containsExactly("failed", "closed");
    }
}
