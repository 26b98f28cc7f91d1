package hhda.benchmark;

import hhda.ui.MainWindow;
import hhda.ui.kit.Place;
import hhda.ui.kit.WindowPreferences;
import hhda.ui.kit.widget.FileChoosers;
import hhda.workspace.host.UserAndClock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** The real window with no display, and a watch on how long anything holds its thread. */
final class Desktop implements AutoCloseable {
    private static boolean started;

    private final Stage stage;
    private final MainWindow mainWindow;

    static void headless() {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "prism.order",
                        "sw",
                        "headless.geometry",
                        "1920x1200-32")
                .forEach(System::setProperty);
    }

    Desktop(UserAndClock host, Path preferences) throws Exception {
        if (!started) {
            headless();
            Platform.startup(() -> Platform.setImplicitExit(false));
            started = true;
        }
        stage = onThread(Stage::new);
        mainWindow = onThread(() -> new MainWindow(stage, host, new WindowPreferences(preferences), new FileChoosers() {
            @Override
            public Optional<Path> folder(String title) {
                return Optional.empty();
            }

            @Override
            public List<Path> files(String title) {
                return List.of();
            }

            @Override
            public Optional<Path> save(String title, String name, List<String> extensions) {
                return Optional.empty();
            }

            @Override
            public void reveal(Path path) {}
        }));
        act(() -> mainWindow.start(Optional.empty()));
    }

    static <T> T onThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    /** Does something, waits for all that follows and for it to be laid out, and gives the thread's longest hold in seconds. */
    double act(Runnable action) throws Exception {
        long longest = 0;
        FutureTask<Void> task = new FutureTask<>(action, null);
        Platform.runLater(task);
        for (int idle = 0; idle < 2; ) {
            long asked = System.nanoTime();
            boolean done = onThread(() -> {
                if (mainWindow.worker().isIdle()) {
                    stage.getScene().getRoot().applyCss();
                    stage.getScene().getRoot().layout();
                }
                return mainWindow.worker().isIdle();
            });
            longest = Math.max(longest, System.nanoTime() - asked);
            idle = done ? idle + 1 : 0;
            Thread.sleep(1);
        }
        task.get();
        if (onThread(() -> stage.getScene().lookup("#failure")) instanceof Label failure) {
            throw new IllegalStateException(failure.getText());
        }
        return longest / 1e9;
    }

    double open(Path workspace) throws Exception {
        return act(() -> mainWindow.open(workspace, false));
    }

    double go(Place place) throws Exception {
        return act(() -> mainWindow.context().orElseThrow().go(place));
    }

    /** Does something to the node with a selector. */
    <T> double with(String selector, Class<T> type, Consumer<T> action) throws Exception {
        return act(() ->
                action.accept(type.cast(Objects.requireNonNull(stage.getScene().lookup(selector), selector))));
    }

    @Override
    public void close() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        Platform.runLater(() -> {
            stage.close();
            mainWindow.worker().afterChanges(closed::countDown);
        });
        closed.await();
    }
}
