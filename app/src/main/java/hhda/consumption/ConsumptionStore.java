package hhda.consumption;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DISCONNECTION;

import hhda.market.Mpan;
import hhda.market.MpanRange;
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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jooq.impl.DSL;

/** The SQL for half-hourly values. */
public final class ConsumptionStore {
    private static final Prepared INSERT = Prepared.insert(CONSUMPTION);
    private static final Prepared INSERT_FILE = Prepared.insert(CONSUMPTION_FILE);
    private static final Prepared DELIVERY =
            Prepared.of(DSL.select(CONSUMPTION_FILE.FILE_ID, CONSUMPTION_FILE.COLLECTOR, CONSUMPTION_FILE.CREATED_AT)
                    .from(CONSUMPTION_FILE)
                    .where(CONSUMPTION_FILE.ADDED.eq(0L)));
    private static final Prepared OF_DAY = Prepared.of(DSL.select(
                    CONSUMPTION.MPAN,
                    Sql.joined(CONSUMPTION.ADDED, CONSUMPTION.QUANTITY, CONSUMPTION.SUPPLIER),
                    CONSUMPTION.LINE,
                    CONSUMPTION.PACKED)
            .from(CONSUMPTION)
            .where(
                    CONSUMPTION.DAY.eq(LocalDate.EPOCH),
                    CONSUMPTION.MPAN.ge(0L),
                    CONSUMPTION.MPAN.lt(0L),
                    CONSUMPTION.ADDED.le(0L))
            .orderBy(CONSUMPTION.MPAN));
    private static final Prepared NEXT_DAY = Prepared.of(DSL.select(CONSUMPTION.DAY)
            .from(CONSUMPTION)
            .where(CONSUMPTION.DAY.gt(LocalDate.EPOCH), CONSUMPTION.ADDED.le(0L))
            .orderBy(CONSUMPTION.DAY)
            .limit(DSL.inline(1)));

    private static final Prepared INSERT_DISCONNECTION = Prepared.insert(DISCONNECTION);
    private static final Prepared DISCONNECTIONS = Prepared.of(DSL.select(
                    DISCONNECTION.MPAN,
                    Sql.joined(DISCONNECTION.ADDED, DISCONNECTION.QUANTITY, DISCONNECTION.SUPPLIER),
                    DISCONNECTION.LINE,
                    DISCONNECTION.PACKED,
                    DISCONNECTION.EVENT,
                    DISCONNECTION.STARTED_AT,
                    DISCONNECTION.ENDED_AT)
            .from(DISCONNECTION)
            .where(DISCONNECTION.DAY.eq(LocalDate.EPOCH), DISCONNECTION.ADDED.le(0L))
            .orderBy(DISCONNECTION.ADDED, DISCONNECTION.LINE));

    private final Sql sql;
    private final Map<String, Heading> headings = new HashMap<>();

    /** What many versions have in common. */
    private record Heading(long entry, Version.Delivery delivery, String quantity, String supplier) {}

    public ConsumptionStore(Sql sql) {
        this.sql = sql;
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
                                row.getString(5),
                                Instant.ofEpochMilli(row.getLong(6)),
                                Instant.ofEpochMilli(row.getLong(7))),
                        row.getLong(1),
                        row.getBytes(4) == null ? null : version(day, row)),
                day,
                knownAt);
    }

    /** Every version of a day, in MPAN order. */
    public Rows<Version> ofDay(LocalDate day, MpanRange range, long knownAt) {
        return sql.open(OF_DAY, row -> version(day, row), day, range.from(), range.before(), knownAt);
    }

    public List<Version> of(Mpan mpan, LocalDate day, long knownAt) {
        return sql.list(OF_DAY, row -> version(day, row), day, mpan.core(), mpan.core() + 1, knownAt);
    }

    /** A Metering System's versions, if any, on each day that anything has data for. */
    public SortedMap<LocalDate, List<Version>> byDay(Mpan mpan, long knownAt) {
        SortedMap<LocalDate, List<Version>> days = new TreeMap<>();
        Optional<LocalDate> next = dayAfter(LocalDate.MIN, knownAt);
        while (next.isPresent()) {
            LocalDate day = next.get();
            List<Version> versions = of(mpan, day, knownAt);
            // Its own data mostly runs on from day to day, and then nobody else's need be looked for.
            do {
                days.put(day, versions);
                day = day.plusDays(1);
                versions = of(mpan, day, knownAt);
            } while (!versions.isEmpty());
            next = dayAfter(day.minusDays(1), knownAt);
        }
        return days;
    }

    /** Every day with any data. It hops from one day to the next, where DISTINCT would read every row. */
    public List<LocalDate> days() {
        return Stream.iterate(firstDay(), Optional::isPresent, next -> next.flatMap(day -> dayAfter(day, Ledger.NOW)))
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<LocalDate> firstDay() {
        return dayAfter(LocalDate.MIN, Ledger.NOW);
    }

    private Optional<LocalDate> dayAfter(LocalDate day, long knownAt) {
        return sql.list(NEXT_DAY, row -> LocalDate.ofEpochDay(row.getLong(1)), day, knownAt).stream()
                .findFirst();
    }

    /** The ledger entries that loaded data for a Metering System. */
    public List<Long> entriesOf(Mpan mpan) {
        return days().stream()
                .flatMap(
                        day -> sql
                                .list(
                                        OF_DAY,
                                        row -> heading(row).entry(),
                                        day,
                                        mpan.core(),
                                        mpan.core() + 1,
                                        Ledger.NOW)
                                .stream())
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
        Heading heading = heading(row);
        return new Version(
                row.getLong(1),
                day,
                heading.quantity(),
                heading.supplier(),
                heading.delivery(),
                row.getLong(3),
                DayValues.unpack(row.getBytes(4)));
    }

    private Heading heading(ResultSet row) throws SQLException {
        return headings.computeIfAbsent(Sql.text(row, 2), joined -> {
            String[] parts = Sql.parts(joined);
            long entry = Long.parseLong(parts[0]);
            return new Heading(
                    entry,
                    sql.list(
                                    DELIVERY,
                                    file -> new Version.Delivery(
                                            file.getLong(1), file.getString(2), Instant.ofEpochMilli(file.getLong(3))),
                                    entry)
                            .get(0),
                    parts[1],
                    parts[2]);
        });
    }
}
