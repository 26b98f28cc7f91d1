package hhda.workspace;

import hhda.aggregation.run.Timetable;
import hhda.aggregation.settle.SettledHistory;
import hhda.consumption.ConsumptionFiles;
import hhda.consumption.DisconnectionFiles;
import hhda.exchange.Arrival;
import hhda.exchange.FlowHandler;
import hhda.exchange.Withdrawals;
import hhda.exchange.inbound.FileLoader;
import hhda.exchange.inbound.Inbox;
import hhda.exchange.inbound.Intake;
import hhda.exchange.inbound.Receipt;
import hhda.exchange.outbound.Outbox;
import hhda.exchange.outbound.Stationery;
import hhda.flow.layout.Catalogue;
import hhda.market.Market;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.processing.InstructionFiles;
import hhda.request.Answers;
import hhda.request.Kind;
import hhda.request.RequestFiles;
import hhda.standing.Identity;
import hhda.standing.Settings;
import hhda.standing.losses.LossFactorFiles;
import hhda.standing.mdd.HeaderGate;
import hhda.standing.mdd.MddFiles;
import hhda.standing.mdd.MddTables;
import hhda.standing.mdd.StandingReplay;
import hhda.store.Database;
import hhda.store.ErrorLog;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import hhda.store.Unavailable;
import hhda.store.audit.UserRole;
import hhda.store.audit.Users;
import hhda.store.disk.Disk;
import hhda.workspace.host.Folder;
import hhda.workspace.host.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The features, wired together, and the guard through which every change passes. */
final class Office {
    static final Duration PATIENCE = Duration.ofSeconds(20);

    final Folder folder;
    final Host host;
    final Database database;
    final Identity identity;
    final StoredFiles storage;
    final Intake intake;
    final Inbox inbox;
    final Receipt receipt;
    final Outbox outbox;
    final Answers answers;
    final ErrorLog errorLog;
    final boolean readOnly;
    final Remembered<List<Timetable.Slot>> timetable;
    final DailyBackup dailyBackup = new DailyBackup(this);
    private final StandingReplay standingReplay;

    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    Office(Folder folder, Host host, Database database, boolean readOnly) {
        Catalogue catalogue = Catalogue.overriddenFrom(folder.flows());
        MddTables tables = new MddTables();
        this.folder = folder;
        this.host = host;
        this.database = database;
        this.readOnly = readOnly;
        this.timetable = new Remembered<>(database, host, Timetable::slots);
        this.identity = database.read(Identity::read);
        this.storage = new StoredFiles(folder.files(), folder.work());
        this.intake = new Intake(
                database,
                storage,
                tables,
                identity.market() == Market.HH
                        ? Set.of(Arrival.INSTRUCTIONS)
                        : Set.of(Arrival.INSTRUCTIONS, InstructionFiles.FROM_COLLECTORS),
                new ErrorLog(folder.logs()));
        this.inbox = new Inbox(
                folder.inbox(),
                folder.work(),
                intake,
                database,
                () -> database.read(sql -> Settings.read(sql, Ledger.NOW)).deliveryGoesByLooks());
        this.standingReplay = new StandingReplay(storage, catalogue, identity.market());
        this.outbox = new Outbox(
                database, storage, catalogue, folder.outbox(), folder.work().resolve("leaving"));
        this.errorLog = new ErrorLog(folder.logs());
        this.answers = new Answers(outbox, identity, new SettledHistory());
        this.receipt = new Receipt(
                database,
                new FileLoader(database, storage, catalogue, new HeaderGate(identity), tables, handlers(), errorLog));
    }

    /** The flows that this market's aggregator receives. */
    private List<FlowHandler> handlers() {
        List<FlowHandler> handlers = new ArrayList<>(List.of(
                new InstructionFiles(Arrival.INSTRUCTIONS),
                new MddFiles(MddFiles.COMPLETE, identity, outbox),
                new MddFiles(MddFiles.INCREMENTAL, identity, outbox)));
        handlers.addAll(
                identity.market() == Market.NHH
                        ? List.of(new InstructionFiles(InstructionFiles.FROM_COLLECTORS))
                        : List.of(
                                new MddFiles(MddFiles.BM_UNITS, identity, outbox),
                                new LossFactorFiles(),
                                new ConsumptionFiles("D0036"),
                                new ConsumptionFiles("D0380"),
                                new DisconnectionFiles()));
        Stream.of(Kind.values())
                .filter(kind -> identity.market() == Market.HH || !kind.isNumbered())
                .forEach(kind -> handlers.add(new RequestFiles(kind, answers, errorLog)));
        return handlers;
    }

    UserRole role() {
        return readOnly ? UserRole.AUDITOR : database.read(sql -> new Users(sql).roleOf(host.user()));
    }

    /** Why this user cannot do what needs a role, if they cannot. */
    Optional<String> bar(UserRole needed) {
        UserRole role = role();
        if (role.includes(needed)) {
            return Optional.empty();
        }
        return Optional.of(
                readOnly
                        ? "The workspace is open read-only."
                        : "This needs an " + Words.key(needed) + ", and " + host.user() + " is an " + Words.key(role)
                                + " here.");
    }

    /** Does work alone, after finishing whatever a crash left half done, and then lets out the files that it wrote. */
    @SuppressWarnings("try") // The lock is used by being held.
    synchronized <T> T exclusively(UserRole needed, Work<T> work) {
        bar(needed).ifPresent(why -> {
            throw new Refusal(why);
        });
        try (WorkLock lock = WorkLock.take(folder, PATIENCE)) {
            inbox.recover();
            outbox.publish();
            try {
                return work.run();
            } finally {
                outbox.publish();
            }
        } catch (IOException e) {
            throw new Unavailable(Disk.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new Unavailable(Disk.describe(Objects.requireNonNull(e.getCause())), e);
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

    Stationery stationery(Transaction tx) {
        return Settings.read(tx.sql(), Ledger.NOW).stationery(identity);
    }

    Withdrawals withdrawals(Transaction tx) {
        return new Withdrawals(tx, standingReplay);
    }
}
