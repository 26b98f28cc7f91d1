package hhda.consumption;

import java.util.Arrays;
import java.util.stream.LongStream;

/** One version of one Metering System's day: whole Wh and a flag for each period given, from the first. */
public final class DayValues {
    /** Actual, estimated, and C, which a setting classes as one or the other. */
    static final String FLAGS = "AEC";

    /** Ten times what the shipped layouts allow in a half hour. */
    static final long MAX_WH = 10_000_000_000L;

    private static final int MIXED_FLAGS = 3;
    private static final int TENTHS_OF_KWH = 4;

    private final long[] wh;
    private final byte[] flags;

    /** Takes over the arrays. A flag is its index in {@link #FLAGS}. */
    DayValues(long[] wh, byte[] flags) {
        this.wh = wh;
        this.flags = flags;
    }

    public int size() {
        return wh.length;
    }

    /** The energy of the period at an index, counted from 0. */
    public long wh(int index) {
        return wh[index];
    }

    public char flag(int index) {
        return FLAGS.charAt(flags[index]);
    }

    public void copyTo(long[] day, int from, int to) {
        System.arraycopy(wh, from, day, from, to - from);
    }

    /** A bit for each period that counts as estimated. */
    public long estimated(boolean flagCEstimated) {
        long estimated = 0;
        for (int i = 0; i < flags.length; i++) {
            if (flags[i] == 1 || (flags[i] == 2 && flagCEstimated)) {
                estimated |= 1L << i;
            }
        }
        return estimated;
    }

    public boolean isAllZero() {
        return LongStream.of(wh).allMatch(value -> value == 0);
    }

    public long totalWh() {
        long total = 0;
        for (long value : wh) {
            total += value;
        }
        return total;
    }

    /** The largest value, without its sign. */
    public long peakWh() {
        long peak = 0;
        for (long value : wh) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    /**
     * The stored form: the count; a mode byte with the one flag, or 3 if two bits a period follow, plus 4 if values are in
     * hundreds of Wh; then each value as a zigzag varint.
     */
    byte[] pack() {
        int mode = wh.length == 0 ? 0 : flags[0];
        boolean tenths = true;
        for (int i = 0; i < wh.length; i++) {
            mode = flags[i] == mode ? mode : MIXED_FLAGS;
            tenths &= wh[i] % 100 == 0;
        }
        byte[] out = new byte[2 + wh.length * 11];
        out[0] = (byte) wh.length;
        out[1] = (byte) (mode | (tenths ? TENTHS_OF_KWH : 0));
        int at = 2;
        if (mode == MIXED_FLAGS) {
            for (int i = 0; i < wh.length; i++) {
                out[at + i / 4] |= (byte) (flags[i] << (i % 4 * 2));
            }
            at += (wh.length + 3) / 4;
        }
        for (long each : wh) {
            long value = tenths ? each / 100 : each;
            long zigzag = (value << 1) ^ (value >> 63);
            for (; (zigzag & ~0x7fL) != 0; zigzag >>>= 7) {
                out[at++] = (byte) (zigzag | 0x80);
            }
            out[at++] = (byte) zigzag;
        }
        return Arrays.copyOf(out, at);
    }

    public static DayValues unpack(byte[] packed) {
        long[] wh = new long[packed[0]];
        byte[] flags = new byte[wh.length];
        int mode = packed[1] & MIXED_FLAGS;
        int scale = (packed[1] & TENTHS_OF_KWH) == 0 ? 1 : 100;
        int at = mode == MIXED_FLAGS ? 2 + (wh.length + 3) / 4 : 2;
        for (int i = 0; i < wh.length; i++) {
            flags[i] = (byte) (mode == MIXED_FLAGS ? (packed[2 + i / 4] >> (i % 4 * 2)) & 3 : mode);
            long zigzag = 0;
            int shift = 0;
            byte next;
            do {
                next = packed[at++];
                zigzag |= (next & 0x7fL) << shift;
                shift += 7;
            } while (next < 0);
            wh[i] = ((zigzag >>> 1) ^ -(zigzag & 1)) * scale;
        }
        return new DayValues(wh, flags);
    }
}
