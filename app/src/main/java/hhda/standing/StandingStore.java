package hhda.standing;

import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.MDD_VERSION;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.SETTING;
import static hhda.store.schema.Tables.STANDING;

import hhda.exchange.FileArrival;
import hhda.exchange.inbound.MddVersionNames;
import hhda.ledger.LedgerAction;
import hhda.market.DateRange;
import hhda.market.Words;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for standing data, as it was known at one ledger entry. */
public final class StandingStore implements StandingTables {
    public static final String SEPARATOR = "\u001f";
    private static final PreparedSql INSERT = PreparedSql.insert(STANDING);
    private static final PreparedSql FIND = select(STANDING.KEY.eq(""));
    private static final PreparedSql ALL = select(DSL.noCondition());
    private static final PreparedSql.Retirement RETIRE = PreparedSql.retire(
            STANDING,
            STANDING.KIND.eq(""),
            STANDING.KEY.eq(""),
            STANDING.FROM_DAY.isNotDistinctFrom(PreparedSql.slot(STANDING.FROM_DAY)),
            STANDING.RETIRED.isNull());

    private final SqlSession sql;
    private final long knownAt;

    public StandingStore(SqlSession sql, long knownAt) {
        this.sql = sql;
        this.knownAt = knownAt;
    }

    private static PreparedSql select(Condition key) {
        return PreparedSql.of(DSL.select(STANDING.KEY, STANDING.FROM_DAY, STANDING.TO_DAY, STANDING.FIELDS)
                .from(STANDING)
                .where(SqlSession.knownAt(STANDING.ADDED, STANDING.RETIRED, 0), STANDING.KIND.eq(""), key));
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
                DateRange.of(SqlSession.optionalDay(row, 2), SqlSession.optionalDay(row, 3)),
                row.getString(4));
    }

    public static StandingRow row(StandingKind kind, String key, DateRange dates, String fields) {
        return new StandingRow(
                kind,
                key,
                dates,
                kind.keyColumns() == kind.attributes().size() ? List.of() : List.of(fields.split(SEPARATOR, -1)));
    }

    @Override
    public void add(StandingRow row, long entry) {
        insert(row, entry, null);
    }

    @Override
    public long originOf(StandingRow row) {
        return Objects.requireNonNull(
                origins(STANDING.KIND.eq(row.kind().name()).and(STANDING.KEY.eq(row.key())))
                        .get(row));
    }

    @Override
    public List<StandingRow> loadedFromTables(StandingKind kind) {
        return List.copyOf(origins(STANDING.KIND
                        .eq(kind.name())
                        .and(DSL.coalesce(STANDING.ORIGIN, STANDING.ADDED).in(tableLoadEntries())))
                .keySet());
    }

    /** Every ledger entry, at any time, that loaded a file with no envelope. */
    public Set<Long> tableLoads() {
        return Set.copyOf(sql.dsl().fetchValues(tableLoadEntries()));
    }

    private static Select<Record1<Long>> tableLoadEntries() {
        return DSL.select(LEDGER.ENTRY)
                .from(LEDGER)
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(LEDGER.FILE_ID))
                .where(LEDGER.ACTION.eq(Words.key(LedgerAction.FILE_LOADED)), RECEIVED_FILE.FLOW.eq(FileArrival.MDD));
    }

    @Override
    public void restore(StandingRow row, long origin, long entry) {
        insert(row, entry, origin);
    }

    private void insert(StandingRow row, long entry, @Nullable Long origin) {
        sql.execute(
                INSERT,
                null,
                row.kind(),
                row.key(),
                row.dates().start(),
                row.dates().end(),
                String.join(SEPARATOR, row.fields()),
                entry,
                null,
                origin);
    }

    @Override
    public void retire(StandingRow row, long entry) {
        sql.retire(RETIRE, entry, row.kind(), row.key(), row.dates().start());
    }

    /** Every row, with the ledger entry that loaded or keyed it. */
    public Map<StandingRow, Long> origins() {
        return origins(DSL.noCondition());
    }

    private Map<StandingRow, Long> origins(Condition which) {
        Map<StandingRow, Long> origins = new LinkedHashMap<>();
        sql.dsl()
                .select()
                .from(STANDING)
                .where(SqlSession.knownAt(STANDING.ADDED, STANDING.RETIRED, knownAt), which)
                .orderBy(STANDING.ID)
                .forEach(stored -> origins.put(
                        row(stored),
                        Objects.requireNonNullElse(stored.get(STANDING.ORIGIN), stored.get(STANDING.ADDED))));
        return origins;
    }

    public static StandingRow row(org.jooq.Record stored) {
        return row(
                StandingKind.valueOf(stored.get(STANDING.KIND)),
                stored.get(STANDING.KEY),
                DateRange.of(stored.get(STANDING.FROM_DAY), stored.get(STANDING.TO_DAY)),
                stored.get(STANDING.FIELDS));
    }

    /** Whether a row came with the program, and nobody has since keyed or confirmed it. The first ledger entry adds those. */
    public boolean isAsShipped(StandingRow row) {
        return sql.dsl()
                .select()
                .from(STANDING)
                .where(
                        STANDING.KIND.eq(row.kind().name()),
                        STANDING.KEY.eq(row.key()),
                        SqlSession.knownAt(STANDING.ADDED, STANDING.RETIRED, knownAt),
                        DSL.coalesce(STANDING.ORIGIN, STANDING.ADDED).eq(1L))
                .fetch(StandingStore::row)
                .contains(row);
    }

    /** The entry that last changed any standing data or setting. */
    public long lastChanged() {
        return Math.max(sql.next(SETTING.ADDED), Math.max(sql.next(STANDING.ADDED), sql.next(STANDING.RETIRED))) - 1;
    }

    @Override
    public long version(String table) {
        return versions().getOrDefault(table, 0L);
    }

    /** The highest version held, by table. */
    public Map<String, Long> versions() {
        return highestVersions(isYearInName().not());
    }

    /** The years and other long numbers that the first release took for versions, by table. */
    public Map<String, Long> yearsInNames() {
        return highestVersions(isYearInName());
    }

    private static Condition isYearInName() {
        return MDD_VERSION
                .VERSION
                .gt(MddVersionNames.HIGHEST)
                .andExists(DSL.selectOne()
                        .from(LEDGER)
                        .join(RECEIVED_FILE)
                        .on(RECEIVED_FILE.ID.eq(LEDGER.FILE_ID))
                        .where(
                                LEDGER.ENTRY.eq(MDD_VERSION.ADDED),
                                LEDGER.ACTION.eq(Words.key(LedgerAction.FILE_LOADED)),
                                RECEIVED_FILE.FLOW.eq(FileArrival.MDD)));
    }

    private Map<String, Long> highestVersions(Condition which) {
        return sql.dsl()
                .select(MDD_VERSION.KIND, DSL.max(MDD_VERSION.VERSION))
                .from(MDD_VERSION)
                .where(SqlSession.knownAt(MDD_VERSION.ADDED, MDD_VERSION.RETIRED, knownAt), which)
                .groupBy(MDD_VERSION.KIND)
                .fetchMap(row -> row.value1(), row -> row.value2());
    }

    @Override
    public void addVersion(String table, long version, long entry) {
        sql.execute(PreparedSql.insert(MDD_VERSION), table, version, entry, null);
    }

    public void retireVersions(String table, long entry) {
        sql.retire(MDD_VERSION, entry, MDD_VERSION.KIND.eq(table), MDD_VERSION.RETIRED.isNull());
    }
}
