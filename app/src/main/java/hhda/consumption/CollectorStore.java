package hhda.consumption;

import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.SPAN;

import hhda.market.ParticipantId;
import hhda.market.SettlementDay;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for which collectors owe us data, and when each last sent any. */
public final class CollectorStore {
    private final SqlSession sql;

    /**
     * A collector with energised Metering Systems of ours.
     *
     * @param expectedFrom the first day on which we both had one of them and knew of it
     * @param lastDelivery the day on which its latest loaded file of consumption came, or null if none has
     */
    public record AppointedCollector(
            ParticipantId id,
            int systems,
            LocalDate expectedFrom,
            @Nullable LocalDate lastDelivery) {}

    public CollectorStore(SqlSession sql) {
        this.sql = sql;
    }

    public List<AppointedCollector> appointedOn(LocalDate day) {
        return sql.dsl()
                .select(SPAN.COLLECTOR, DSL.count(), DSL.min(SPAN.FROM_DAY), DSL.min(SPAN.ADDED))
                .from(SPAN)
                .where(
                        SPAN.RETIRED.isNull(),
                        SPAN.STATUS.eq("E"),
                        SPAN.FROM_DAY.le(day),
                        SPAN.TO_DAY.isNull().or(SPAN.TO_DAY.ge(day)))
                .groupBy(SPAN.COLLECTOR)
                .orderBy(SPAN.COLLECTOR)
                .fetch(row -> new AppointedCollector(
                        new ParticipantId(row.value1()),
                        row.value2(),
                        Collections.max(List.of(row.value3(), dayOfEntry(row.value4()))),
                        lastDelivery(row.value1())));
    }

    private LocalDate dayOfEntry(long entry) {
        return SettlementDay.dateAt(sql.dsl()
                .select(LEDGER.MADE_AT)
                .from(LEDGER)
                .where(LEDGER.ENTRY.eq(entry))
                .fetchSingle()
                .value1());
    }

    private @Nullable LocalDate lastDelivery(String collector) {
        return sql.dsl()
                .select(RECEIVED_FILE.DELIVERED_AT)
                .from(CONSUMPTION_FILE)
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(CONSUMPTION_FILE.FILE_ID))
                .where(CONSUMPTION_FILE.COLLECTOR.eq(collector), RECEIVED_FILE.FLOW.ne("D0375"))
                .orderBy(CONSUMPTION_FILE.ADDED.desc())
                .limit(1)
                .fetchOne(row -> SettlementDay.dateAt(row.value1()));
    }
}
