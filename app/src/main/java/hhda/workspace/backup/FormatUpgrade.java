package hhda.workspace.backup;

import hhda.market.Progress;
import hhda.store.Database;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.workspace.host.WorkLock;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;

/** Brings a workspace from an earlier release up to this one's format, after backing it up. */
public final class FormatUpgrade {
    private FormatUpgrade() {}

    @SuppressWarnings("try") // The lock is used by being held.
    public static void run(WorkspaceFolder folder, Database database) {
        try (WorkLock lock = WorkLock.take(folder, WorkLock.PATIENCE)) {
            if (database.isOld()) {
                BackupFiles.write(
                        folder,
                        database,
                        DiskFiles.createDirectories(folder.backups()).resolve("format-" + database.format() + ".zip"),
                        Progress.NONE);
                database.migrate();
            }
        } catch (IOException e) {
            throw new WorkspaceUnavailable(
                    folder.root() + " was not brought up to date, because it could not be backed up first. "
                            + DiskFiles.describe(e),
                    e);
        }
    }
}
