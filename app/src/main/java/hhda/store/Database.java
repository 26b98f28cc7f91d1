package hhda.store;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteOpenMode;

/** The SQLite file: one writer at a time, while any number of readers each see one consistent moment. */
public final class Database implements AutoCloseable {
    private static final int BUSY_MILLIS = 10_000;

    static {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        org.jooq.tools.JooqLogger.globalThreshold(org.jooq.Log.Level.ERROR);
    }

    private final Path file;
    private final Clock clock;
    private final String user;
    private final Deque<SqlSession> idleReaders = new ConcurrentLinkedDeque<>();
    private @Nullable SqlSession writer;
    private volatile boolean closed;

    private interface Step<T> {
        T run() throws SQLException;
    }

    private Database(Path file, Clock clock, String user) {
        this.file = file;
        this.clock = clock;
        this.user = user;
    }

    /** Makes a database with its first entries. It takes its name only when whole. */
    public static void create(Path file, Clock clock, String user, Consumer<Transaction> first) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        DiskFiles.deleteDatabase(draft);
        Files.createFile(draft);
        try (Database database = new Database(draft, clock, user)) {
            database.migrate();
            database.change(first);
        }
        DiskFiles.move(draft, file);
    }

    /** Opens a database, migrating it if it is older. That is safe only for a copy, which needs no backup. */
    public static Database open(Path file, Clock clock, String user) {
        Database database = openAsItIs(file, clock, user);
        try {
            if (database.isOld()) {
                database.migrate();
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public static Database openAsItIs(Path file, Clock clock, String user) {
        Database database = new Database(file, clock, user);
        try {
            database.format();
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public int format() {
        return read(sql -> translating(() -> Migrations.versionOf(sql, file)));
    }

    public boolean isOld() {
        return format() < Migrations.LATEST;
    }

    public void migrate() {
        write(tx -> translating(() -> {
            Migrations.apply(tx.sql());
            return tx;
        }));
    }

    /** What SQLite finds wrong with its own pages and indexes. */
    public List<String> damage() {
        return read(sql -> sql.dsl().fetch("PRAGMA integrity_check(10)").getValues(0, String.class)).stream()
                .filter(line -> !line.equals("ok"))
                .toList();
    }

    public Clock clock() {
        return clock;
    }

    public String user() {
        return user;
    }

    public <T> T read(Function<SqlSession, T> work) {
        return translating(() -> {
            SqlSession idle = idleReaders.poll();
            SqlSession sql = idle == null ? connect(false) : idle;
            try {
                return inTransaction(sql, "BEGIN", "COMMIT", () -> work.apply(sql));
            } finally {
                idleReaders.push(sql);
                if (closed) {
                    closeReaders();
                }
            }
        });
    }

    /** Does work that is kept whole, with its ledger entries, or not at all. */
    public synchronized <T> T write(Function<Transaction, T> work) {
        return translating(() -> {
            SqlSession sql = writer();
            return inTransaction(sql, "BEGIN IMMEDIATE", "COMMIT", () -> {
                Transaction tx = new Transaction(sql, clock, user);
                T result = work.apply(tx);
                tx.checkRecorded();
                return result;
            });
        });
    }

    /** Does work in a transaction that is always undone, to see what it would change. */
    public synchronized <T> T rehearse(Function<Transaction, T> work) {
        return translating(() -> {
            SqlSession sql = writer();
            return inTransaction(
                    sql, "BEGIN IMMEDIATE", "ROLLBACK", () -> work.apply(new Transaction(sql, clock, user)));
        });
    }

    private SqlSession writer() throws SQLException {
        if (writer == null) {
            writer = connect(true);
        }
        return writer;
    }

    /** Copies the database page by page. Unlike a snapshot, it needs no right to write here. */
    public void copyTo(Path copy) {
        scan(sql -> translating(() -> {
            sql.copyTo(copy);
            return copy;
        }));
    }

    /** A {@link #write} with no result. */
    public void change(Consumer<Transaction> work) {
        write(tx -> {
            work.accept(tx);
            return tx;
        });
    }

    private static <T> T inTransaction(SqlSession sql, String begin, String end, Step<T> work) throws SQLException {
        sql.command(begin);
        try {
            T result = work.run();
            sql.command(end);
            return result;
        } catch (SQLException | RuntimeException | Error e) {
            try {
                sql.forgetStatements();
                sql.command("ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    private SqlSession connect(boolean writing) throws SQLException {
        if (closed) {
            throw new WorkspaceUnavailable("The workspace has been closed.");
        }
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        // A connection is only ever used by one thread at a time.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        config.setCacheSize(writing ? -128_000 : -32_000);
        if (writing) {
            config.setJournalMode(SQLiteConfig.JournalMode.WAL);
            config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
            config.enforceForeignKeys(true);
        }
        // As a URI, because the driver takes a "?" in a plain path for the start of options.
        Connection connection =
                config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
        // We begin and commit for ourselves. Unless told so, the driver tries a BEGIN of its own after every statement.
        connection.unwrap(SQLiteConnection.class).getConnectionConfig().setAutoCommit(false);
        SqlSession sql = new SqlSession(connection);
        // Without this, macOS's fsync leaves data in the drive's cache.
        sql.command(writing ? "PRAGMA fullfsync = ON" : "PRAGMA query_only = ON");
        return sql;
    }

    private <T> T translating(Step<T> step) {
        try {
            return step.run();
        } catch (SQLException e) {
            throw WorkspaceUnavailable.from(e, file);
        } catch (DataAccessException e) {
            SQLException cause = e.getCause(SQLException.class);
            throw cause == null ? e : WorkspaceUnavailable.from(cause, file);
        }
    }

    private void closeReaders() throws SQLException {
        for (SqlSession sql = idleReaders.poll(); sql != null; sql = idleReaders.poll()) {
            sql.close();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            closeReaders();
            if (writer != null) {
                writer.close();
            }
            writer = null;
        } catch (SQLException e) {
            throw WorkspaceUnavailable.from(e, file);
        }
    }

    /** A {@link #read} with no result. */
    public void scan(Consumer<SqlSession> work) {
        read(sql -> {
            work.accept(sql);
            return sql;
        });
    }

    /** Writes a consistent, compact copy while readers go on. */
    public synchronized void snapshot(Path copy) {
        translating(() -> writer().dsl().execute("VACUUM INTO ?", copy.toString()));
    }
}
