package hhda.workspace;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.Identity;
import hhda.store.Database;
import hhda.store.Unavailable;
import hhda.store.audit.UserRole;
import hhda.store.audit.Users;
import hhda.store.disk.Disk;
import hhda.store.disk.Parcel;
import hhda.workspace.host.Folder;
import hhda.workspace.host.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An open workspace. Its desks are safe to call from any thread, and any call may be slow. */
public final class Workspace implements AutoCloseable {
    private final Office office;
    private final @Nullable Path backup;

    /** Holds a copy that was made for reading, and is deleted on closing. */
    private final @Nullable Path temporary;

    private Workspace(Office office, @Nullable Path backup, @Nullable Path temporary) {
        this.office = office;
        this.backup = backup;
        this.temporary = temporary;
    }

    /** Makes a workspace in a new or empty folder. Its creator is its administrator. */
    public static Workspace create(Path root, String participant, Market market, Host host) {
        Identity identity = new Identity(participant.strip().toUpperCase(Locale.ROOT), market);
        if (identity.us().id().length() != 4) {
            throw new Refusal("'" + participant + "' is not a participant id: it must have four letters or digits.");
        }

        Folder folder = new Folder(root.toAbsolutePath().normalize());
        if (folder.isWorkspace()) {
            throw new Refusal(folder.root() + " is already a workspace.");
        }
        try {
            folder.create();
            Database.create(folder.database(), host.clock(), host.user(), tx -> {
                new Users(tx.sql()).put(host.user(), UserRole.ADMINISTRATOR, tx.entry());
                identity.establish(tx);
            });
        } catch (IOException e) {
            throw new Unavailable("A workspace cannot be made in " + folder.root() + ". " + Disk.describe(e), e);
        }
        return open(root, host, false);
    }

    /** Opens a workspace's folder or, always read-only, a backup. */
    public static Workspace open(Path root, Host host, boolean readOnly) {
        if (Files.isRegularFile(root) && Parcel.BACKUP.isOne(root)) {
            return openBackup(root, host, Progress.NONE);
        }
        Folder folder = new Folder(root.toAbsolutePath().normalize());
        if (!folder.isWorkspace()) {
            throw new Unavailable(folder.root() + " is not a workspace: it has no "
                    + folder.database().getFileName() + ".");
        }
        Database database = Database.openAsItIs(folder.database(), host.clock(), host.user());
        try {
            if (database.isOld() && readOnly) {
                return openUpgradedCopy(folder, host, database);
            }
            if (database.isOld()) {
                Upgrade.run(folder, database);
            }
            return new Workspace(new Office(folder, host, database, readOnly), null, null);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static Workspace openUpgradedCopy(Folder folder, Host host, Database old) {
        try (old) {
            Path temporary = Files.createTempDirectory("hhda-read-only");
            try {
                return new Workspace(new Office(folder, host, Upgrade.ofCopy(old, temporary), true), null, temporary);
            } catch (RuntimeException e) {
                Disk.deleteTree(temporary);
                throw e;
            }
        } catch (IOException e) {
            throw new Unavailable(
                    folder.root() + " is from an earlier release, and no copy of it could be made to read. "
                            + Disk.describe(e),
                    e);
        }
    }

    /** Opens a temporary copy, which is deleted on closing, so the backup itself is never touched. */
    public static Workspace openBackup(Path file, Host host, Progress progress) {
        try {
            Folder copy = new Folder(Files.createTempDirectory("hhda-backup"));
            try {
                Backups.restore(file, copy.root(), progress);
                return new Workspace(
                        new Office(copy, host, Database.open(copy.database(), host.clock(), host.user()), true),
                        file.toAbsolutePath().normalize(),
                        copy.root());
            } catch (RuntimeException e) {
                Disk.deleteTree(copy.root());
                throw e;
            }
        } catch (IOException e) {
            throw new Unavailable("The backup " + file + " cannot be opened. " + Disk.describe(e), e);
        }
    }

    /** The backup that this is a view of, if it is one. */
    public Optional<Path> backup() {
        return Optional.ofNullable(backup);
    }

    public Folder folder() {
        return office.folder;
    }

    public Identity identity() {
        return office.identity;
    }

    public Host host() {
        return office.host;
    }

    public UserRole role() {
        return office.role();
    }

    /** Why this user cannot do what needs a role, if they cannot. */
    public Optional<String> bar(UserRole needed) {
        return office.bar(needed);
    }

    public Processing processing() {
        return new Processing(office);
    }

    public FileDesk files() {
        return new FileDesk(office);
    }

    public SourceDesk sources() {
        return new SourceDesk(office);
    }

    public ProblemDesk problems() {
        return new ProblemDesk(office);
    }

    public PortfolioDesk portfolio() {
        return new PortfolioDesk(office);
    }

    public RequestDesk requests() {
        return new RequestDesk(office);
    }

    public RunDesk runs() {
        return new RunDesk(office);
    }

    public ReportDesk reports() {
        return new ReportDesk(office);
    }

    public StandingDesk standing() {
        return new StandingDesk(office);
    }

    public AuditDesk audit() {
        return new AuditDesk(office);
    }

    public Agenda agenda() {
        return new Agenda(office);
    }

    public Search search() {
        return new Search(office);
    }

    public ArchiveDesk archives() {
        return new ArchiveDesk(office);
    }

    public void backUp(Path file, Progress progress) {
        office.exclusively(UserRole.ANALYST, () -> Backups.make(office, file, progress));
    }

    @Override
    public void close() {
        office.database.close();
        if (temporary != null) {
            try {
                Disk.deleteTree(temporary);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
