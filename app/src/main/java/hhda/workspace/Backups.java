package hhda.workspace;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Action;
import hhda.store.Change;
import hhda.store.Database;
import hhda.store.Unavailable;
import hhda.store.disk.Disk;
import hhda.store.disk.Parcel;
import hhda.workspace.host.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** One zip that holds a whole workspace: its database, stored files, layouts, and whatever is in its inbox and outbox. */
public final class Backups {
    private Backups() {}

    /** Makes a backup that the ledger records. */
    static long make(Office office, Path file, Progress progress) throws IOException {
        if (Files.exists(file) && !Parcel.BACKUP.isOne(file)) {
            throw new Refusal(file + " is not a backup, so it was not overwritten.");
        }
        write(office.folder, office.database, office.folder.outside(file), progress);
        return office.database.write(tx -> tx.record(Change.of(
                Action.BACKUP_MADE,
                "Everything before this entry was backed up to "
                        + file.toAbsolutePath().normalize() + ".")));
    }

    /** It reads no table, so it works on a database of any format. */
    static void write(Folder folder, Database database, Path file, Progress progress) throws IOException {
        Path snapshot = folder.work().resolve("snapshot.db");
        try {
            Disk.deleteDatabase(snapshot);
            database.snapshot(snapshot);
            Map<String, Path> contents = new LinkedHashMap<>(Map.of(folder.nameOf(folder.database()), snapshot));
            for (Path part : Stream.of(folder.files(), folder.flows(), folder.inbox(), folder.outbox())
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(part)) {
                    files.filter(Files::isRegularFile).forEach(each -> contents.put(folder.nameOf(each), each));
                }
            }
            // A gateway may collect from the outbox at any moment; nothing else may vanish.
            Parcel.BACKUP.write(file, contents, name -> name.matches("(in|out)box/.*"), progress);
        } finally {
            Disk.deleteDatabase(snapshot);
        }
    }

    /** Makes a workspace from a backup, in a new or empty folder. The database is put in place last, so a part is never opened. */
    public static void restore(Path file, Path root, Progress progress) {
        Folder folder = new Folder(root.toAbsolutePath().normalize());
        Path draft = folder.root().resolve("restoring.db");
        try {
            boolean cutShort = Files.exists(draft) && !folder.isWorkspace();
            if (Files.exists(folder.root())
                    && !cutShort
                    && !Disk.list(folder.root()).isEmpty()) {
                throw new Refusal(
                        folder.root() + " is not empty. A backup is restored only into a new or empty folder.");
            }
            Parcel.BACKUP.check(file, progress);
            Files.createDirectories(folder.root());
            Disk.write(draft, out -> {});
            Parcel.BACKUP.read(file, (name, in) -> {
                progress.at("Restoring " + file.getFileName(), Progress.UNKNOWN);
                Path target = folder.root().resolve(name).normalize();
                Files.createDirectories(target.getParent());
                Disk.write(target.equals(folder.database()) ? draft : target, in::transferTo);
            });
            folder.create();
            Disk.move(draft, folder.database());
        } catch (IOException e) {
            throw new Unavailable("The backup was not restored. " + Disk.describe(e), e);
        }
    }
}
