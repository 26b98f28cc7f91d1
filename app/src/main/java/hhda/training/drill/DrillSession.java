package hhda.training.drill;

import hhda.market.Market;
import hhda.training.scenario.MarketScenarios;
import hhda.training.scenario.ScratchWorkspace;
import hhda.workspace.Workspace;
import hhda.workspace.host.UserAndClock;

/** A drill under way. Its calls may be slow, and closing it deletes its workspace. */
public final class DrillSession implements AutoCloseable {
    private final Drill drill;
    private final ScratchWorkspace scratch;
    private final DrillMarket outside;
    private boolean answered;

    private DrillSession(Drill drill, ScratchWorkspace scratch, DrillMarket outside) {
        this.drill = drill;
        this.scratch = scratch;
        this.outside = outside;
    }

    public static DrillSession start(Drill drill, UserAndClock host) {
        MarketScenarios course = MarketScenarios.of(Market.HH);
        ScratchWorkspace scratch = ScratchWorkspace.create(course, DrillMarket.US, host);
        try {
            DrillMarket outside = new DrillMarket(course, scratch, host.today().minusDays(1));
            drill.prepare().accept(outside);
            return new DrillSession(drill, scratch, outside);
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    public Drill drill() {
        return drill;
    }

    public Workspace workspace() {
        return scratch.workspace();
    }

    public boolean isMet() {
        return drill.isMet().test(outside);
    }

    /** Rings the other party, who may send a file, and gives what it says. */
    public synchronized String ring() {
        Drill.Call call = drill.call();
        if (!answered && !call.isReady().test(outside)) {
            return call.notYet();
        }
        if (!answered) {
            call.send().accept(outside);
            answered = true;
        }
        return call.reply();
    }

    @Override
    public void close() {
        scratch.close();
    }
}
