package hhda.workspace;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.Identity;
import hhda.store.Action;
import hhda.store.Change;
import hhda.store.Database;
import hhda.store.Disk;
import hhda.store.Unavailable;
import hhda.store.UserRole;
import hhda.store.Users;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** An open workspace. Its desks are safe to call from any thread, and any call may be slow. */
public final class Workspace implements AutoCloseable {
    private final Office office;

    private Workspace(Office office) {
        this.office = office;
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

    public static Workspace open(Path root, Host host, boolean readOnly) {
        Folder folder = new Folder(root.toAbsolutePath().normalize());
        if (!folder.isWorkspace()) {
            throw new Unavailable(folder.root() + " is not a workspace: it has no "
                    + folder.database().getFileName() + ".");
        }
        Database database = Database.open(folder.database(), host.clock(), host.user());
        try {
            return new Workspace(new Office(folder, host, database, readOnly));
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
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

    public void backUp(Path file, Progress progress) {
        office.exclusively(UserRole.ANALYST, () -> {
            Backups.write(office, file, progress);
            return office.database.write(tx -> tx.record(Change.of(
                    Action.BACKUP_MADE,
                    "Everything before this entry was backed up to "
                            + file.toAbsolutePath().normalize() + ".")));
        });
    }

    @Override
    public void close() {
        office.database.close();
    }
}
