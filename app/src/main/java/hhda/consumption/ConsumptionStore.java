package hhda.consumption;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.CONSUMPTION_FILE;
import static hhda.store.schema.Tables.DISCONNECTION;
import static hhda.store.schema.Tables.FILE_WITHDRAWAL;
import static hhda.store.schema.Tables.LOADED_DAY;

import hhda.exchange.WithdrawalStore;
import hhda.market.Mpan;
import hhda.store.Ledger;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jooq.Record1;
import org.jooq.Record3;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** The SQL that stores half-hourly values, and finds which days have them. {@link ConsumptionReader} reads the values. */
public final class ConsumptionStore {
    private static final PreparedSql INSERT = PreparedSql.insert(CONSUMPTION);
    private static final PreparedSql INSERT_FILE = PreparedSql.insert(CONSUMPTION_FILE);
    private static final PreparedSql INSERT_DISCONNECTION = PreparedSql.insert(DISCONNECTION);
    private static final PreparedSql INSERT_DAY = PreparedSql.of(
            DSL.insertInto(LOADED_DAY, LOADED_DAY.ENTRY, LOADED_DAY.DAY).values(0L, LocalDate.EPOCH));
    private static final PreparedSql NEXT_DAY = PreparedSql.of(DSL.select(CONSUMPTION.DAY)
            .from(CONSUMPTION)
            .where(
                    CONSUMPTION.DAY.gt(LocalDate.EPOCH),
                    CONSUMPTION.ADDED.le(0L),
                    CONSUMPTION.ADDED.notIn(withdrawnEntries(0)))
            .orderBy(CONSUMPTION.DAY)
            .limit(DSL.inline(1)));
    private static final PreparedSql ENTRIES = PreparedSql.of(DSL.select(CONSUMPTION.ADDED)
            .from(CONSUMPTION)
            .where(CONSUMPTION.DAY.eq(LocalDate.EPOCH), CONSUMPTION.MPAN.eq(0L)));

    private final SqlSession sql;

    public ConsumptionStore(SqlSession sql) {
        this.sql = sql;
    }

    /** The entries that loaded the files which stood withdrawn at a later entry. It binds that entry twice. */
    public static Select<Record1<Long>> withdrawnEntries(long knownAt) {
        return DSL.select(CONSUMPTION_FILE.ADDED)
                .from(CONSUMPTION_FILE)
                .where(CONSUMPTION_FILE.FILE_ID.in(WithdrawalStore.withdrawnAt(knownAt)));
    }

    void add(ConsumptionVersion.Delivery delivery, long entry) {
        sql.execute(INSERT_FILE, entry, delivery.file(), delivery.collector(), delivery.created());
    }

    void add(ConsumptionVersion version, long entry) {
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
        ConsumptionVersion volumes = each.volumes();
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

    void addDays(Set<LocalDate> days, long entry) {
        days.forEach(day -> sql.execute(INSERT_DAY, entry, day));
    }

    /** The days that a file of consumption or disconnection volumes has values for. */
    public List<LocalDate> daysOf(long file) {
        return sql.dsl()
                .select(LOADED_DAY.DAY)
                .from(LOADED_DAY)
                .join(CONSUMPTION_FILE)
                .on(CONSUMPTION_FILE.ADDED.eq(LOADED_DAY.ENTRY))
                .where(CONSUMPTION_FILE.FILE_ID.eq(file))
                .orderBy(LOADED_DAY.DAY)
                .fetch(LOADED_DAY.DAY);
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

    public Optional<LocalDate> dayAfter(LocalDate day, long knownAt) {
        return sql.list(NEXT_DAY, row -> LocalDate.ofEpochDay(row.getLong(1)), day, knownAt, knownAt, knownAt).stream()
                .findFirst();
    }

    /** The ledger entries that loaded data for a Metering System, and those that withdrew or reinstated it. */
    public List<Long> entriesOf(Mpan mpan) {
        Set<Long> entries = new TreeSet<>();
        for (LocalDate day :
                sql.dsl().selectDistinct(LOADED_DAY.DAY).from(LOADED_DAY).fetch(LOADED_DAY.DAY)) {
            entries.addAll(sql.list(ENTRIES, row -> row.getLong(1), day, mpan.core()));
        }
        for (Record3<Long, Long, Long> withdrawal : sql.dsl()
                .select(CONSUMPTION_FILE.ADDED, FILE_WITHDRAWAL.ADDED, FILE_WITHDRAWAL.RETIRED)
                .from(FILE_WITHDRAWAL)
                .join(CONSUMPTION_FILE)
                .on(CONSUMPTION_FILE.FILE_ID.eq(FILE_WITHDRAWAL.FILE_ID))
                .fetch()) {
            if (entries.contains(withdrawal.value1())) {
                entries.add(withdrawal.value2());
                Stream.ofNullable(withdrawal.value3()).forEach(entries::add);
            }
        }
        return List.copyOf(entries);
    }

    /** The latest day with any data, up to a given one. */
    public Optional<LocalDate> latestDay(LocalDate upTo) {
        return sql.dsl()
                .select(CONSUMPTION.DAY)
                .from(CONSUMPTION)
                .where(CONSUMPTION.DAY.le(upTo), CONSUMPTION.ADDED.notIn(withdrawnEntries(Ledger.NOW)))
                .orderBy(CONSUMPTION.DAY.desc())
                .limit(1)
                .fetchOptional(CONSUMPTION.DAY);
    }
}
