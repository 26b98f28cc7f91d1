package hhda.workspace;

import hhda.ledger.UserRole;
import hhda.market.Market;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Database;
import hhda.store.DatabaseFile;
import hhda.store.WorkspaceUnavailable;
import hhda.store.audit.UserStore;
import hhda.store.disk.ChecksummedZip;
import hhda.store.disk.DiskFiles;
import hhda.workspace.backup.BackupFiles;
import hhda.workspace.backup.BackupResult;
import hhda.workspace.backup.FormatUpgrade;
import hhda.workspace.host.OperationLog;
import hhda.workspace.host.TemporaryFolder;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An open workspace. Its services are safe to call from any thread, and any call may be slow. */
public final class Workspace implements AutoCloseable {
    private final WorkspaceServices services;
    private final @Nullable Path backup;

    /** Holds a copy that was made for reading, and is deleted on closing. */
    private final @Nullable TemporaryFolder temporary;

    @FunctionalInterface
    private interface DatabaseCopier {
        void copyTo(Path copy) throws IOException;
    }

    private Workspace(WorkspaceServices services, @Nullable Path backup, @Nullable TemporaryFolder temporary) {
        this.services = services;
        this.backup = backup;
        this.temporary = temporary;
    }

    /** Makes a workspace in a new or empty folder. Its creator is its administrator. */
    public static Workspace create(Path root, String participant, Market market, UserAndClock host) {
        WorkspaceIdentity identity =
                new WorkspaceIdentity(new ParticipantId(participant.strip().toUpperCase(Locale.ROOT)), market);
        if (identity.us().id().text().length() != 4) {
            throw new Refusal("'" + participant + "' is not a participant id: it must have four letters or digits.");
        }

        WorkspaceFolder folder = new WorkspaceFolder(root.toAbsolutePath().normalize());
        if (folder.isWorkspace()) {
            throw new Refusal(folder.root() + " is already a workspace.");
        }
        try {
            folder.create();
            Database.create(folder.database(), host.clock(), host.user(), tx -> {
                new UserStore(tx.sql()).put(host.user(), UserRole.ADMINISTRATOR, tx.entry());
                identity.establish(tx);
            });
        } catch (IOException e) {
            throw new WorkspaceUnavailable(
                    "A workspace cannot be made in " + folder.root() + ". " + DiskFiles.describe(e), e);
        }
        return open(root, host, false);
    }

    /** Opens a workspace's folder or a backup. A backup is always read-only, and so is a folder that this account cannot write. */
    public static Workspace open(Path root, UserAndClock host, boolean readOnly) {
        if (Files.isRegularFile(root) && ChecksummedZip.BACKUP.isOne(root)) {
            return openBackup(root, host, Progress.NONE);
        }
        WorkspaceFolder folder = new WorkspaceFolder(root.toAbsolutePath().normalize());
        if (!folder.isWorkspace()) {
            throw new WorkspaceUnavailable(folder.root() + " is not a workspace: it has no "
                    + folder.database().getFileName() + ".");
        }
        DatabaseFile file = new DatabaseFile(folder.database());
        if (!file.isWritable() && file.hasWalWithoutIndex()) {
            return openCopy(
                    folder, host, WorkspaceAccess.READ_ONLY_FOLDER, copy -> file.copyTo(new DatabaseFile(copy)));
        }
        Database database = Database.openAsItIs(folder.database(), host.clock(), host.user());
        try {
            WorkspaceAccess access = WorkspaceAccess.of(readOnly, database.isWritable());
            if (database.isOld() && access != WorkspaceAccess.READ_WRITE) {
                try (database) {
                    return openCopy(folder, host, access, database::copyTo);
                }
            }
            if (database.isOld()) {
                FormatUpgrade.run(folder, database);
            }
            return new Workspace(new WorkspaceServices(folder, host, database, access), null, null);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** For a database that must be changed before it can be read: a temporary copy is changed instead. */
    private static Workspace openCopy(
            WorkspaceFolder folder, UserAndClock host, WorkspaceAccess access, DatabaseCopier copier) {
        try {
            TemporaryFolder temporary = TemporaryFolder.create("read-only");
            try {
                Path copy = new WorkspaceFolder(temporary.path()).database();
                copier.copyTo(copy);
                return new Workspace(servicesOnCopy(folder, host, copy, access), null, temporary);
            } catch (IOException | RuntimeException e) {
                temporary.close();
                throw e;
            }
        } catch (IOException e) {
            throw new WorkspaceUnavailable(
                    folder.root() + " can be read only from a temporary copy, and none could be made. "
                            + DiskFiles.describe(e),
                    e);
        }
    }

    /** Opens a temporary copy, which is deleted on closing, so the backup itself is never touched. */
    public static Workspace openBackup(Path file, UserAndClock host, Progress progress) {
        try {
            TemporaryFolder temporary = TemporaryFolder.create("backup");
            try {
                WorkspaceFolder copy = new WorkspaceFolder(temporary.path());
                BackupFiles.restore(file, copy.root(), progress);
                return new Workspace(
                        servicesOnCopy(copy, host, copy.database(), WorkspaceAccess.READ_ONLY),
                        file.toAbsolutePath().normalize(),
                        temporary);
            } catch (RuntimeException e) {
                temporary.close();
                throw e;
            }
        } catch (IOException e) {
            throw new WorkspaceUnavailable("The backup " + file + " cannot be opened. " + DiskFiles.describe(e), e);
        }
    }

    private static WorkspaceServices servicesOnCopy(
            WorkspaceFolder folder, UserAndClock host, Path copy, WorkspaceAccess access) {
        Database database = Database.open(copy, host.clock(), host.user());
        try {
            return new WorkspaceServices(folder, host, database, access);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** The backup that this is a view of, if it is one. */
    public Optional<Path> backup() {
        return Optional.ofNullable(backup);
    }

    public WorkspaceFolder folder() {
        return services.folder;
    }

    public WorkspaceIdentity identity() {
        return services.identity;
    }

    public UserAndClock host() {
        return services.host;
    }

    public UserRole role() {
        return services.role();
    }

    /** Why this user cannot do what needs a role, if they cannot. */
    public Optional<String> whyNotAllowed(UserRole needed) {
        return services.whyNotAllowed(needed);
    }

    public ProcessingService processing() {
        return new ProcessingService(services);
    }

    public GatewayService gateway() {
        return new GatewayService(services);
    }

    public OperationLog operationLog() {
        return services.operationLog;
    }

    public FileService files() {
        return new FileService(services);
    }

    public SourceService sources() {
        return new SourceService(services);
    }

    public InstructionService problems() {
        return new InstructionService(services);
    }

    public PortfolioService portfolio() {
        return new PortfolioService(services);
    }

    public RequestService requests() {
        return new RequestService(services);
    }

    public RunService runs() {
        return new RunService(services);
    }

    public CheckService checks() {
        return new CheckService(services);
    }

    public CaseService cases() {
        return new CaseService(services);
    }

    public TimetableService timetable() {
        return new TimetableService(services);
    }

    public PerformanceService performance() {
        return new PerformanceService(services);
    }

    public ReportService reports() {
        return new ReportService(services);
    }

    public StandingDataService standing() {
        return new StandingDataService(services);
    }

    public AuditService audit() {
        return new AuditService(services);
    }

    public TodayAgenda agenda() {
        return new TodayAgenda(services);
    }

    public SearchService search() {
        return new SearchService(services);
    }

    public ArchiveService archives() {
        return new ArchiveService(services);
    }

    public HandoverService handovers() {
        return new HandoverService(services);
    }

    public BackupResult backUp(Path file, Progress progress) {
        services.requireOutsideInboxAndOutbox(file);
        return services.locked(
                UserRole.ANALYST, () -> BackupFiles.make(services.folder, services.database, file, progress));
    }

    @Override
    public void close() {
        try (temporary) {
            services.database.close();
        }
    }
}
