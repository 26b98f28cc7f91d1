package hhda.store;

import hhda.store.disk.DiskFiles;
import hhda.store.disk.FilePermissions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** The SQLite file: one writer at a time, while any number of readers each see one consistent moment. */
public final class Database implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Database.class.getName());

    /** Twice the size at which SQLite starts the WAL again, so that ordinary work never has to regrow it. */
    private static final long WAL_LIMIT_BYTES = 8L << 20;

    static {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        org.jooq.tools.JooqLogger.globalThreshold(org.jooq.Log.Level.ERROR);
    }

    private final Path file;
    private final DatabaseFile disk;
    private final boolean writable;

    /** Each read holds it shared, so that closing can wait for them. */
    private final ReadWriteLock reads = new ReentrantReadWriteLock();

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
        this.disk = new DatabaseFile(file);
        this.writable = disk.isWritable();
        this.clock = clock;
        this.user = user;
    }

    /** Makes a database with its first entries. It takes its name only when whole. */
    public static void create(Path file, Clock clock, String user, Consumer<Transaction> first) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        DiskFiles.deleteDatabase(draft);
        FilePermissions.inherit(Files.createFile(draft));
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

    /** Whether this account could write the database's files when it was opened. If not, it can still be read. */
    public boolean isWritable() {
        return writable;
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
        // Unlike lock(), this never queues behind a close that is waiting for the read that we may be a part of.
        if (closed || !reads.readLock().tryLock()) {
            throw closedFailure();
        }
        try {
            return translating(() -> writable || disk.hasWalAndIndex() ? readLocked(work) : readUnlocked(work));
        } finally {
            reads.readLock().unlock();
        }
    }

    private <T> T readLocked(Function<SqlSession, T> work) throws SQLException {
        SqlSession idle = idleReaders.poll();
        SqlSession sql = idle == null ? connectReader() : idle;
        try {
            return inTransaction(sql, "BEGIN", "COMMIT", () -> work.apply(sql));
        } finally {
            idleReaders.push(sql);
            if (closed) {
                closeReaders();
            }
        }
    }

    private SqlSession connectReader() throws SQLException {
        return writable ? disk.connectReader() : disk.connectReadOnly();
    }

    /** We cannot make the WAL through which readers take turns with writers, and another account may yet write. */
    private <T> T readUnlocked(Function<SqlSession, T> work) throws SQLException {
        DatabaseFile.Stamp before = disk.stamp();
        SqlSession sql = disk.connectImmutable();
        T result;
        try {
            result = inTransaction(sql, "BEGIN", "COMMIT", () -> work.apply(sql));
        } catch (SQLException | RuntimeException e) {
            // A database that changes under a reader can look damaged to it.
            checkUnchangedSince(before);
            throw e;
        } finally {
            sql.close();
        }
        checkUnchangedSince(before);
        return result;
    }

    private void checkUnchangedSince(DatabaseFile.Stamp before) {
        if (!disk.stamp().equals(before)) {
            throw new WorkspaceUnavailable("Another account changed the workspace while it was being read. Try again.");
        }
    }

    private static WorkspaceUnavailable closedFailure() {
        return new WorkspaceUnavailable("The workspace has been closed.");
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
        if (closed) {
            throw closedFailure();
        }
        if (writer == null) {
            writer = disk.connectWriter();
        }
        return writer;
    }

    /** Gives back the space that a large change took in the WAL. It never waits: if a reader needs the WAL, a later call does it. */
    public synchronized void trimWal() {
        if (disk.walSize() <= WAL_LIMIT_BYTES || closed) {
            return;
        }
        try {
            SqlSession sql = writer();
            sql.pragma("busy_timeout = 0");
            try {
                sql.pragma("wal_checkpoint(TRUNCATE)");
            } finally {
                sql.pragma("busy_timeout = " + DatabaseFile.BUSY_MILLIS);
            }
        } catch (SQLException e) {
            LOG.log(Level.FINE, "The WAL was not cut back. The change that it holds is safe all the same", e);
        }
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

    /** Waits a while for reads that are under way, since Windows cannot move or delete a file that is open. */
    private void awaitReads() {
        try {
            if (reads.writeLock().tryLock(DatabaseFile.BUSY_MILLIS, TimeUnit.MILLISECONDS)) {
                reads.writeLock().unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        awaitReads();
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
