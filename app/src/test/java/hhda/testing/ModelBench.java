package hhda.testing;

import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.ModelContext;
import hhda.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;

/** A workspace as view models see it, with no window: all work is done at once, on the test's own thread. */
public final class ModelBench implements AutoCloseable {
    /** What would have been shown to the user in a dialog. */
    public final List<Throwable> failures = new ArrayList<>();

    public final ModelContext context;

    public ModelBench(Bench bench) {
        Workspace workspace = bench.open();
        BackgroundWorker worker = new BackgroundWorker(Runnable::run, Runnable::run, Runnable::run, failures::add);
        context = new ModelContext(workspace, ModelContext.WorkspaceState.of(workspace), worker, failures::add);
    }

    /** The status bar's sentence. */
    public String status() {
        return context.worker().message().get();
    }

    @Override
    public void close() {
        context.close();
    }
}
