package hhda.ui;

import hhda.ui.kit.BackgroundWorker;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Quits once the work in hand has finished. If that work fails, the window stays, so that the user sees why. */
final class QuitModel {
    /** Whether the user has asked to quit, and work is still in hand. */
    final BooleanProperty waiting = new SimpleBooleanProperty();

    private final BackgroundWorker worker;
    private final Runnable closeWindow;
    private int failedChangesWhenAsked;

    QuitModel(BackgroundWorker worker, Runnable closeWindow) {
        this.worker = worker;
        this.closeWindow = closeWindow;
    }

    void quit() {
        failedChangesWhenAsked = worker.failedChanges();
        waiting.set(true);
        closeOrWait();
    }

    void stayOpen() {
        waiting.set(false);
    }

    private void closeOrWait() {
        if (!waiting.get() || worker.failedChanges() > failedChangesWhenAsked) {
            stayOpen();
        } else if (worker.isChanging()) {
            worker.afterChanges(() -> worker.onWindowThread(this::closeOrWait));
        } else {
            waiting.set(false);
            closeWindow.run();
        }
    }

    /** Blocks until the workspace has been closed, which the worker does after the window has gone. */
    void awaitClosing() {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        worker.afterChanges(() -> closed.complete(true));
        closed.join();
    }
}
