package hhda.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** One connection, inside a transaction. Stores are built on it for the length of a piece of work. */
public final class Sql {
    private static final Prepared LAST_ID = Prepared.of(DSL.select(DSL.function("last_insert_rowid", Long.class)));

    private final Connection connection;
    private final DSLContext dsl;
    private final Map<Prepared, PreparedStatement> statements = new HashMap<>();
    private final RowHasher hasher = new RowHasher();
    private Seal seal = new Seal();
    private long promised;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    Sql(Connection connection) {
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
    public void execute(Prepared statement, @Nullable Object... values) {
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

    /** Runs a {@link Prepared#retire}, whose first value is the entry. */
    public void retire(Prepared statement, @Nullable Object... values) {
        FactTable table = Objects.requireNonNull(statement.sealed());
        list(statement, table::read, values).forEach(row -> seal(table, row, true));
    }

    public void retire(Table<?> table, long entry, Condition... which) {
        try (PreparedStatement once = connection.prepareStatement(
                        Prepared.retiring(table, entry, which).getSQL(ParamType.INLINED));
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
        if (!(row[retiring ? table.retired : table.added] instanceof Number entry) || entry.longValue() != promised) {
            throw new IllegalStateException(
                    "a fact in " + table.table.getName() + " does not carry the next ledger entry");
        }
        seal.add(hasher.of(table, row, retiring));
    }

    /** Says which entry facts must now carry, or with 0 that none may be written. */
    void promise(long entry) {
        promised = entry;
    }

    boolean isPromised() {
        return promised != 0;
    }

    /** Hands over the seal of the facts written since the last call, and starts another from a given one. */
    Seal swapSeal(Seal next) {
        Seal taken = seal;
        seal = next;
        return taken;
    }

    Seal seal() {
        return seal;
    }

    public <T> List<T> list(Prepared query, RowReader<T> reader, @Nullable Object... values) {
        try (Rows<T> rows = open(query, reader, values)) {
            List<T> all = new ArrayList<>();
            while (rows.peek() != null) {
                all.add(rows.take());
            }
            return all;
        }
    }

    /** Streams a query's rows. The same statement must not run again until they are closed. */
    public <T> Rows<T> open(Prepared query, RowReader<T> reader, @Nullable Object... values) {
        try {
            return new Rows<>(bind(query, values).executeQuery(), reader);
        } catch (SQLException e) {
            throw new DataAccessException(query.text(), e);
        }
    }

    public static @Nullable LocalDate optionalDay(ResultSet row, int column) throws SQLException {
        long day = row.getLong(column);
        return day == 0 && row.wasNull() ? null : LocalDate.ofEpochDay(day);
    }

    private PreparedStatement bind(Prepared query, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = statements.get(query);
        if (statement == null || statement.isClosed()) {
            statement = connection.prepareStatement(query.text());
            statements.put(query, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, stored(values[i]));
        }
        return statement;
    }

    static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof LocalDate day) {
            return day.toEpochDay();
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

    int pragma(String name) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("PRAGMA " + name)) {
            return row.getInt(1);
        }
    }

    /** The driver finalises a statement that fails, so after a failure none can be trusted. */
    void forgetStatements() throws SQLException {
        for (PreparedStatement statement : statements.values()) {
            statement.close();
        }
        statements.clear();
    }

    void close() throws SQLException {
        connection.close();
    }
}
