package hhda.exchange;

import hhda.market.Edition;
import hhda.store.SqlSession;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * BSCP503 4.3 uses the latest value, and these are the times by which one sender's files are put in order. A header dated more than a day after its file was
 * delivered is not believed, since it would beat every correction until that date.
 */
public final class BelievedHeaderTimes {
    private static final Duration TOLERANCE = Duration.ofDays(1);
    /** These differ only in precision, and replace each other's values. */
    private static final List<String> CONSUMPTION_FLOWS = List.of("D0036", "D0380");

    private final HeaderTimeStore headerTimes;
    private final ReceivedFileStore files;
    private final long knownAt;
    private final Edition edition;
    private final Map<Long, Instant> byFile = new HashMap<>();

    public BelievedHeaderTimes(SqlSession sql, long knownAt, Edition edition) {
        this.headerTimes = new HeaderTimeStore(sql);
        this.files = new ReceivedFileStore(sql);
        this.knownAt = knownAt;
        this.edition = edition;
    }

    public static boolean isBelieved(Instant created, Instant delivered) {
        return !created.isAfter(delivered.plus(TOLERANCE));
    }

    /** The time that a loaded flow is ordered by. */
    public Instant of(long file) {
        return byFile.computeIfAbsent(file, this::read);
    }

    private Instant read(long file) {
        HeaderTimeStore.Times times = headerTimes.timesOf(file);
        if (!edition.doubtsFutureHeaders() || isBelieved(times.created(), times.delivered())) {
            return times.created();
        }
        return latestBelievedBefore(files.get(file));
    }

    /** It is worked out and not stored, because withdrawing one of the earlier files changes the answer. */
    private Instant latestBelievedBefore(ReceivedFile file) {
        String flow = Objects.requireNonNull(file.arrival().flow());
        List<String> rivalFlows = CONSUMPTION_FLOWS.contains(flow) ? CONSUMPTION_FLOWS : List.of(flow);
        return headerTimes
                .latestCreatedBefore(file, rivalFlows, TOLERANCE, knownAt)
                .orElse(Instant.MIN);
    }
}
