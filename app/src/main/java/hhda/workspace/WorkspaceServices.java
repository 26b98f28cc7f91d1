package hhda.workspace;

import hhda.aggregation.cases.CaseFinder;
import hhda.aggregation.cases.CaseIndexFile;
import hhda.aggregation.overtaken.AnswerFile;
import hhda.aggregation.overtaken.OvertakenRuns;
import hhda.aggregation.settle.SettledHistory;
import hhda.aggregation.timetable.Timetable;
import hhda.consumption.ConsumptionLoader;
import hhda.consumption.DisconnectionLoader;
import hhda.exchange.FileArrival;
import hhda.exchange.FileWithdrawals;
import hhda.exchange.FlowHandler;
import hhda.exchange.GatewayFolder;
import hhda.exchange.inbound.FileIntake;
import hhda.exchange.inbound.FileLoader;
import hhda.exchange.inbound.Inbox;
import hhda.exchange.inbound.ReceiptProcessor;
import hhda.exchange.outbound.Outbox;
import hhda.exchange.outbound.SenderDetails;
import hhda.flow.layout.FlowCatalogue;
import hhda.ledger.UserRole;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.processing.InstructionLoader;
import hhda.request.RequestAnswerWriter;
import hhda.request.RequestKind;
import hhda.request.RequestLoader;
import hhda.standing.Settings;
import hhda.standing.WorkspaceIdentity;
import hhda.standing.losses.LossFactorLoader;
import hhda.standing.mdd.HeaderValidator;
import hhda.standing.mdd.MddFlowLoader;
import hhda.standing.mdd.MddTableLoader;
import hhda.standing.mdd.StandingReplay;
import hhda.store.Database;
import hhda.store.ErrorLog;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import hhda.store.WorkspaceUnavailable;
import hhda.store.audit.UserStore;
import hhda.store.disk.DiskFiles;
import hhda.workspace.backup.DailyBackup;
import hhda.workspace.gateway.GatewayFolders;
import hhda.workspace.host.OperationLog;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.WorkLock;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The features, wired together, and the guard through which every change passes. */
final class WorkspaceServices {

    final WorkspaceFolder folder;
    final UserAndClock host;
    final Database database;
    final WorkspaceIdentity identity;
    final StoredFiles storage;
    final FileIntake intake;
    final GatewayFolders gateway;
    final Inbox inbox;
    /** The inbox that a setting names. It is read only while there is one. */
    final Inbox gatewayInbox;

    final ReceiptProcessor receipt;
    final Outbox outbox;
    final RequestAnswerWriter answers;
    final ErrorLog errorLog;
    final OperationLog operationLog;
    final boolean readOnly;
    final LedgerCache<List<Timetable.Slot>> timetable;
    final OvertakenRuns overtakenRuns;
    final CaseFinder cases;
    final DailyBackup dailyBackup;
    private final WorkspaceAccess access;
    private final StandingReplay standingReplay;

    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    WorkspaceServices(WorkspaceFolder folder, UserAndClock host, Database database, WorkspaceAccess access) {
        FlowCatalogue catalogue = FlowCatalogue.overriddenFrom(folder.flows());
        MddTableLoader tables = new MddTableLoader();
        this.folder = folder;
        this.host = host;
        this.database = database;
        this.access = access;
        this.readOnly = access != WorkspaceAccess.READ_WRITE;
        this.timetable = new LedgerCache<>(database, host, Timetable::slots);
        this.overtakenRuns = new OvertakenRuns(new AnswerFile(folder.work().resolve("overtaken-runs.txt"), readOnly));
        this.cases = new CaseFinder(database, new CaseIndexFile(folder.work().resolve("cases.index"), readOnly));
        this.identity = database.read(WorkspaceIdentity::read);
        this.dailyBackup = new DailyBackup(folder, database, identity, host);
        this.storage = new StoredFiles(folder.files(), folder.work());
        this.intake = new FileIntake(
                database,
                storage,
                tables,
                identity.market().hasCollectorViews()
                        ? Set.of(FileArrival.INSTRUCTIONS, InstructionLoader.FROM_COLLECTORS)
                        : Set.of(FileArrival.INSTRUCTIONS),
                new ErrorLog(folder.logs()));
        this.gateway = new GatewayFolders(folder, database);
        BooleanSupplier goesByLooks =
                () -> database.read(sql -> Settings.read(sql, Ledger.NOW)).deliveryGoesByLooks();
        this.inbox = new Inbox(() -> GatewayFolder.own(folder.inbox()), folder.work(), intake, database, goesByLooks);
        this.gatewayInbox = new Inbox(gateway::inbox, folder.work().resolve("gateway"), intake, database, goesByLooks);
        this.standingReplay = new StandingReplay(storage, catalogue, identity.market());
        this.outbox = new Outbox(database, storage, catalogue, gateway::outbox, folder.work());
        this.operationLog = new OperationLog(folder.logs(), host, readOnly);
        this.errorLog = new ErrorLog(folder.logs());
        this.answers = new RequestAnswerWriter(outbox, identity, new SettledHistory());
        this.receipt = new ReceiptProcessor(
                database,
                new FileLoader(
                        database, storage, catalogue, new HeaderValidator(identity), tables, handlers(), errorLog));
    }

    /** The flows that this market's aggregator receives. */
    private List<FlowHandler> handlers() {
        List<FlowHandler> handlers = new ArrayList<>(List.of(
                new InstructionLoader(FileArrival.INSTRUCTIONS),
                new MddFlowLoader(MddFlowLoader.COMPLETE, identity, outbox),
                new MddFlowLoader(MddFlowLoader.INCREMENTAL, identity, outbox)));
        if (identity.market().hasCollectorViews()) {
            handlers.add(new InstructionLoader(InstructionLoader.FROM_COLLECTORS));
        }
        if (identity.market().aggregates()) {
            handlers.addAll(List.of(
                    new MddFlowLoader(MddFlowLoader.BM_UNITS, identity, outbox),
                    new LossFactorLoader(),
                    new ConsumptionLoader("D0036"),
                    new ConsumptionLoader("D0380"),
                    new DisconnectionLoader()));
        }
        Stream.of(RequestKind.values())
                .filter(kind -> identity.market().aggregates() || !kind.isNumbered())
                .forEach(kind -> handlers.add(new RequestLoader(kind, answers, errorLog)));
        return handlers;
    }

    UserRole role() {
        return readOnly ? UserRole.AUDITOR : database.read(sql -> new UserStore(sql).roleOf(host.user()));
    }

    /** Why this user cannot do what needs a role, if they cannot. */
    Optional<String> whyNotAllowed(UserRole needed) {
        UserRole role = role();
        if (role.includes(needed)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (access) {
                    case READ_WRITE ->
                        "This needs an " + Words.key(needed) + ", and " + host.user() + " is an " + Words.key(role)
                                + " here.";
                    case READ_ONLY -> "The workspace is open read-only.";
                    case READ_ONLY_FOLDER ->
                        "The workspace is open read-only, because " + host.user() + " cannot write to " + folder.root()
                                + ". Check the folder's permissions, or work on a copy.";
                });
    }

    /** Does work under the lock, and publishes to the outbox both what a crash left undelivered and the work's own files. */
    <T> T exclusively(UserRole needed, Work<T> work) {
        return locked(needed, () -> {
            outbox.publish();
            try {
                return work.run();
            } finally {
                outbox.publish();
            }
        });
    }

    /** Checks the role, takes the lock, settles what a crash left half taken in, and does the work. It touches no gateway's folder. */
    @SuppressWarnings("try") // The lock is used by being held.
    synchronized <T> T locked(UserRole needed, Work<T> work) {
        Optional<String> obstacle = whyNotAllowed(needed);
        if (obstacle.isPresent()) {
            throw access == WorkspaceAccess.READ_ONLY_FOLDER
                    ? new WorkspaceUnavailable(obstacle.get())
                    : new Refusal(obstacle.get());
        }
        try (WorkLock lock = WorkLock.take(
                folder,
                WorkLock.PATIENCE,
                () -> operationLog.write("Waiting for another window or command to finish its change."))) {
            inbox.recover();
            gatewayInbox.recover();
            try {
                return work.run();
            } finally {
                database.trimWal();
            }
        } catch (IOException e) {
            throw new WorkspaceUnavailable(DiskFiles.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new WorkspaceUnavailable(DiskFiles.describe(Objects.requireNonNull(e.getCause())), e);
        }
    }

    /** Refuses to save a file where it would be taken for a flow. */
    void requireOutsideInboxAndOutbox(Path file) {
        Path target = file.toAbsolutePath().normalize();
        if (target.startsWith(folder.inbox())
                || target.startsWith(folder.outbox())
                || gateway.inbox().contains(target)
                || gateway.outbox().contains(target)) {
            throw new Refusal("Save it outside the inbox and the outbox, where it would be taken for a flow.");
        }
    }

    <T> T write(Function<Transaction, T> work) {
        return exclusively(UserRole.ANALYST, () -> database.write(work));
    }

    void change(UserRole needed, Consumer<Transaction> work) {
        exclusively(needed, () -> {
            database.change(work);
            return work;
        });
    }

    void change(Consumer<Transaction> work) {
        change(UserRole.ANALYST, work);
    }

    SenderDetails stationery(Transaction tx) {
        return Settings.read(tx.sql(), Ledger.NOW).stationery(identity);
    }

    FileWithdrawals withdrawals(Transaction tx) {
        return new FileWithdrawals(tx, standingReplay);
    }
}
