package hhda.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** Brings a database up to this release's format with the numbered scripts beside this class. */
final class Migrations {
    static final int LATEST = (int) IntStream.iterate(
                    1, version -> Migrations.class.getResource(script(version)) != null, version -> version + 1)
            .count();
    /** "HHDA", which marks the file as ours. */
    private static final int APPLICATION_ID = 0x48484441;

    private Migrations() {}

    /** The database's format version, refusing one that is not ours or is from a later release. */
    static int versionOf(SqlSession sql, Path file) throws SQLException {
        int version = sql.pragma("user_version");
        if (sql.pragma("application_id") != APPLICATION_ID) {
            throw new WorkspaceUnavailable(file + " is not an HHDA Workbench database.");
        }
        if (version > LATEST) {
            throw new WorkspaceUnavailable(
                    file + " has format " + version + ", from a later release; this one reads up to format " + LATEST
                            + ". It was left untouched. Install the later release.");
        }
        return version;
    }

    /** Runs inside the caller's transaction, so a migration happens whole or not at all. */
    static void apply(SqlSession sql) throws SQLException {
        for (int version = sql.pragma("user_version") + 1; version <= LATEST; version++) {
            String name = script(version);
            try (InputStream in = Objects.requireNonNull(Migrations.class.getResourceAsStream(name), name)) {
                sql.command(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        sql.command("PRAGMA application_id = " + APPLICATION_ID);
        sql.command("PRAGMA user_version = " + LATEST);
    }

    private static String script(int version) {
        return String.format(Locale.ROOT, "%03d.sql", version);
    }
}
