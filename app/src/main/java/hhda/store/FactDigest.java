package hhda.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A fingerprint of the facts that one ledger entry added and retired. It is a sum of the rows' hashes, so it can be worked out
 * in any order and split between a workspace and an archive.
 */
public final class FactDigest {
    /** Four for the SHA-256, then the first of them times a hash of the columns that name the row. */
    static final int LANES = 5;

    private final long[] lanes;

    public FactDigest() {
        this(new long[LANES]);
    }

    FactDigest(long[] lanes) {
        this.lanes = lanes;
    }

    /** Reads a stored seal. Null is that of no facts. */
    public static FactDigest of(byte @Nullable [] bytes) {
        FactDigest seal = new FactDigest();
        if (bytes != null) {
            ByteBuffer.wrap(Arrays.copyOf(bytes, LANES * Long.BYTES))
                    .asLongBuffer()
                    .get(seal.lanes);
        }
        return seal;
    }

    public FactDigest add(FactDigest other) {
        Arrays.setAll(lanes, i -> lanes[i] + other.lanes[i]);
        return this;
    }

    public FactDigest subtract(FactDigest other) {
        Arrays.setAll(lanes, i -> lanes[i] - other.lanes[i]);
        return this;
    }

    public boolean isEmpty() {
        return Arrays.equals(lanes, new long[LANES]);
    }

    /** For the difference of two seals: whether it comes only from rows whose naming columns have this hash. */
    public boolean pointsTo(long name) {
        return lanes[0] != 0 && lanes[0] * name == lanes[LANES - 1];
    }

    public byte[] bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(LANES * Long.BYTES);
        bytes.asLongBuffer().put(lanes);
        return bytes.array();
    }
}
