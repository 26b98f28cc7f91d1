package hhda.workspace.backup;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Database;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.ChecksummedZip;
import hhda.store.disk.DiskFiles;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** BSCP503 4.8.2, recovery: one zip that holds a whole workspace: its database, stored files, layouts, and whatever is in its own inbox and outbox. */
public final class BackupFiles {
    private BackupFiles() {}

    /** Makes a backup that the ledger records. */
    public static BackupResult make(WorkspaceFolder folder, Database database, Path file, Progress progress)
            throws IOException {
        if (Files.exists(file) && !ChecksummedZip.BACKUP.isOne(file)) {
            throw new Refusal(file + " is not a backup, so it was not overwritten.");
        }
        BackupResult result = new BackupResult(file, write(folder, database, folder.outside(file), progress));
        database.change(tx -> tx.record(
                ledgerChangeFor(file).because(result.isComplete() ? null : String.join(" ", result.leftOut()))));
        return result;
    }

    private static LedgerChange ledgerChangeFor(Path backup) {
        return LedgerChange.of(
                LedgerAction.BACKUP_MADE,
                "Everything before this entry was backed up to "
                        + backup.toAbsolutePath().normalize() + ".");
    }

    /** Gives a sentence for each thing left out. It reads no table, so it works on a database of any format. */
    static List<String> write(WorkspaceFolder folder, Database database, Path file, Progress progress)
            throws IOException {
        Path snapshot = folder.work().resolve("snapshot.db");
        try {
            DiskFiles.deleteDatabase(snapshot);
            database.snapshot(snapshot);
            BackupContents contents = BackupContents.list(folder, snapshot);
            ChecksummedZip.BACKUP.write(file, contents.files(), contents::unreadable, progress);
            return contents.leftOut();
        } finally {
            DiskFiles.deleteDatabase(snapshot);
        }
    }

    /** Makes a workspace from a backup, in a new or empty folder. The database is put in place last, so a part is never opened. */
    public static void restore(Path file, Path root, Progress progress) {
        WorkspaceFolder folder = new WorkspaceFolder(root.toAbsolutePath().normalize());
        Path draft = folder.root().resolve("restoring.db");
        try {
            boolean cutShort = Files.exists(draft) && !folder.isWorkspace();
            if (Files.exists(folder.root())
                    && !cutShort
                    && !(Files.isDirectory(folder.root()) && DiskFiles.isEmpty(folder.root()))) {
                throw new Refusal(
                        folder.root() + " is not empty. A backup is restored only into a new or empty folder.");
            }
            ChecksummedZip.BACKUP.check(file, progress);
            DiskFiles.createDirectories(folder.root());
            DiskFiles.write(draft, out -> {});
            ChecksummedZip.BACKUP.read(file, (name, in) -> {
                progress.at("Restoring " + file.getFileName(), Progress.UNKNOWN);
                Path target = folder.root().resolve(name).normalize();
                DiskFiles.createDirectories(Objects.requireNonNull(target.getParent()));
                DiskFiles.write(target.equals(folder.database()) ? draft : target, in::transferTo);
            });
            folder.create();
            DiskFiles.move(draft, folder.database());
        } catch (IOException e) {
            throw new WorkspaceUnavailable("The backup was not restored. " + DiskFiles.describe(e), e);
        }
    }
}
