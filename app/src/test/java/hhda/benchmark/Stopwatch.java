package hhda.benchmark;

import java.util.ArrayList;
import java.util.List;

/** The times of one piece of work, done again and again. */
final class Stopwatch {
    private final List<Double> seconds = new ArrayList<>();

    interface Work {
        void run() throws Exception;
    }

    Stopwatch time(Work work) throws Exception {
        // What the other side of a comparison left behind is not this work's to collect.
        System.gc();
        long start = System.nanoTime();
        work.run();
        return add((System.nanoTime() - start) / 1e9);
    }

    Stopwatch add(double time) {
        seconds.add(time);
        return this;
    }

    /** The median, leaving out the first third as a warm-up. */
    double median() {
        List<Double> warm = seconds.stream().skip(seconds.size() / 3).sorted().toList();
        return (warm.get(warm.size() / 2) + warm.get((warm.size() - 1) / 2)) / 2;
    }
}
