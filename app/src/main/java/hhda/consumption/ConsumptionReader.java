package hhda.consumption;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DISCONNECTION;

import hhda.exchange.BelievedHeaderTimes;
import hhda.market.Edition;
import hhda.market.Mpan;
import hhda.market.MpanRange;
import hhda.market.ParticipantId;
import hhda.store.PreparedSql;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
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
import org.jooq.impl.DSL;

/** The SQL that reads half-hourly values as they were known at one ledger entry, without those of withdrawn files. */
public final class ConsumptionReader {
    private static final PreparedSql DELIVERY =
            PreparedSql.of(DSL.select(CONSUMPTION_FILE.FILE_ID, CONSUMPTION_FILE.COLLECTOR, CONSUMPTION_FILE.CREATED_AT)
                    .from(CONSUMPTION_FILE)
                    .where(CONSUMPTION_FILE.ADDED.eq(0L)));
    private static final PreparedSql OF_DAY = PreparedSql.of(DSL.select(
                    CONSUMPTION.MPAN,
                    SqlSession.joined(CONSUMPTION.ADDED, CONSUMPTION.QUANTITY, CONSUMPTION.SUPPLIER),
                    CONSUMPTION.LINE,
                    CONSUMPTION.PACKED)
            .from(CONSUMPTION)
            .where(
                    CONSUMPTION.DAY.eq(LocalDate.EPOCH),
                    CONSUMPTION.MPAN.ge(0L),
                    CONSUMPTION.MPAN.lt(0L),
                    CONSUMPTION.ADDED.le(0L),
                    CONSUMPTION.ADDED.notIn(ConsumptionStore.withdrawnEntries(0)))
            .orderBy(CONSUMPTION.MPAN));
    private static final PreparedSql DISCONNECTIONS = PreparedSql.of(DSL.select(
                    DISCONNECTION.MPAN,
                    SqlSession.joined(DISCONNECTION.ADDED, DISCONNECTION.QUANTITY, DISCONNECTION.SUPPLIER),
                    DISCONNECTION.LINE,
                    DISCONNECTION.PACKED,
                    DISCONNECTION.EVENT,
                    DISCONNECTION.STARTED_AT,
                    DISCONNECTION.ENDED_AT)
            .from(DISCONNECTION)
            .where(
                    DISCONNECTION.DAY.eq(LocalDate.EPOCH),
                    DISCONNECTION.PACKED.isNotNull(),
                    DISCONNECTION.ADDED.le(0L),
                    DISCONNECTION.ADDED.notIn(ConsumptionStore.withdrawnEntries(0)))
            .orderBy(DISCONNECTION.ADDED, DISCONNECTION.LINE));

    private final SqlSession sql;
    private final long knownAt;
    private final BelievedHeaderTimes headerTimes;
    private final Map<String, Heading> headings = new HashMap<>();

    /** What many versions have in common. */
    private record Heading(ConsumptionVersion.Delivery delivery, String quantity, ParticipantId supplier) {}

    public ConsumptionReader(SqlSession sql, long knownAt, Edition edition) {
        this.sql = sql;
        this.knownAt = knownAt;
        this.headerTimes = new BelievedHeaderTimes(sql, knownAt, edition);
    }

    /**
     * The disconnection volumes that collectors sent for a day, in the order that they were loaded. The SVAA's lists
     * are left out: they name Metering Systems under a reserve instruction, for which no volumes are due.
     */
    public List<Disconnection> disconnections(LocalDate day) {
        return sql.list(
                DISCONNECTIONS,
                row -> new Disconnection(
                        new Disconnection.Event(
                                row.getString(5),
                                Instant.ofEpochMilli(row.getLong(6)),
                                Instant.ofEpochMilli(row.getLong(7))),
                        row.getLong(1),
                        version(day, row)),
                day,
                knownAt,
                knownAt,
                knownAt);
    }

    /** Every version of a day, in MPAN order. */
    public RowCursor<ConsumptionVersion> ofDay(LocalDate day, MpanRange range) {
        return sql.open(OF_DAY, row -> version(day, row), day, range.from(), range.before(), knownAt, knownAt, knownAt);
    }

    public List<ConsumptionVersion> of(Mpan mpan, LocalDate day) {
        try (RowCursor<ConsumptionVersion> versions = ofDay(day, MpanRange.only(mpan))) {
            return versions.takeWhile(version -> true);
        }
    }

    /** A Metering System's versions, if any, on each day that anything has data for. */
    public SortedMap<LocalDate, List<ConsumptionVersion>> byDay(Mpan mpan) {
        ConsumptionStore store = new ConsumptionStore(sql);
        SortedMap<LocalDate, List<ConsumptionVersion>> days = new TreeMap<>();
        Optional<LocalDate> next = store.dayAfter(LocalDate.MIN, knownAt);
        while (next.isPresent()) {
            LocalDate day = next.get();
            List<ConsumptionVersion> versions = of(mpan, day);
            // Its own data mostly runs on from day to day, and then nobody else's need be looked for.
            do {
                days.put(day, versions);
                day = day.plusDays(1);
                versions = of(mpan, day);
            } while (!versions.isEmpty());
            next = store.dayAfter(day.minusDays(1), knownAt);
        }
        return days;
    }

    private ConsumptionVersion version(LocalDate day, ResultSet row) throws SQLException {
        Heading heading = headings.computeIfAbsent(SqlSession.text(row, 2), this::heading);
        return new ConsumptionVersion(
                row.getLong(1),
                day,
                heading.quantity(),
                heading.supplier(),
                heading.delivery(),
                row.getLong(3),
                DayValues.unpack(row.getBytes(4)));
    }

    private Heading heading(String joined) {
        String[] parts = SqlSession.parts(joined);
        ConsumptionVersion.Delivery delivery = sql.list(
                        DELIVERY,
                        file -> new ConsumptionVersion.Delivery(
                                file.getLong(1),
                                new ParticipantId(file.getString(2)),
                                Instant.ofEpochMilli(file.getLong(3)),
                                headerTimes.of(file.getLong(1))),
                        Long.parseLong(parts[0]))
                .get(0);
        return new Heading(delivery, parts[1], new ParticipantId(parts[2]));
    }
}
