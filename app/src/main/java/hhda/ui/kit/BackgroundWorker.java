package hhda.ui.kit;

import hhda.market.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Keeps slow work off the JavaFX thread. Changes go one at a time, in order; reads go beside them. */
public final class BackgroundWorker {
    private static final long REPAINT_NANOS = 80_000_000;

    private final Executor changes;
    private final Executor reads;
    private final Executor windowThread;
    private final Consumer<Throwable> onFailure;
    private final StringProperty message = new SimpleStringProperty("");
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final AtomicInteger pending = new AtomicInteger();
    private volatile boolean cancelled;
    private int changing;
    private int failedChanges;

    public BackgroundWorker(Consumer<Throwable> onFailure) {
        this(
                Executors.newSingleThreadExecutor(BackgroundWorker::daemon),
                Executors.newFixedThreadPool(4, BackgroundWorker::daemon),
                Platform::runLater,
                onFailure);
    }

    /** With executors of the caller's, so that a view model's test can do everything on its own thread. */
    public BackgroundWorker(Executor changes, Executor reads, Executor windowThread, Consumer<Throwable> onFailure) {
        this.changes = changes;
        this.reads = reads;
        this.windowThread = windowThread;
        this.onFailure = onFailure;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "hhda-worker");
        thread.setDaemon(true);
        return thread;
    }

    public StringProperty message() {
        return message;
    }

    public ReadOnlyDoubleProperty progress() {
        return progress;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Whether all work, and all that it led to on the JavaFX thread, is done. */
    public boolean isIdle() {
        return pending.get() == 0;
    }

    public void cancel() {
        cancelled = true;
    }

    public <T> void read(Supplier<T> work, Consumer<T> then) {
        read(work, then, onFailure);
    }

    public <T> void read(Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        submit(reads, work, then, otherwise);
    }

    public <T> void change(String title, Function<Progress, T> work, Consumer<T> then) {
        change(title, work, then, onFailure);
    }

    /** Runs a change with progress and Cancel. With an empty title it shows nothing until it reports progress. */
    public <T> void change(String title, Function<Progress, T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        changing++;
        if (!title.isEmpty()) {
            show(title, Progress.UNKNOWN);
        }
        submit(
                changes,
                () -> {
                    cancelled = false;
                    return work.apply(reporter());
                },
                result -> {
                    finish("");
                    then.accept(result);
                },
                failure -> {
                    finish(
                            failure instanceof CancellationException
                                    ? "Cancelled. What was already finished is kept."
                                    : "");
                    if (!(failure instanceof CancellationException)) {
                        failedChanges += title.isEmpty() ? 0 : 1;
                        otherwise.accept(failure);
                    }
                });
    }

    public boolean isChanging() {
        return changing > 0;
    }

    /** How many of the changes that the user asked for have failed. */
    public int failedChanges() {
        return failedChanges;
    }

    private Progress reporter() {
        long[] last = {System.nanoTime()};
        return (step, fraction) -> {
            if (cancelled) {
                throw new CancellationException();
            }
            if (System.nanoTime() - last[0] > REPAINT_NANOS) {
                last[0] = System.nanoTime();
                windowThread.execute(() -> show(step, fraction));
            }
        };
    }

    private void show(String step, double fraction) {
        busy.set(true);
        message.set(step + "…");
        progress.set(fraction);
    }

    private void finish(String text) {
        if (--changing == 0 && busy.get()) {
            busy.set(false);
            message.set(text);
        }
    }

    private <T> void submit(Executor executor, Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        pending.incrementAndGet();
        executor.execute(() -> {
            try {
                T result = work.get();
                later(() -> then.accept(result));
            } catch (RuntimeException | OutOfMemoryError e) {
                later(() -> otherwise.accept(e));
            }
        });
    }

    private void later(Runnable step) {
        windowThread.execute(() -> {
            try {
                step.run();
            } finally {
                pending.decrementAndGet();
            }
        });
    }

    /** Lets background work update what the window shows. */
    public void onWindowThread(Runnable step) {
        windowThread.execute(step);
    }

    /** Does something once every change before it has finished. */
    public void afterChanges(Runnable last) {
        changes.execute(last);
    }
}
