package hhda.exchange;

import static hhda.store.schema.Tables.FILE_STATE;
import static hhda.store.schema.Tables.RECEIVED_FILE;

import hhda.market.Edition;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jooq.impl.DSL;

/**
 * The times by which files from one sender are put in order. A header dated more than a day after its file was
 * delivered is not believed, since it would beat every correction until that date.
 */
public final class BelievedHeaderTimes {
    private static final Duration TOLERANCE = Duration.ofDays(1);
    /** These differ only in precision, and replace each other's values. */
    private static final List<String> CONSUMPTION_FLOWS = List.of("D0036", "D0380");

    private static final PreparedSql HEADER =
            PreparedSql.of(DSL.select(RECEIVED_FILE.CREATED_AT, RECEIVED_FILE.DELIVERED_AT)
                    .from(RECEIVED_FILE)
                    .where(RECEIVED_FILE.ID.eq(0L)));

    private final SqlSession sql;
    private final long knownAt;
    private final Edition edition;
    private final Map<Long, Instant> byFile = new HashMap<>();

    private record Times(Instant created, Instant delivered) {}

    public BelievedHeaderTimes(SqlSession sql, long knownAt, Edition edition) {
        this.sql = sql;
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
        Times times = sql.list(
                        HEADER,
                        row -> new Times(Instant.ofEpochMilli(row.getLong(1)), Instant.ofEpochMilli(row.getLong(2))),
                        file)
                .get(0);
        if (!edition.doubtsFutureHeaders() || isBelieved(times.created(), times.delivered())) {
            return times.created();
        }
        return latestBelievedBefore(new ReceivedFileStore(sql).get(file));
    }

    /** It is worked out and not stored, because withdrawing one of the earlier files changes the answer. */
    private Instant latestBelievedBefore(ReceivedFile file) {
        String flow = Objects.requireNonNull(file.arrival().flow());
        Instant latest = sql.dsl()
                .select(DSL.max(RECEIVED_FILE.CREATED_AT))
                .from(RECEIVED_FILE)
                .join(FILE_STATE)
                .on(FILE_STATE.FILE_ID.eq(RECEIVED_FILE.ID))
                .where(
                        RECEIVED_FILE.SOURCE.eq(String.valueOf(file.arrival().source())),
                        RECEIVED_FILE.FLOW.in(CONSUMPTION_FLOWS.contains(flow) ? CONSUMPTION_FLOWS : List.of(flow)),
                        FILE_STATE.AREA.eq(FileArea.VALID.name()),
                        FILE_STATE.IS_DUPLICATE.isFalse(),
                        FILE_STATE.ADDED.lt(new ReceivedFileStore(sql).loadedAt(file.id())),
                        RECEIVED_FILE.ID.notIn(WithdrawalStore.withdrawnAt(knownAt)),
                        RECEIVED_FILE
                                .CREATED_AT
                                .coerce(Long.class)
                                .le(RECEIVED_FILE
                                        .DELIVERED_AT
                                        .coerce(Long.class)
                                        .plus(TOLERANCE.toMillis())))
                .fetchSingle()
                .value1();
        return latest == null ? Instant.MIN : latest;
    }
}
