package hhda.consumption;

import hhda.market.Direction;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The total and the peak of each Metering System's day in one file, in MPAN order. Energy is in tenths of a kWh and has
 * no sign, which is enough to judge whether a later day is plausible.
 */
public final class DaySummaries {
    public static final int WH_IN_A_UNIT = 100;
    private static final int MOST_BYTES_FOR_ONE = 20;

    private final List<Summary> summaries = new ArrayList<>();

    private record Summary(long key, int total, int peak) {}

    @FunctionalInterface
    public interface Visitor {
        void visit(long key, int total, int peak);
    }

    /** One number for a Metering System and a direction, which sorts by MPAN. */
    public static long key(long mpan, Direction direction) {
        return mpan * 2 + (direction == Direction.EXPORT ? 1 : 0);
    }

    public static int units(long wh) {
        return (int) Math.min(Integer.MAX_VALUE, (Math.abs(wh) + WH_IN_A_UNIT - 1) / WH_IN_A_UNIT);
    }

    /** Reactive energy is passed over. */
    void add(ConsumptionVersion version) {
        if (version.isActive()) {
            long key = key(version.mpan(), version.is(Direction.EXPORT) ? Direction.EXPORT : Direction.IMPORT);
            summaries.add(new Summary(
                    key,
                    units(version.values().totalWh()),
                    units(version.values().peakWh())));
        }
    }

    /** For each, three varints: the step from the last key, the total and the peak. Equal keys keep their order. */
    byte[] pack() {
        summaries.sort(Comparator.comparingLong(Summary::key));
        ByteBuffer packed = ByteBuffer.allocate(summaries.size() * MOST_BYTES_FOR_ONE);
        long previous = 0;
        for (Summary each : summaries) {
            putVarint(packed, each.key() - previous);
            putVarint(packed, each.total());
            putVarint(packed, each.peak());
            previous = each.key();
        }
        return Arrays.copyOf(packed.array(), packed.position());
    }

    static void unpack(byte[] bytes, Visitor visitor) {
        ByteBuffer packed = ByteBuffer.wrap(bytes);
        long key = 0;
        while (packed.hasRemaining()) {
            key += varint(packed);
            visitor.visit(key, (int) varint(packed), (int) varint(packed));
        }
    }

    private static void putVarint(ByteBuffer packed, long value) {
        long rest = value;
        while (rest > 0x7f) {
            packed.put((byte) (rest | 0x80));
            rest >>>= 7;
        }
        packed.put((byte) rest);
    }

    private static long varint(ByteBuffer packed) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = packed.get();
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
