package hhda.store;

import hhda.store.disk.DiskFiles;
import hhda.store.disk.FilePermissions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteOpenMode;

/** A database on disk, with the write-ahead log (WAL) and its index that SQLite keeps beside it, and the ways to connect to it. */
public record DatabaseFile(Path path) {
    static final int BUSY_MILLIS = 10_000;

    /** It differs once anything has been written. */
    record Stamp(FileTime modified, long size, long walSize) {}

    private Path wal() {
        return Path.of(path + "-wal");
    }

    private Path walIndex() {
        return Path.of(path + "-shm");
    }

    /** SQLite must be able to write the database, and to make or write the files beside it. */
    public boolean isWritable() {
        return Stream.of(path.toAbsolutePath().getParent(), path, wal(), walIndex())
                .allMatch(each -> FilePermissions.canWrite(each) || Files.notExists(each));
    }

    /** Whether a program has the database open, or was killed while it had. */
    boolean hasWalAndIndex() {
        return Files.exists(wal()) && Files.exists(walIndex());
    }

    /** Some backup programs leave the index out. SQLite then has to write a new one before it can read the latest changes. */
    public boolean hasWalWithoutIndex() {
        return walSize() > 0 && Files.notExists(walIndex());
    }

    /** Copies the database and its WAL. No program may have them open. */
    public void copyTo(DatabaseFile copy) throws IOException {
        DiskFiles.write(copy.path, out -> Files.copy(path, out));
        DiskFiles.write(copy.wal(), out -> Files.copy(wal(), out));
    }

    long walSize() {
        return wal().toFile().length();
    }

    Stamp stamp() {
        try {
            return new Stamp(Files.getLastModifiedTime(path), Files.size(path), walSize());
        } catch (IOException e) {
            throw new WorkspaceUnavailable(DiskFiles.describe(e), e);
        }
    }

    SqlSession connectWriter() throws SQLException {
        SQLiteConfig config = config(128_000);
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.enforceForeignKeys(true);
        return shareWal(connect(config, ""));
    }

    /** It is opened for writing all the same, because the last connection to close moves the WAL into the database. */
    SqlSession connectReader() throws SQLException {
        SqlSession sql = connect(config(32_000), "");
        sql.command("PRAGMA query_only = ON");
        return shareWal(sql);
    }

    /** For an account that may not write. It needs the WAL and its index, and takes turns with writers as any reader does. */
    SqlSession connectReadOnly() throws SQLException {
        SQLiteConfig config = config(32_000);
        config.setReadOnly(true);
        return connect(config, "?readonly_shm=1");
    }

    /** For an account that may not write, when there is no WAL. It takes no lock, so the caller must compare stamps. */
    SqlSession connectImmutable() throws SQLException {
        SQLiteConfig config = config(32_000);
        config.setReadOnly(true);
        return connect(config, "?immutable=1");
    }

    private static SQLiteConfig config(int cacheKibibytes) {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        // A connection is only ever used by one thread at a time.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        config.setCacheSize(-cacheKibibytes);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);

        return config;
    }

    private SqlSession connect(SQLiteConfig config, String parameters) throws SQLException {
        SqliteLibrary.load();
        // As a URI, because the driver takes a "?" in a plain path for the start of options.
        // Java makes a UNC path's server the URI's authority, and SQLite wants it in the path.
        String uri = path.toUri().toString().replaceFirst("^file://(?=[^/])", "file:////");
        Connection connection = config.createConnection("jdbc:sqlite:" + uri + parameters);
        // We begin and commit for ourselves. Unless told so, the driver tries a BEGIN of its own after every statement.
        connection.unwrap(SQLiteConnection.class).getConnectionConfig().setAutoCommit(false);
        SqlSession sql = new SqlSession(connection);
        // Without this, macOS's fsync leaves data in the drive's cache. The driver's own option misspells it.
        sql.command("PRAGMA fullfsync = ON");
        return sql;
    }

    /** SQLite gives the files that it makes the database's permissions, but not its group. */
    private SqlSession shareWal(SqlSession connected) throws SQLException {
        // It makes them at the first read.
        connected.pragma("user_version");
        FilePermissions.inherit(wal());
        FilePermissions.inherit(walIndex());
        return connected;
    }
}
