package hhda.store;

import hhda.market.Identifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.TableField;
import org.jooq.conf.ParamType;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** One connection, inside a transaction. Stores are built on it for the length of a piece of work. */
public final class SqlSession {
    private static final PreparedSql LAST_ID =
            PreparedSql.of(DSL.select(DSL.function("last_insert_rowid", Long.class)));

    private final Connection connection;
    private final DSLContext dsl;
    private final Map<PreparedSql, List<PreparedStatement>> statements = new HashMap<>();
    private final Set<PreparedStatement> streaming = Collections.newSetFromMap(new IdentityHashMap<>());
    private final RowHasher hasher = new RowHasher();
    private FactDigest seal = new FactDigest();
    private boolean expectingFacts;
    private long expectedEntry;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    SqlSession(Connection connection) {
        this.connection = connection;
        this.dsl = DSL.using(connection, SQLDialect.SQLITE, new org.jooq.conf.Settings().withExecuteLogging(false));
    }

    public DSLContext dsl() {
        return dsl;
    }

    /** Rows that were in force once a ledger entry had been made. */
    public static Condition knownAt(Field<Long> added, Field<Long> retired, long entry) {
        return added.le(entry).and(retired.isNull().or(retired.gt(entry)));
    }

    /** One above the highest number in a column. */
    public long next(TableField<?, Long> column) {
        return dsl.select(DSL.coalesce(DSL.max(column), 0L))
                        .from(column.getTable())
                        .fetchSingle()
                        .value1()
                + 1;
    }

    /** Runs an insert. A fact goes into the seal of the next ledger entry. */
    public void execute(PreparedSql statement, @Nullable Object... values) {
        try {
            bind(statement, values).executeUpdate();
        } catch (SQLException e) {
            throw new DataAccessException(statement.text(), e);
        }
        FactTable table = statement.sealed();
        if (table != null) {
            if (values[0] == null) {
                values[0] = list(LAST_ID, row -> row.getLong(1)).get(0);
            }
            seal(table, values, false);
        }
    }

    /** The values are those of the retirement's condition. */
    public void retire(PreparedSql.Retirement retirement, long entry, @Nullable Object... values) {
        FactTable table = Objects.requireNonNull(retirement.read().sealed());
        for (@Nullable Object[] row : list(retirement.read(), table::read, values)) {
            row[table.retired.orElseThrow()] = entry;
            seal(table, row, true);
        }
        @Nullable Object[] all = new Object[values.length + 1];
        all[0] = entry;
        System.arraycopy(values, 0, all, 1, values.length);
        execute(retirement.update(), all);
    }

    public void retire(Table<?> table, long entry, Condition... which) {
        try (PreparedStatement once = connection.prepareStatement(PreparedSql.retiring(table, entry, which)
                        .returningResult(table.fields())
                        .getSQL(ParamType.INLINED));
                ResultSet row = once.executeQuery()) {
            FactTable facts = FactTable.of(table);
            while (row.next()) {
                seal(facts, facts.read(row), true);
            }
        } catch (SQLException e) {
            throw new DataAccessException("retiring from " + table.getName(), e);
        }
    }

    /** A fact under any other entry than the next would later look like tampering. */
    private void seal(FactTable table, @Nullable Object[] row, boolean retiring) {
        if (!(row[retiring ? table.retired.orElseThrow() : table.added] instanceof Number entry)
                || !expectingFacts
                || entry.longValue() != expectedEntry) {
            throw new IllegalStateException(
                    "a fact in " + table.table.getName() + " does not carry the next ledger entry");
        }
        seal.add(hasher.of(table, row, retiring));
    }

    /** Says which ledger entry facts must now carry. */
    void expectFactsFor(long entry) {
        expectingFacts = true;
        expectedEntry = entry;
    }

    /** No fact may be written until an entry is given again. */
    void expectNoFacts() {
        expectingFacts = false;
    }

    boolean isExpectingFacts() {
        return expectingFacts;
    }

    /** Hands over the seal of the facts written since the last call, and starts another from a given one. */
    FactDigest swapSeal(FactDigest next) {
        FactDigest taken = seal;
        seal = next;
        return taken;
    }

    FactDigest seal() {
        return seal;
    }

    public <T> List<T> list(PreparedSql query, RowReader<T> reader, @Nullable Object... values) {
        try (RowCursor<T> rows = open(query, reader, values)) {
            List<T> all = new ArrayList<>();
            while (rows.peek() != null) {
                all.add(rows.take());
            }
            return all;
        }
    }

    /** Streams a query's rows. */
    public <T> RowCursor<T> open(PreparedSql query, RowReader<T> reader, @Nullable Object... values) {
        try {
            PreparedStatement statement = bind(query, values);
            streaming.add(statement);
            return new RowCursor<>(statement.executeQuery(), reader, () -> streaming.remove(statement));
        } catch (SQLException e) {
            throw new DataAccessException(query.text(), e);
        }
    }

    /** Several columns as one, for a scan whose rows repeat them: each column read costs a call into SQLite. */
    public static Field<String> joined(Field<?>... columns) {
        return DSL.function(
                "concat_ws",
                String.class,
                Stream.concat(Stream.of(DSL.inline("|")), Stream.of(columns)).toArray(Field<?>[]::new));
    }

    /** The columns that were {@link #joined}. No item of a flow can hold a pipe. */
    public static String[] parts(String joined) {
        return joined.split("\\|", -1);
    }

    /** Quicker than the driver's getString, which makes a direct buffer for each value. */
    public static String text(ResultSet row, int column) throws SQLException {
        return new String(row.getBytes(column), StandardCharsets.UTF_8);
    }

    public static @Nullable LocalDate optionalDay(ResultSet row, int column) throws SQLException {
        long day = row.getLong(column);
        return day == 0 && row.wasNull() ? null : LocalDate.ofEpochDay(day);
    }

    private PreparedStatement bind(PreparedSql query, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = idle(query);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, stored(values[i]));
        }
        return statement;
    }

    /** Running a statement again would silently end the rows that it is still streaming, so then there is a second. */
    private PreparedStatement idle(PreparedSql query) throws SQLException {
        List<PreparedStatement> compiled = statements.computeIfAbsent(query, first -> new ArrayList<>());
        for (PreparedStatement statement : compiled) {
            if (!streaming.contains(statement) && !statement.isClosed()) {
                return statement;
            }
        }
        PreparedStatement statement = connection.prepareStatement(query.text());
        compiled.add(statement);
        return statement;
    }

    static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof LocalDate day) {
            return day.toEpochDay();
        }
        if (value instanceof Identifier id) {
            return id.text();
        }
        if (value instanceof Instant time) {
            return time.toEpochMilli();
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }

    void command(String text) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(text);
        }
    }

    void copyTo(Path file) throws SQLException {
        int result = connection.unwrap(SQLiteConnection.class).getDatabase().backup("main", file.toString(), null);
        if (result != SQLiteErrorCode.SQLITE_OK.code) {
            throw new SQLException("copying the database", null, result);
        }
    }

    int pragma(String name) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("PRAGMA " + name)) {
            return row.getInt(1);
        }
    }

    /** The driver finalises a statement that fails, so after a failure none can be trusted. */
    void forgetStatements() throws SQLException {
        for (List<PreparedStatement> compiled : statements.values()) {
            for (PreparedStatement statement : compiled) {
                statement.close();
            }
        }
        statements.clear();
        streaming.clear();
    }

    void close() throws SQLException {
        connection.close();
    }
}
