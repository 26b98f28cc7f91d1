package hhda.aggregation;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** For each period of a day, a count of Metering Systems and the exact sum of their energy in milliwatt-hours. */
public final class PeriodSums {
    private static final int MILLI_WH_PLACES = 9;

    private final long[] counts;
    private final long[] sums;

    public PeriodSums(int periods) {
        this.counts = new long[periods];
        this.sums = new long[periods];
    }

    public void add(int index, long milliWh) {
        counts[index]++;
        sums[index] = Math.addExact(sums[index], milliWh);
    }

    public PeriodSums add(PeriodSums other) {
        for (int i = 0; i < sums.length; i++) {
            counts[i] += other.counts[i];
            sums[i] = Math.addExact(sums[i], other.sums[i]);
        }
        return this;
    }

    /** What takes these counts and sums away again when it is added. */
    public PeriodSums negated() {
        PeriodSums negated = map((index, sum) -> -sum);
        Arrays.setAll(negated.counts, index -> -counts[index]);
        return negated;
    }

    /** Turns a period's sum into another. */
    public interface Conversion {
        long apply(int index, long sum);
    }

    public PeriodSums map(Conversion conversion) {
        PeriodSums mapped = new PeriodSums(sums.length);
        System.arraycopy(counts, 0, mapped.counts, 0, counts.length);
        Arrays.setAll(mapped.sums, index -> conversion.apply(index, sums[index]));
        return mapped;
    }

    public int size() {
        return sums.length;
    }

    public long count(int index) {
        return counts[index];
    }

    /** Unrounded. */
    public BigDecimal mwh(int index) {
        return toMwh(sums[index]);
    }

    public BigDecimal totalMwh() {
        return LongStream.of(sums).mapToObj(PeriodSums::toMwh).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public long totalMilliWh() {
        return LongStream.of(sums).reduce(0, Math::addExact);
    }

    public static BigDecimal toMwh(long milliWh) {
        return BigDecimal.valueOf(milliWh, MILLI_WH_PLACES);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeriodSums series
                && Arrays.equals(counts, series.counts)
                && Arrays.equals(sums, series.sums);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sums);
    }

    public boolean hasNegative() {
        return LongStream.of(sums).anyMatch(sum -> sum < 0);
    }

    public byte[] pack() {
        ByteBuffer packed = ByteBuffer.allocate(sums.length * 2 * Long.BYTES);
        packed.asLongBuffer().put(counts).put(sums);
        return packed.array();
    }

    public static PeriodSums unpack(byte[] packed) {
        PeriodSums series = new PeriodSums(packed.length / 2 / Long.BYTES);
        ByteBuffer.wrap(packed).asLongBuffer().get(series.counts).get(series.sums);
        return series;
    }
}
