package hhda.aggregation.settle;

import hhda.consumption.ConsumptionVersion;
import hhda.market.ParticipantId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The value that each period of a Metering System's day is settled at, and the version that it came from. */
public final class PeriodValues {
    private final long[] wh;
    private final @Nullable ConsumptionVersion[] sources;
    private int filled;
    private long estimated;
    private boolean defaulted;

    /** BSCP503 4.3 item 2: takes each period from the first of the versions that has a value for it. */
    PeriodValues(int periods, List<ConsumptionVersion> mostRecentFirst, boolean flagCEstimated) {
        this.wh = new long[periods];
        this.sources = new ConsumptionVersion[periods];
        for (ConsumptionVersion version : mostRecentFirst) {
            int end = Math.min(periods, version.values().size());
            if (end > filled) {
                version.values().copyTo(wh, filled, end);
                Arrays.fill(sources, filled, end, version);
                estimated |= version.values().estimated(flagCEstimated) & (-1L << filled);
                filled = end;
            }
        }
        estimated |= -1L << filled;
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
        return (estimated >>> index & 1) != 0;
    }

    /** A bit for each period that {@link #isEstimated}. */
    long estimated() {
        return estimated;
    }

    /** A bit for each period that it {@link #has}. */
    long held() {
        return ~(-1L << (defaulted ? wh.length : filled));
    }

    /** Null where the value is a default. */
    public @Nullable ConsumptionVersion source(int index) {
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
        return (estimated & held()) != 0 ? MeteredDay.Quality.ESTIMATED : MeteredDay.Quality.ACTUAL;
    }

    /** The energy that collectors sent, without defaults. */
    public long meteredWh() {
        long total = 0;
        for (int index = 0; index < filled; index++) {
            total += wh[index];
        }
        return total;
    }

    /** The sum of the values that are below zero. */
    public long negativeWh() {
        long total = 0;
        for (long value : wh) {
            total += Math.min(0, value);
        }
        return total;
    }

    /** The index of the largest value that a collector sent, whatever its sign. */
    public int peakIndex() {
        int peak = 0;
        for (int index = 1; index < filled; index++) {
            if (Math.abs(wh[index]) > Math.abs(wh[peak])) {
                peak = index;
            }
        }
        return peak;
    }

    /** The energy that was made up by default. */
    public long defaultWh() {
        return defaulted ? Arrays.stream(wh, filled, wh.length).sum() : 0;
    }

    /** Whether any of its values came in a file. */
    public boolean comesFrom(long file) {
        return Arrays.stream(sources, 0, filled)
                .anyMatch(source -> source != null && source.delivery().file() == file);
    }

    public boolean hasSameValues(PeriodValues other) {
        return held() == other.held() && estimated == other.estimated && Arrays.equals(wh, other.wh);
    }

    boolean isAllZero() {
        return LongStream.of(wh).allMatch(value -> value == 0);
    }

    /** For disconnection volumes, which are stored as estimated and classed by a setting. */
    PeriodValues classedAs(boolean estimated) {
        this.estimated = estimated ? this.estimated : 0;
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
    SortedSet<ParticipantId> suppliersOtherThan(ParticipantId registered) {
        SortedSet<ParticipantId> others = new TreeSet<>();
        // A version gives the periods up to its last.
        for (int index = 0; index < filled; ) {
            ConsumptionVersion source = Objects.requireNonNull(sources[index]);
            if (!source.supplier().equals(registered)) {
                others.add(source.supplier());
            }
            index = source.values().size();
        }
        return others;
    }
}
