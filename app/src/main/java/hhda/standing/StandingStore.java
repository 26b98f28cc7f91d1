package hhda.standing;

import static hhda.store.schema.Tables.MDD_VERSION;
import static hhda.store.schema.Tables.SETTING;
import static hhda.store.schema.Tables.STANDING;

import hhda.market.DateRange;
import hhda.store.Prepared;
import hhda.store.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for standing data, as it was known at one ledger entry. */
public final class StandingStore implements StandingSource {
    static final String SEPARATOR = "\u001f";
    private static final Prepared INSERT = Prepared.insert(STANDING);
    private static final Prepared FIND = select(STANDING.KEY.eq(""));
    private static final Prepared ALL = select(DSL.noCondition());
    private static final Prepared.Retirement RETIRE = Prepared.retire(
            STANDING,
            STANDING.KIND.eq(""),
            STANDING.KEY.eq(""),
            STANDING.FROM_DAY.isNotDistinctFrom(Prepared.slot(STANDING.FROM_DAY)),
            STANDING.RETIRED.isNull());

    private final Sql sql;
    private final long knownAt;

    public StandingStore(Sql sql, long knownAt) {
        this.sql = sql;
        this.knownAt = knownAt;
    }

    private static Prepared select(Condition key) {
        return Prepared.of(DSL.select(STANDING.KEY, STANDING.FROM_DAY, STANDING.TO_DAY, STANDING.FIELDS)
                .from(STANDING)
                .where(Sql.knownAt(STANDING.ADDED, STANDING.RETIRED, 0), STANDING.KIND.eq(""), key));
    }

    @Override
    public List<StandingRow> all(StandingKind kind) {
        return sql.list(ALL, row -> row(kind, row), knownAt, knownAt, kind);
    }

    @Override
    public List<StandingRow> find(StandingKind kind, String key) {
        return sql.list(FIND, row -> row(kind, row), knownAt, knownAt, kind, key);
    }

    private static StandingRow row(StandingKind kind, ResultSet row) throws SQLException {
        return row(
                kind,
                row.getString(1),
                DateRange.of(Sql.optionalDay(row, 2), Sql.optionalDay(row, 3)),
                row.getString(4));
    }

    static StandingRow row(StandingKind kind, String key, DateRange dates, String fields) {
        return new StandingRow(
                kind,
                key,
                dates,
                kind.keyColumns() == kind.attributes().size() ? List.of() : List.of(fields.split(SEPARATOR, -1)));
    }

    void add(StandingRow row, long entry) {
        sql.execute(
                INSERT,
                null,
                row.kind(),
                row.key(),
                row.dates().start(),
                row.dates().end(),
                String.join(SEPARATOR, row.fields()),
                entry,
                null);
    }

    void retire(StandingRow row, long entry) {
        sql.retire(RETIRE, entry, row.kind(), row.key(), row.dates().start());
    }

    /**
     * Makes the given rows the only ones for each key among them. Keys that they lack are kept: MDD ends rows and does not
     * delete them, and a CSV file has no trailer to show that it was cut short.
     *
     * @return how many rows were new or changed
     */
    int merge(Collection<StandingRow> rows, long entry) {
        Set<StandingRow> fresh = new LinkedHashSet<>(rows);
        for (Map.Entry<StandingKind, Set<String>> keys : rows.stream()
                .collect(Collectors.groupingBy(
                        StandingRow::kind, Collectors.mapping(StandingRow::key, Collectors.toSet())))
                .entrySet()) {
            for (StandingRow held : all(keys.getKey())) {
                if (!fresh.remove(held) && keys.getValue().contains(held.key())) {
                    retire(held, entry);
                }
            }
        }
        fresh.forEach(row -> add(row, entry));
        return fresh.size();
    }

    /** The entry that last changed any standing data or setting. */
    public long lastChanged() {
        return Math.max(sql.next(SETTING.ADDED), Math.max(sql.next(STANDING.ADDED), sql.next(STANDING.RETIRED))) - 1;
    }

    long version(String table) {
        return sql.dsl()
                .select(DSL.coalesce(DSL.max(MDD_VERSION.VERSION), 0L))
                .from(MDD_VERSION)
                .where(MDD_VERSION.KIND.eq(table))
                .fetchSingle()
                .value1();
    }

    void addVersion(String table, long version, long entry) {
        sql.execute(Prepared.insert(MDD_VERSION), table, version, entry);
    }
}
