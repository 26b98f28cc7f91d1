package hhda.flow;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * The trailer's checksum, which is the hash total of BSCP503 4.8.2: the XOR of every record's big-endian four-byte words. Gateways re-encode files and add or drop
 * closing pipes without summing again, so this also tracks what the sum would have been before each such change.
 */
public final class Checksum {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private int sum;
    private int pipesAdded;
    private int pipesDropped;
    private int asUtf8;
    private int addedAsUtf8;
    private int droppedAsUtf8;

    public void add(LineReader line) {
        if (line.isAscii()) {
            add(line.buffer, line.start, line.end);
            return;
        }
        byte[] narrow = line.text().getBytes(LineReader.WINDOWS_1252);
        add(narrow, 0, narrow.length);
        byte[] wide = line.text().getBytes(StandardCharsets.UTF_8);
        asUtf8 ^= words(narrow, 0, narrow.length) ^ words(wide, 0, wide.length);
        addedAsUtf8 ^= pipeAt(narrow.length) ^ pipeAt(wide.length);
        if (wide[wide.length - 1] == '|') {
            droppedAsUtf8 ^= pipeAt(narrow.length - 1) ^ pipeAt(wide.length - 1);
        }
    }

    void add(String record) {
        byte[] bytes = record.getBytes(LineReader.WINDOWS_1252);
        add(bytes, 0, bytes.length);
    }

    void add(byte[] bytes, int from, int to) {
        sum ^= words(bytes, from, to);
        pipesAdded ^= pipeAt(to - from);
        if (bytes[to - 1] == '|') {
            pipesDropped ^= pipeAt(to - from - 1);
        }
    }

    private static int pipeAt(int offset) {
        return '|' << (24 - 8 * (offset & 3));
    }

    private static int words(byte[] bytes, int from, int to) {
        int result = 0;
        int at = from;
        for (; at + 4 <= to; at += 4) {
            result ^= (int) WORD.get(bytes, at);
        }
        for (int shift = 24; at < to; at++, shift -= 8) {
            result ^= (bytes[at] & 0xff) << shift;
        }
        return result;
    }

    /** The sum of these records under a header. */
    long with(String header) {
        return Integer.toUnsignedLong(plus(header).sum);
    }

    /** Whether a trailer's figure is right for these records under a header. */
    boolean accepts(String header, long stated) {
        Checksum all = plus(header);
        return IntStream.of(
                        0,
                        all.pipesAdded,
                        all.pipesDropped,
                        asUtf8,
                        asUtf8 ^ all.pipesAdded ^ addedAsUtf8,
                        asUtf8 ^ all.pipesDropped ^ droppedAsUtf8)
                .anyMatch(change -> Integer.toUnsignedLong(all.sum ^ change) == stated);
    }

    private Checksum plus(String header) {
        Checksum all = new Checksum();
        all.add(header);
        all.sum ^= sum;
        all.pipesAdded ^= pipesAdded;
        all.pipesDropped ^= pipesDropped;
        return all;
    }
}
