package hhda.store;

import hhda.market.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** Shares work out among the processor's cores. Unlike a parallel stream, none of it is still going when a failure is thrown. */
public final class Parallel {
    /** Beyond this the disk is the limit, and each more only costs memory. */
    public static final int COUNT = Math.min(4, Runtime.getRuntime().availableProcessors());

    private Parallel() {}

    /** Does a piece of work, and tells of it through a progress that also stops it once another piece has failed. */
    @FunctionalInterface
    public interface Work<T, R> {
        R apply(T item, Progress progress);
    }

    /** The results, in the order of the items. The caller's progress hears from one thread at a time. */
    public static <T, R> List<R> map(List<T> items, int threads, Progress progress, Work<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Progress shared = (step, fraction) -> {
            synchronized (failure) {
                if (failure.get() != null) {
                    throw new CancellationException("another part failed");
                }
                progress.at(step, fraction);
            }
        };
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement();
                        i < items.size() && failure.get() == null;
                        i = next.getAndIncrement()) {
                    results.set(i, work.apply(items.get(i), shared));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, Math.min(threads, items.size()))
                .mapToObj(i -> CompletableFuture.runAsync(worker, task -> new Thread(task, "hhda-core-" + i).start()))
                .toList();
        worker.run();
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
