package hhda.workspace.handover;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DISCONNECTION;

import hhda.consumption.DayValues;
import hhda.consumption.Disconnection;
import hhda.exchange.WithdrawalStore;
import hhda.market.ParticipantId;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.impl.DSL;

/** The SQL for every version of a recipient's half-hourly values, those of withdrawn files included. */
final class ValueStore {
    private final SqlSession sql;
    private final RegisteredDaysStore days;
    private final Map<Long, Delivery> deliveriesByEntry;

    /** The file that a version came in. Its name is not here, because a collector may name a file after any Supplier. */
    record Delivery(long file, String collector, Instant created, boolean withdrawn) {}

    /** The Supplier is the one that the collector named. */
    record Version(
            LocalDate day,
            long mpan,
            Delivery delivery,
            String quantity,
            ParticipantId supplier,
            long line,
            DayValues values) {}

    record EventVersion(Disconnection.Event event, Version version) {}

    ValueStore(SqlSession sql, HandoverRecipient recipient) {
        this.sql = sql;
        this.days = new RegisteredDaysStore(sql, recipient);
        Set<Long> withdrawn = new WithdrawalStore(sql).files(Ledger.NOW);
        this.deliveriesByEntry = sql.dsl()
                .select(
                        CONSUMPTION_FILE.ADDED,
                        CONSUMPTION_FILE.FILE_ID,
                        CONSUMPTION_FILE.COLLECTOR,
                        CONSUMPTION_FILE.CREATED_AT)
                .from(CONSUMPTION_FILE)
                .fetchMap(
                        row -> row.value1(),
                        row -> new Delivery(
                                row.value2(), row.value3(), row.value4(), withdrawn.contains(row.value2())));
    }

    /** The months that have anybody's consumption. */
    List<YearMonth> months() {
        return Stream.iterate(
                        monthAfter(LocalDate.MIN),
                        Optional::isPresent,
                        next -> next.flatMap(month -> monthAfter(month.atEndOfMonth())))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<YearMonth> monthAfter(LocalDate day) {
        return sql.dsl()
                .select(CONSUMPTION.DAY)
                .from(CONSUMPTION)
                .where(CONSUMPTION.DAY.gt(day))
                .orderBy(CONSUMPTION.DAY)
                .limit(1)
                .fetchOptional(row -> YearMonth.from(row.value1()));
    }

    RowCursor<Version> consumption(YearMonth month) {
        PreparedSql query = PreparedSql.of(DSL.select(
                        CONSUMPTION.DAY,
                        CONSUMPTION.MPAN,
                        CONSUMPTION.ADDED,
                        CONSUMPTION.QUANTITY,
                        CONSUMPTION.SUPPLIER,
                        CONSUMPTION.LINE,
                        CONSUMPTION.PACKED)
                .from(CONSUMPTION)
                .where(
                        CONSUMPTION.DAY.between(LocalDate.EPOCH, LocalDate.EPOCH),
                        days.owns(CONSUMPTION.MPAN, CONSUMPTION.DAY))
                .orderBy(CONSUMPTION.DAY, CONSUMPTION.MPAN, CONSUMPTION.ADDED, CONSUMPTION.LINE));
        return sql.open(query, this::version, month.atDay(1), month.atEndOfMonth());
    }

    /** Collectors' volumes. A row with none is from the SVAA's list, of which no Supplier may learn. */
    RowCursor<EventVersion> disconnections() {
        PreparedSql query = PreparedSql.of(DSL.select(
                        DISCONNECTION.DAY,
                        DISCONNECTION.MPAN,
                        DISCONNECTION.ADDED,
                        DISCONNECTION.QUANTITY,
                        DISCONNECTION.SUPPLIER,
                        DISCONNECTION.LINE,
                        DISCONNECTION.PACKED,
                        DISCONNECTION.EVENT,
                        DISCONNECTION.STARTED_AT,
                        DISCONNECTION.ENDED_AT)
                .from(DISCONNECTION)
                .where(DISCONNECTION.PACKED.isNotNull(), days.owns(DISCONNECTION.MPAN, DISCONNECTION.DAY))
                .orderBy(DISCONNECTION.DAY, DISCONNECTION.MPAN, DISCONNECTION.ADDED, DISCONNECTION.LINE));
        return sql.open(
                query,
                row -> new EventVersion(
                        new Disconnection.Event(
                                row.getString(8),
                                Instant.ofEpochMilli(row.getLong(9)),
                                Instant.ofEpochMilli(row.getLong(10))),
                        version(row)));
    }

    private Version version(ResultSet row) throws SQLException {
        return new Version(
                LocalDate.ofEpochDay(row.getLong(1)),
                row.getLong(2),
                Objects.requireNonNull(deliveriesByEntry.get(row.getLong(3))),
                SqlSession.text(row, 4),
                new ParticipantId(SqlSession.text(row, 5)),
                row.getLong(6),
                DayValues.unpack(row.getBytes(7)));
    }
}
