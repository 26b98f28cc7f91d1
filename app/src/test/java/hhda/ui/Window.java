package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.ui.kit.Place;
import hhda.ui.kit.WindowPreferences;
import hhda.ui.kit.widget.FileChoosers;
import hhda.ui.kit.widget.PngEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, headless, on a bench's clock and user. Every step waits until the window has nothing left to do, and then checks that all of it fits a small screen. */
abstract class Window extends ApplicationTest {
    /** What a full HD laptop at 150% leaves between the title bar and the taskbar. */
    static final double WIDTH = 1280;

    static final double HEIGHT = 642;

    @TempDir
    Path scratch;

    Bench bench;
    MainWindow mainWindow;
    Stage stage;
    /** What the next file dialog answers. */
    final Deque<Path> answers = new ConcurrentLinkedDeque<>();

    @Override
    public void start(Stage primary) {
        stage = new Stage();
    }

    @AfterEach
    void closeWindow() {
        interact(stage::close);
        CountDownLatch closed = new CountDownLatch(1);
        mainWindow.worker().afterChanges(closed::countDown);
        until(() -> closed.getCount() == 0);
    }

    void launchOn(Bench on, Optional<Path> workspace) {
        bench = on;
        WindowPreferences preferences = new WindowPreferences(scratch.resolve("user"));
        preferences.put("width", WIDTH);
        preferences.put("height", HEIGHT);
        interact(() -> {
            mainWindow = new MainWindow(stage, bench.host(), preferences, new FileChoosers() {
                @Override
                public Optional<Path> folder(String title) {
                    return Optional.ofNullable(answers.poll());
                }

                @Override
                public List<Path> files(String title) {
                    return folder(title).stream().toList();
                }

                @Override
                public Optional<Path> save(String title, String name, List<String> extensions) {
                    return folder(title);
                }

                @Override
                public void reveal(Path path) {
                    answers.add(path);
                }
            });
            mainWindow.start(workspace);
        });
        settle();
    }

    void open(Bench on) {
        launchOn(on, Optional.of(on.folder));
    }

    void until(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    90,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException e) {
            throw new AssertionError("The window never got there. It shows: " + texts(".root"), e);
        }
    }

    void settle() {
        for (int pass = 0; pass < 2; pass++) {
            until(mainWindow.worker()::isIdle);
            interact(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            });
        }
        List<String> faults = new ArrayList<>();
        interact(() -> faults.addAll(ScreenFit.faults(stage.getScene())));
        assertThat(faults).as("what does not fit the window").isEmpty();
    }

    static boolean isShowing(Node node) {
        return node == null || (node.isVisible() && isShowing(node.getParent()));
    }

    /** The visible node with a selector or a text; of several, the one on top. */
    Node find(String query) {
        List<Node> found = List.copyOf(from(stage.getScene().getRoot())
                .lookup(query)
                .match(Window::isShowing)
                .queryAll());
        assertThat(found).as(() -> query + " among " + texts(".root")).isNotEmpty();
        return found.stream().filter(node -> !node.isDisabled()).findFirst().orElse(found.get(0));
    }

    boolean has(String query) {
        return from(stage.getScene().getRoot())
                .lookup(query)
                .match(Window::isShowing)
                .tryQuery()
                .isPresent();
    }

    void click(String... queries) {
        for (String query : queries) {
            Node node = find(query);
            assertThat(node.isDisabled()).as(query + " is disabled").isFalse();
            interact(() -> scrollTo(node));
            clickOn(node, Motion.DIRECT);
            settle();
        }
    }

    /** Brings a node that is scrolled out of sight to the middle of its pane, as a user would before clicking it. */
    private static void scrollTo(Node node) {
        for (Node above = node.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane pane) {
                Bounds wanted = node.localToScene(node.getLayoutBounds());
                Bounds view = pane.localToScene(pane.getLayoutBounds());
                double overflow = pane.getContent().getLayoutBounds().getHeight() - view.getHeight();
                if (overflow > 0 && (wanted.getMinY() < view.getMinY() || wanted.getMaxY() > view.getMaxY())) {
                    double step = (wanted.getCenterY() - view.getCenterY()) / overflow;
                    pane.setVvalue(Math.max(0, Math.min(1, pane.getVvalue() + step)));
                    pane.layout();
                }
            }
        }
    }

    /** Clicks an item of the menu that is open. */
    void pick(String item) {
        clickOn(lookup(".context-menu").lookup(item).<Node>query(), Motion.DIRECT);
        settle();
    }

    void fill(String query, String text) {
        Node node = find(query);
        interact(
                () -> (node instanceof DatePicker picker ? picker.getEditor() : (TextInputControl) node).setText(text));
        settle();
    }

    /** Chooses the option of a drop-down that reads so. */
    @SuppressWarnings("unchecked")
    void choose(String query, String option) {
        ComboBox<Object> box = (ComboBox<Object>) find(query);
        interact(() -> box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(option))
                .findFirst()
                .orElseThrow()));
        settle();
    }

    void explain(String reason) {
        fill("#explanation", reason);
        click("#confirm");
        assertThat(has("#confirm")).as(() -> texts(".dialog")).isFalse();
    }

    void go(Place place) {
        interact(() -> mainWindow.context().orElseThrow().go(place));
        settle();
    }

    void drop(Flow flow, String name) {
        interact(() -> mainWindow.dropped(List.of(bench.file(name, flow.text()))));
        settle();
    }

    /** All the visible text inside a node. */
    String texts(String query) {
        List<String> texts = new ArrayList<>();
        interact(() -> from(stage.getScene().getRoot())
                .lookup(query)
                .match(Window::isShowing)
                .queryAll()
                .forEach(node -> gather(node, texts)));
        return String.join(" | ", texts);
    }

    private static void gather(Node node, List<String> texts) {
        if (node.isVisible()
                && node instanceof Labeled labeled
                && labeled.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY
                && labeled.getText() != null
                && !labeled.getText().isEmpty()) {
            texts.add(labeled.getText());
        } else if (node.isVisible() && node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> gather(child, texts));
        }
    }

    /** A change of theme styles the whole window again, which is too slow to do in every journey unasked. */
    boolean showsDarkTheme() {
        return Boolean.getBoolean("hhda.dark");
    }

    /** Saves the window under target/screenshots. */
    void screenshot(String name) {
        for (boolean dark : showsDarkTheme() ? List.of(true, false) : List.of(false)) {
            interact(() -> mainWindow.dark().set(dark));
            settle();
            interact(() -> {
                try {
                    Files.write(
                            Files.createDirectories(Path.of("target", "screenshots"))
                                    .resolve(name + (dark ? "-dark" : "") + ".png"),
                            PngEncoder.png(stage.getScene().snapshot(null)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }
}
