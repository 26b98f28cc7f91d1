package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class QuitJourneyTest extends Window {
    @Test
    void theWindowWaitsForTheWorkInHandAndLeavesNothingOfAnOpenedBackup() {
        Bench made = Bench.withMdd(scratch);
        made.ok("backup", scratch.resolve("safe.zip").toString());
        launchOn(made, Optional.of(scratch.resolve("safe.zip")));
        Path copy = mainWindow.context().orElseThrow().folder().root();
        CompletableFuture<String> work = new CompletableFuture<>();
        try {
            interact(() -> {
                mainWindow.worker().change("Verifying", progress -> work.join(), sentence -> {});
                stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
            });

            assertThat(texts("#quitting")).contains("will close when the work in hand has finished");
            assertThat(stage.isShowing()).isTrue();
            assertThat(copy).isDirectory();
        } finally {
            work.complete("Done.");
        }
        until(() -> !stage.isShowing());
        interact(mainWindow::awaitClosing);

        assertThat(copy).doesNotExist();
    }
}
