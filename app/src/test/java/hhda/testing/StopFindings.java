package hhda.testing;

import hhda.aggregation.CheckResult;
import hhda.market.Progress;
import hhda.workspace.Workspace;

/** Accepts what would hold a run, for tests that are about something else than the checks. */
public final class StopFindings {
    private StopFindings() {}

    public static void acceptInDueRuns(Bench bench) {
        try (Workspace workspace = bench.open()) {
            for (CheckResult checked : workspace.checks().checkDue(bench.host().today(), Progress.NONE)) {
                workspace.checks().accept(checked.scope().day().date(), checked.stops(), "Looked into");
            }
        }
    }
}
