package hhda.exchange;

import static hhda.store.schema.Tables.FILE_STATE;
import static hhda.store.schema.Tables.RECEIVED_FILE;

import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jooq.impl.DSL;

/** The SQL for when received files were created and delivered. */
final class HeaderTimeStore {
    private static final PreparedSql TIMES =
            PreparedSql.of(DSL.select(RECEIVED_FILE.CREATED_AT, RECEIVED_FILE.DELIVERED_AT)
                    .from(RECEIVED_FILE)
                    .where(RECEIVED_FILE.ID.eq(0L)));

    private final SqlSession sql;

    record Times(Instant created, Instant delivered) {}

    HeaderTimeStore(SqlSession sql) {
        this.sql = sql;
    }

    Times timesOf(long file) {
        return sql.list(
                        TIMES,
                        row -> new Times(Instant.ofEpochMilli(row.getLong(1)), Instant.ofEpochMilli(row.getLong(2))),
                        file)
                .get(0);
    }

    /**
     * The latest header time among the files of some flows that loaded before this one, from its sender. It leaves out
     * those that stood withdrawn, and those dated later than their delivery by more than a tolerance.
     */
    Optional<Instant> latestCreatedBefore(ReceivedFile file, List<String> flows, Duration tolerance, long knownAt) {
        return Optional.ofNullable(sql.dsl()
                .select(DSL.max(RECEIVED_FILE.CREATED_AT))
                .from(RECEIVED_FILE)
                .join(FILE_STATE)
                .on(FILE_STATE.FILE_ID.eq(RECEIVED_FILE.ID))
                .where(
                        RECEIVED_FILE.SOURCE.eq(String.valueOf(file.arrival().source())),
                        RECEIVED_FILE.FLOW.in(flows),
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
                                        .plus(tolerance.toMillis())))
                .fetchSingle()
                .value1());
    }
}
