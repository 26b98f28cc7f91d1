package hhda.training.drill;

import hhda.market.Market;
import hhda.training.scenario.Course;
import hhda.training.scenario.Scratch;
import hhda.workspace.Workspace;
import hhda.workspace.host.Host;

/** A drill under way. Its calls may be slow, and closing it deletes its workspace. */
public final class Exercise implements AutoCloseable {
    private final Drill drill;
    private final Scratch scratch;
    private final Outside outside;
    private boolean answered;

    private Exercise(Drill drill, Scratch scratch, Outside outside) {
        this.drill = drill;
        this.scratch = scratch;
        this.outside = outside;
    }

    public static Exercise start(Drill drill, Host host) {
        Course course = Course.of(Market.HH);
        Scratch scratch = Scratch.create(course, Outside.US, host);
        try {
            Outside outside = new Outside(course, scratch, host.today().minusDays(1));
            drill.prepare().accept(outside);
            return new Exercise(drill, scratch, outside);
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
