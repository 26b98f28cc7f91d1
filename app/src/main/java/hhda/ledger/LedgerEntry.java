package hhda.ledger;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** One numbered change, chained by its hash to the one before. */
public record LedgerEntry(
        long entry,
        Instant time,
        String user,
        LedgerChange change,
        @Nullable String seal,
        String hash) {
    /** SHA-256 over the previous hash and every field, each as its UTF-8 length, a colon and its text; "-" if absent. */
    public static String chain(
            String previous, long entry, Instant time, String user, LedgerChange change, @Nullable String seal) {
        MessageDigest digest = sha256();
        for (Object field : Arrays.asList(
                previous,
                entry,
                time.toEpochMilli(),
                user,
                change.action(),
                change.detail(),
                change.reason(),
                change.source(),
                change.file(),
                change.instruction(),
                change.mpan(),
                change.run(),
                seal)) {
            byte[] bytes = String.valueOf(field).getBytes(StandardCharsets.UTF_8);
            digest.update((field == null ? "-" : bytes.length + ":").getBytes(StandardCharsets.US_ASCII));
            digest.update(bytes, 0, field == null ? 0 : bytes.length);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Whether its hash is that of an entry with a given number that follows a given hash. */
    public boolean follows(String previous, long number) {
        return hash.equals(chain(previous, number, time, user, change, seal));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
