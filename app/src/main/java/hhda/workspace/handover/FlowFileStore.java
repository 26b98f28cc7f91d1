package hhda.workspace.handover;

import static hhda.store.schema.Tables.FILE_STATE;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.REQUEST;
import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.SENT_COLLECTION;
import static hhda.store.schema.Tables.SENT_FILE;

import hhda.exchange.WithdrawalStore;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Records;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for the files that a hand-over copies. Its streams must be closed. */
final class FlowFileStore {
    private final SqlSession sql;
    private final RegisteredDaysStore days;

    /** A file that no run sent has no day or code. */
    record Sent(
            long id,
            String name,
            String flow,
            String recipient,
            @Nullable Long run,
            @Nullable LocalDate day,
            @Nullable String code,
            Instant extracted,
            @Nullable Instant collected,
            String stored) {}

    record Received(
            long id,
            String name,
            @Nullable String flow,
            @Nullable String source,
            Instant delivered,
            String area,
            boolean withdrawn,
            String stored,
            @Nullable String member) {}

    FlowFileStore(SqlSession sql, HandoverRecipient recipient) {
        this.sql = sql;
        this.days = new RegisteredDaysStore(sql, recipient);
    }

    int countSent() {
        return sql.dsl().fetchCount(SENT_FILE, days.isRecipient(SENT_FILE.RECIPIENT));
    }

    Stream<Sent> sent() {
        return sql.dsl()
                .select(
                        SENT_FILE.ID,
                        SENT_FILE.NAME,
                        SENT_FILE.FLOW,
                        SENT_FILE.RECIPIENT,
                        SENT_FILE.RUN,
                        RUN.DAY,
                        RUN.CODE,
                        SENT_FILE.EXTRACTED_AT,
                        SENT_COLLECTION.COLLECTED_AT,
                        SENT_FILE.STORED)
                .from(SENT_FILE)
                .leftJoin(RUN)
                .on(RUN.NUMBER.eq(SENT_FILE.RUN))
                .leftJoin(SENT_COLLECTION)
                .on(SENT_COLLECTION.SENT_ID.eq(SENT_FILE.ID))
                .where(days.isRecipient(SENT_FILE.RECIPIENT))
                .orderBy(SENT_FILE.ID)
                .fetchStream()
                .map(Records.mapping(Sent::new));
    }

    int countReceived() {
        return sql.dsl().fetchCount(RECEIVED_FILE);
    }

    /** Everybody's, and so for the Panel alone. */
    Stream<Received> received() {
        return sql.dsl()
                .select(
                        RECEIVED_FILE.ID,
                        RECEIVED_FILE.NAME,
                        RECEIVED_FILE.FLOW,
                        RECEIVED_FILE.SOURCE,
                        RECEIVED_FILE.DELIVERED_AT,
                        DSL.lower(FILE_STATE.AREA),
                        DSL.field(RECEIVED_FILE.ID.in(WithdrawalStore.withdrawnAt(Ledger.NOW))),
                        RECEIVED_FILE.STORED,
                        RECEIVED_FILE.MEMBER)
                .from(RECEIVED_FILE)
                .join(FILE_STATE)
                .on(FILE_STATE.FILE_ID.eq(RECEIVED_FILE.ID), FILE_STATE.RETIRED.isNull())
                .orderBy(RECEIVED_FILE.ID)
                .fetchStream()
                .map(Records.mapping(Received::new));
    }

    /** The MPANs in the recipient's own requests, as it wrote them. */
    Set<String> mpansRequested() {
        return sql.dsl()
                .selectDistinct(REQUEST.MPAN)
                .from(REQUEST)
                .where(days.isRecipient(REQUEST.SENDER))
                .fetchSet(REQUEST.MPAN);
    }
}
