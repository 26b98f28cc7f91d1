package hhda.ui.kit;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** One thing that a screen reads again and again. Only the answer to the latest question is shown. */
public final class Fetch {
    private final Context context;
    private long latest;

    public Fetch(Context context) {
        this.context = context;
    }

    public <T> void run(Supplier<T> work, Consumer<T> then) {
        long mine = ++latest;
        context.worker()
                .read(
                        work,
                        result -> {
                            if (mine == latest) {
                                then.accept(result);
                            }
                        },
                        failure -> {
                            if (mine == latest && context.isOpen()) {
                                context.dialogs().fail(failure);
                            }
                        });
    }

    /** Drops the answer that is on its way. */
    public void abandon() {
        latest++;
    }
}
