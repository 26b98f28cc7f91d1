package hhda.workspace;

import hhda.market.Progress;
import hhda.store.Database;
import hhda.store.Disk;
import hhda.store.Unavailable;
import java.io.IOException;
import java.nio.file.Files;

/** Brings a workspace from an earlier release up to this one's format, after backing it up. */
final class Upgrade {
    private Upgrade() {}

    @SuppressWarnings("try") // The lock is used by being held.
    static void run(Folder folder, Database database, boolean readOnly) {
        if (readOnly) {
            throw new Unavailable(
                    folder.root()
                            + " is from an earlier release, and opening it read-only cannot bring it up to date. Open it normally once, or open a backup of it.");
        }
        try (WorkLock lock = WorkLock.take(folder, Office.PATIENCE)) {
            if (database.isOld()) {
                Backups.write(
                        folder,
                        database,
                        Files.createDirectories(folder.backups()).resolve("format-" + database.format() + ".zip"),
                        Progress.NONE);
                database.migrate();
            }
        } catch (IOException e) {
            throw new Unavailable(
                    folder.root() + " was not brought up to date, because it could not be backed up first. "
                            + Disk.describe(e),
                    e);
        }
    }
}
