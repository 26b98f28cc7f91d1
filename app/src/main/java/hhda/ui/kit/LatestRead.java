package hhda.ui.kit;

import hhda.market.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** One thing that a screen reads again and again. Only the answer to the latest question is shown. */
public final class LatestRead {
    private final ModelContext context;
    private final AtomicLong latest = new AtomicLong();

    public LatestRead(ModelContext context) {
        this.context = context;
    }

    public <T> void run(Supplier<T> work, Consumer<T> then) {
        runLong(progress -> work.get(), then);
    }

    /** For work that is worth stopping once a later question has been asked. */
    public <T> void runLong(Function<Progress, T> work, Consumer<T> then) {
        long mine = latest.incrementAndGet();
        context.worker()
                .read(
                        () -> work.apply((step, fraction) -> {
                            if (mine != latest.get() || !context.isOpen()) {
                                throw new CancellationException();
                            }
                        }),
                        result -> {
                            if (mine == latest.get()) {
                                then.accept(result);
                            }
                        },
                        failure -> {
                            if (mine == latest.get() && context.isOpen()) {
                                context.fail(failure);
                            }
                        });
    }

    /** Drops the answer that is on its way. */
    public void abandon() {
        latest.incrementAndGet();
    }
}
