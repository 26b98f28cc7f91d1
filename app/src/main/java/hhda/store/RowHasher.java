package hhda.store;

import hhda.store.disk.DiskFiles;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Gives a row's part in a seal. What it hashes is part of the workspace's format, and the manual spells it out. */
public final class RowHasher {
    private static final long PRIME = 1_099_511_628_211L;

    private final MessageDigest digest = DiskFiles.sha256();
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

    /** Absent values are left out, so that a migration can add a column without breaking old seals. */
    public FactDigest of(FactTable table, @Nullable Object[] row, boolean retiring) {
        buffer.clear().put(table.name).put((byte) (retiring ? '-' : '+'));
        for (int column = 0; column < row.length; column++) {
            Object value = plain(table, row, column);
            if (value != null && !table.isRetiredColumn(column)) {
                put(column, value);
            }
        }
        digest.update(buffer.array(), 0, buffer.position());
        ByteBuffer hash = ByteBuffer.wrap(digest.digest());
        long first = hash.getLong();
        return new FactDigest(
                new long[] {first, hash.getLong(), hash.getLong(), hash.getLong(), first * name(table, row)});
    }

    private void put(int column, Object value) {
        if (value instanceof Long number) {
            makeRoom(1 + Long.BYTES);
            buffer.put((byte) column).putLong(number);
            return;
        }
        byte[] bytes = value instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) value;
        makeRoom(1 + Integer.BYTES + bytes.length);
        buffer.put((byte) column).putInt(bytes.length).put(bytes);
    }

    private void makeRoom(int needed) {
        if (buffer.remaining() < needed) {
            buffer = ByteBuffer.allocate(2 * (buffer.position() + needed)).put(buffer.flip());
        }
    }

    public static long name(FactTable table, @Nullable Object[] row) {
        long name = table.table.getName().hashCode();
        for (int column : table.naming) {
            Object value = plain(table, row, column);
            name *= PRIME;
            if (value instanceof Long number) {
                name += number;
            } else if (value instanceof String text) {
                name += text.hashCode();
            }
        }
        return name;
    }

    /** A value as SQLite holds it, whether it is on its way in or has been read. */
    private static @Nullable Object plain(FactTable table, @Nullable Object[] row, int column) {
        Object value = SqlSession.stored(row[column]);
        if (value == null || value instanceof byte[]) {
            return value;
        }
        if (table.isText(column)) {
            return value.toString();
        }
        if (value instanceof Boolean flag) {
            return flag ? 1L : 0L;
        }
        if (value instanceof Number number) {
            return number.longValue();
        }
        return value.toString();
    }
}
