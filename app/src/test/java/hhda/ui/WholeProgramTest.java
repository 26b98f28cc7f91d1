package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.Main;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Restrictions;
import hhda.training.FormatFixture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program as it is really started and ended, with a headless window. */
class WholeProgramTest {
    @TempDir
    Path scratch;

    /** Starts the program, prints its read-only banner once that shows, and then closes the window as a user would. */
    static final class Visitor {
        private Visitor() {}

        public static void main(String[] args) {
            Thread visitor = new Thread(() -> {
                for (int attempt = 0; attempt < 600; attempt++) {
                    DiskFiles.pause(Duration.ofMillis(100));
                    if (closeIfReadOnly()) {
                        return;
                    }
                }
                System.out.println("No read-only banner was shown.");
                System.exit(1);
            });
            visitor.setDaemon(true);
            visitor.start();
            Main.main(args);
        }

        private static boolean closeIfReadOnly() {
            try {
                return CompletableFuture.supplyAsync(
                                () -> javafx.stage.Window.getWindows().stream()
                                        .findFirst()
                                        .filter(Visitor::visit)
                                        .isPresent(),
                                Platform::runLater)
                        .join();
            } catch (IllegalStateException notStartedYet) {
                return false;
            }
        }

        private static boolean visit(javafx.stage.Window window) {
            Node banner = window.getScene().lookup("#read-only");
            if (banner == null) {
                return false;
            }
            banner.lookupAll(".label").forEach(label -> System.out.println(((Labeled) label).getText()));
            window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
            return true;
        }
    }

    private ChildJvm window(Bench bench) {
        ChildJvm child = new ChildJvm(bench).withMain(Visitor.class).withProperty("hhda.home", scratch.resolve("user"));
        for (String name : List.of("glass.platform", "monocle.platform", "prism.order", "headless.geometry")) {
            child.withProperty(name, System.getProperty(name));
        }
        return child;
    }

    /** With no home to write in, JavaFX too would unpack its libraries into the temporary folder. */
    @Test
    void itShowsAReadOnlyFolderThoughTheTemporaryFolderForbidsExecution() throws Exception {
        Bench bench = new Bench(scratch);
        FormatFixture.copyTree(Path.of("src/test/formats/1/hh/workspace"), bench.folder);
        Path temporary = Files.createDirectory(scratch.resolve("temporary"));
        List<String> restrictions = Stream.concat(
                        Restrictions.noExecutionIn(temporary).stream(),
                        Restrictions.readOnlyDisk(bench.folder).stream())
                .toList();

        Bench.Result result = window(bench)
                .under(restrictions)
                .withProperty("java.io.tmpdir", temporary)
                .withProperty("user.home", bench.folder)
                .run();

        assertThat(result.err())
                .contains("read-only, because ana cannot write to " + bench.folder)
                .doesNotContain("\tat ");
        assertThat(result.status()).isZero();
    }
}
