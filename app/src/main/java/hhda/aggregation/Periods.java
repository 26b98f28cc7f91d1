package hhda.aggregation;

import hhda.consumption.Version;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The value that each period of a Metering System's day is settled at, and the version that it came from. */
public final class Periods {
    private final long[] wh;
    private final @Nullable Version[] sources;
    private final boolean flagCEstimated;
    private boolean defaulted;
    private boolean allActual;

    /** Takes each period from the first of the versions that has a value for it. */
    Periods(int periods, List<Version> mostRecentFirst, boolean flagCEstimated) {
        this.wh = new long[periods];
        this.sources = new Version[periods];
        this.flagCEstimated = flagCEstimated;
        int filled = 0;
        for (Version version : mostRecentFirst) {
            for (; filled < Math.min(periods, version.values().size()); filled++) {
                wh[filled] = version.values().wh(filled);
                sources[filled] = version;
            }
        }
    }

    public int size() {
        return wh.length;
    }

    /** False only for a period that a de-energised Metering System has no value for. */
    public boolean has(int index) {
        return defaulted || sources[index] != null;
    }

    public long wh(int index) {
        return wh[index];
    }

    public boolean isEstimated(int index) {
        Version source = sources[index];
        char flag = source == null ? 'E' : source.values().flag(index);
        return !allActual && (flag == 'E' || (flag == 'C' && flagCEstimated));
    }

    /** Null where the value is a default. */
    public @Nullable Version source(int index) {
        return sources[index];
    }

    public boolean isDefaulted() {
        return defaulted;
    }

    boolean isComplete() {
        return sources[sources.length - 1] != null;
    }

    /** How good the data was, before any default. */
    public MeteredDay.Quality quality() {
        if (!isComplete()) {
            return sources[0] == null ? MeteredDay.Quality.MISSING : MeteredDay.Quality.PARTIAL;
        }
        return IntStream.range(0, wh.length).anyMatch(this::isEstimated)
                ? MeteredDay.Quality.ESTIMATED
                : MeteredDay.Quality.ACTUAL;
    }

    boolean isAllZero() {
        return LongStream.of(wh).allMatch(value -> value == 0);
    }

    /** For disconnection volumes, which are stored as estimated and classed by a setting. */
    Periods classedAs(boolean estimated) {
        allActual = !estimated;
        return this;
    }

    void zero() {
        Arrays.fill(wh, 0);
    }

    void fill(long defaultWh) {
        defaulted = true;
        for (int i = 0; i < wh.length; i++) {
            wh[i] = sources[i] == null ? defaultWh : wh[i];
        }
    }

    /** The Suppliers, other than the registered one, that the values taken name. */
    SortedSet<String> suppliersOtherThan(String registered) {
        SortedSet<String> others = new TreeSet<>();
        for (Version source : sources) {
            if (source != null && !source.supplier().equals(registered)) {
                others.add(source.supplier());
            }
        }
        return others;
    }
}
