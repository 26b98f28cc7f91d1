package hhda.consumption;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DISCONNECTION;

import hhda.market.Mpan;
import hhda.store.Ledger;
import hhda.store.Prepared;
import hhda.store.Rows;
import hhda.store.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for half-hourly values. */
public final class ConsumptionStore {
    private static final Prepared INSERT = Prepared.insert(CONSUMPTION);
    private static final Prepared INSERT_FILE = Prepared.insert(CONSUMPTION_FILE);
    private static final Prepared DELIVERY =
            Prepared.of(DSL.select(CONSUMPTION_FILE.FILE_ID, CONSUMPTION_FILE.COLLECTOR, CONSUMPTION_FILE.CREATED_AT)
                    .from(CONSUMPTION_FILE)
                    .where(CONSUMPTION_FILE.ADDED.eq(0L)));
    private static final Prepared OF_DAY = select(DSL.noCondition());

    private static final Prepared OF_SYSTEM = select(CONSUMPTION.MPAN.eq(0L));
    private static final Prepared NEXT_DAY = Prepared.of(DSL.select(CONSUMPTION.DAY)
            .from(CONSUMPTION)
            .where(CONSUMPTION.DAY.gt(LocalDate.EPOCH), CONSUMPTION.ADDED.le(0L))
            .orderBy(CONSUMPTION.DAY)
            .limit(DSL.inline(1)));

    private static final Prepared INSERT_DISCONNECTION = Prepared.insert(DISCONNECTION);
    private static final Prepared DISCONNECTIONS = Prepared.of(DSL.select(
                    DISCONNECTION.MPAN,
                    DISCONNECTION.QUANTITY,
                    DISCONNECTION.SUPPLIER,
                    DISCONNECTION.ADDED,
                    DISCONNECTION.LINE,
                    DISCONNECTION.PACKED,
                    DISCONNECTION.EVENT,
                    DISCONNECTION.STARTED_AT,
                    DISCONNECTION.ENDED_AT)
            .from(DISCONNECTION)
            .where(DISCONNECTION.DAY.eq(LocalDate.EPOCH), DISCONNECTION.ADDED.le(0L))
            .orderBy(DISCONNECTION.ADDED, DISCONNECTION.LINE));

    private final Sql sql;
    private final Map<Long, Version.Delivery> deliveries = new HashMap<>();

    public ConsumptionStore(Sql sql) {
        this.sql = sql;
    }

    private static Prepared select(Condition more) {
        return Prepared.of(DSL.select(
                        CONSUMPTION.MPAN,
                        CONSUMPTION.QUANTITY,
                        CONSUMPTION.SUPPLIER,
                        CONSUMPTION.ADDED,
                        CONSUMPTION.LINE,
                        CONSUMPTION.PACKED)
                .from(CONSUMPTION)
                .where(CONSUMPTION.DAY.eq(LocalDate.EPOCH), CONSUMPTION.ADDED.le(0L), more)
                .orderBy(CONSUMPTION.MPAN));
    }

    void add(Version.Delivery delivery, long entry) {
        sql.execute(INSERT_FILE, entry, delivery.file(), delivery.collector(), delivery.created());
    }

    void add(Version version, long entry) {
        sql.execute(
                INSERT,
                version.day(),
                version.mpan(),
                entry,
                version.line(),
                version.quantity(),
                version.supplier(),
                version.values().pack());
    }

    void add(Disconnection each, LocalDate day, long line, long entry) {
        Version volumes = each.volumes();
        sql.execute(
                INSERT_DISCONNECTION,
                day,
                each.mpan(),
                entry,
                line,
                each.event().id(),
                each.event().start(),
                each.event().end(),
                volumes == null ? "" : volumes.quantity(),
                volumes == null ? "" : volumes.supplier(),
                volumes == null ? null : volumes.values().pack());
    }

    /** A day's disconnections, in the order that they were loaded. */
    public List<Disconnection> disconnections(LocalDate day, long knownAt) {
        return sql.list(
                DISCONNECTIONS,
                row -> new Disconnection(
                        new Disconnection.Event(
                                row.getString(7),
                                Instant.ofEpochMilli(row.getLong(8)),
                                Instant.ofEpochMilli(row.getLong(9))),
                        row.getLong(1),
                        row.getBytes(6) == null ? null : version(day, row)),
                day,
                knownAt);
    }

    /** Every version of a day, in MPAN order. */
    public Rows<Version> ofDay(LocalDate day, long knownAt) {
        return sql.open(OF_DAY, row -> version(day, row), day, knownAt);
    }

    public List<Version> of(Mpan mpan, LocalDate day, long knownAt) {
        return sql.list(OF_SYSTEM, row -> version(day, row), day, knownAt, mpan.core());
    }

    /** Every day with any data. It hops from one day to the next, where DISTINCT would read every row. */
    public List<LocalDate> days(long knownAt) {
        Function<LocalDate, List<LocalDate>> after =
                day -> sql.list(NEXT_DAY, row -> LocalDate.ofEpochDay(row.getLong(1)), day, knownAt);
        return Stream.iterate(after.apply(LocalDate.MIN), next -> !next.isEmpty(), next -> after.apply(next.get(0)))
                .map(next -> next.get(0))
                .toList();
    }

    /** The ledger entries that loaded data for a Metering System. */
    public List<Long> entriesOf(Mpan mpan) {
        return days(Ledger.NOW).stream()
                .flatMap(day -> sql.list(OF_SYSTEM, row -> row.getLong(4), day, Ledger.NOW, mpan.core()).stream())
                .distinct()
                .toList();
    }

    /** The latest day with any data, up to a given one. */
    public Optional<LocalDate> latestDay(LocalDate upTo) {
        return sql.dsl()
                .select(CONSUMPTION.DAY)
                .from(CONSUMPTION)
                .where(CONSUMPTION.DAY.le(upTo))
                .orderBy(CONSUMPTION.DAY.desc())
                .limit(1)
                .fetchOptional(CONSUMPTION.DAY);
    }

    private Version version(LocalDate day, ResultSet row) throws SQLException {
        Version.Delivery delivery = deliveries.computeIfAbsent(
                row.getLong(4),
                entry -> sql.list(
                                DELIVERY,
                                file -> new Version.Delivery(
                                        file.getLong(1), file.getString(2), Instant.ofEpochMilli(file.getLong(3))),
                                entry)
                        .get(0));
        return new Version(
                row.getLong(1),
                day,
                row.getString(2),
                row.getString(3),
                delivery,
                row.getLong(5),
                DayValues.unpack(row.getBytes(6)));
    }
}
