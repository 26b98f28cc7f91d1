package hhda.exchange.outbound;

import hhda.exchange.GatewayFolder;
import hhda.flow.layout.FlowCatalogue;
import hhda.ledger.LedgerAction;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Database;
import hhda.store.Parallel;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a gateway collects from. A file is staged during its transaction and moved into the outbox after
 * the commit, so it appears whole, once, and only if the ledger has it. BSCP503 4.8.1: the times of its extraction and collection are recorded.
 */
public final class Outbox {
    /** More threads than cores, because a writer mostly waits for the disk, which can sync many files at once. */
    private static final int WRITERS = 16;

    private final Database database;
    private final StoredFiles storage;
    private final FlowCatalogue catalogue;
    private final Supplier<GatewayFolder> folder;
    private final OutboxDelivery delivery;
    private final Path staging;

    public Outbox(
            Database database,
            StoredFiles storage,
            FlowCatalogue catalogue,
            Supplier<GatewayFolder> folder,
            Path work) {
        this.database = database;
        this.storage = storage;
        this.catalogue = catalogue;
        this.folder = folder;
        this.delivery = new OutboxDelivery(folder, work);
        this.staging = delivery.staging();
    }

    /** Where in the workspace the files are that have yet to reach the outbox. */
    public static List<Path> undeliveredFolders(Path work) {
        return List.of(work.resolve(OutboxDelivery.STAGING), work.resolve(OutboxDelivery.DRAFTED));
    }

    public SentFile send(Transaction tx, SenderDetails senderDetails, OutboundFile item, @Nullable Long run) {
        return send(tx, senderDetails, item, run, file -> {});
    }

    /** Sends a file, letting the caller add facts about it under the same ledger entry. */
    public SentFile send(
            Transaction tx,
            SenderDetails senderDetails,
            OutboundFile item,
            @Nullable Long run,
            Consumer<SentFile> alongside) {
        return record(
                tx,
                stage(
                        item,
                        new OutboundFile.SendStamp(
                                senderDetails, new SentFileStore(tx.sql()).nextId(), tx.now(), tx.user())),
                run,
                alongside);
    }

    /** Sends a run's files, numbered in their order and written side by side. */
    public void sendAll(
            Transaction tx, SenderDetails senderDetails, List<OutboundFile> items, long run, Progress progress) {
        long firstId = new SentFileStore(tx.sql()).nextId();
        Instant now = tx.now();
        List<Staged> staged =
                Parallel.map(IntStream.range(0, items.size()).boxed().toList(), WRITERS, progress, (i, told) -> {
                    told.at("Writing the files of run " + run, i / (double) items.size());
                    return stage(items.get(i), new OutboundFile.SendStamp(senderDetails, firstId + i, now, tx.user()));
                });
        staged.forEach(each -> record(tx, each, run, file -> {}));
    }

    private record Staged(OutboundFile item, OutboundFile.SendStamp stamp, String name, StoredFiles.Stored stored) {}

    private Staged stage(OutboundFile item, OutboundFile.SendStamp stamp) {
        String name = String.join("_", item.flow(), item.recipient().id().text(), item.label(), stamp.fileId())
                        .replaceAll("[^A-Za-z0-9]+", "_")
                + ".txt";
        try {
            Path staged = DiskFiles.createDirectories(staging).resolve(name);
            DiskFiles.write(staged, out -> item.write(stamp, catalogue, out));
            try (InputStream in = Files.newInputStream(staged)) {
                return new Staged(item, stamp, name, storage.put(in, staging.resolve(name + ".storing")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SentFile record(Transaction tx, Staged staged, @Nullable Long run, Consumer<SentFile> alongside) {
        SentFileStore store = new SentFileStore(tx.sql());
        OutboundFile item = staged.item();
        SentFile file = new SentFile(
                staged.stamp().id(),
                staged.name(),
                item.flow(),
                item.recipient(),
                item.label(),
                store.nextVersion(item),
                run,
                staged.stored().name(),
                staged.stored().size(),
                staged.stamp().time(),
                staged.stamp().user(),
                null);
        store.add(file, tx.entry());
        alongside.accept(file);
        tx.record(file.change(
                LedgerAction.FILE_SENT,
                file.name() + ", a " + item.flow() + " for " + item.recipient()
                        + ", was extracted to the outbox. SHA-256 "
                        + staged.stored().sha256()));
        return file;
    }

    /** Whether something, written as a sent file was, gives that file's very bytes. */
    public boolean isSame(OutboundFile item, SenderDetails senderDetails, SentFile sent) {
        MessageDigest digest = DiskFiles.sha256();
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            item.write(
                    new OutboundFile.SendStamp(senderDetails, sent.id(), sent.extracted(), sent.user()),
                    catalogue,
                    out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sent.stored().startsWith(HexFormat.of().formatHex(digest.digest()));
    }

    /** The records of a flow that we sent, between its header and trailer, each as its group and then its items. */
    public List<List<String>> recordsOf(SentFile file) {
        List<String> lines;
        try (InputStream in = storage.open(file.stored(), null)) {
            lines = new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new WorkspaceUnavailable(
                    "The stored copy of " + file.name()
                            + " cannot be read, and a later run of its day must replace its figures. Restore it from a backup. "
                            + DiskFiles.describe(e),
                    e);
        }
        int closingPipe = lines.get(0).startsWith("ZHV|") ? 1 : 0;
        return lines.subList(1, lines.size() - 1).stream()
                .map(line ->
                        List.of(line.substring(0, line.length() - closingPipe).split("\\|", -1)))
                .toList();
    }

    /** Stages a sent file again from its stored copy. It is already in the ledger, so it must not be seen half written. */
    public SentFile writeAgain(long id, String reason) throws IOException {
        Refusal.requireReason(reason);
        SentFile file = database.read(sql -> new SentFileStore(sql).among(List.of(id))).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no sent file " + id + "."));
        noteCollected();
        try (InputStream in = storage.open(file.stored(), null)) {
            database.change(tx ->
                    tx.record(file.change(LedgerAction.FILE_SENT, file.name() + " was written to the outbox again.")
                            .because(reason.strip())));
            DiskFiles.replace(DiskFiles.createDirectories(staging).resolve(file.name()), in::transferTo);
        }
        return file;
    }

    /** Moves staged files that were committed into the outbox, and drops those that were not. What cannot be moved is {@link #held}. */
    public void publish() throws IOException {
        Set<String> uncommitted = new HashSet<>(delivery.undelivered());
        List<SentFile> committed = named(uncommitted);
        committed.forEach(file -> uncommitted.remove(file.name()));
        for (String name : uncommitted) {
            delivery.discard(name);
        }
        delivery.deliver(committed);
    }

    private List<SentFile> named(Set<String> names) {
        return names.isEmpty() ? List.of() : database.read(sql -> new SentFileStore(sql).named(names));
    }

    /** What the last try could not put in the outbox. */
    public HeldFiles held() {
        return delivery.held();
    }

    /** Files that are in the ledger and have yet to be put in the outbox, oldest first. */
    public List<SentFile> undelivered() {
        try {
            return named(delivery.undelivered());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For files that another copy of the workspace has delivered. */
    public void discard(List<String> undelivered) throws IOException {
        for (String name : undelivered) {
            delivery.discard(name);
        }
    }

    /** Stages again what is in the workspace's own outbox, so that it goes to the folder that takes its place. */
    public void takeBack(Path ownOutbox) throws IOException {
        for (SentFile file : uncollected()) {
            if (Files.exists(ownOutbox.resolve(file.name()))) {
                delivery.takeBack(file.name(), ownOutbox);
            }
        }
    }

    /** Files that have left the outbox since we last looked. If the folder cannot be reached, nothing can be told. */
    public List<SentFile> gone() {
        return byWhetherGone().getOrDefault(true, List.of());
    }

    /** Files that the gateway has yet to take, oldest first. */
    public List<SentFile> waiting() {
        return byWhetherGone().getOrDefault(false, List.of());
    }

    private Map<Boolean, List<SentFile>> byWhetherGone() {
        List<SentFile> uncollected = uncollected();
        if (uncollected.isEmpty()) {
            return Map.of();
        }
        GatewayFolder gateway = folder.get();
        Optional<Path> outbox = gateway.reachable();
        Map<Boolean, List<SentFile>> sorted = uncollected.stream()
                .collect(Collectors.partitioningBy(
                        file -> outbox.isPresent() && delivery.hasLeft(file.name(), outbox.get())));
        // A share that drops while we look makes every file seem to have gone.
        return gateway.reachable().isPresent() ? sorted : Map.of(false, uncollected);
    }

    private List<SentFile> uncollected() {
        return database.read(sql -> new SentFileStore(sql).uncollected());
    }

    public void noteCollected() {
        List<SentFile> gone = gone();
        if (!gone.isEmpty()) {
            database.change(tx -> gone.forEach(file -> {
                new SentFileStore(tx.sql()).collect(file, tx.now(), tx.entry());
                tx.record(file.change(
                        LedgerAction.FILE_COLLECTED,
                        file.name() + " was collected from the outbox for " + file.recipient() + "."));
            }));
        }
    }

    /** For files left in an outbox that we can no longer look in. Sending them again unasked could put old figures over newer. */
    public void assumeCollected(Transaction tx, List<SentFile> files, String formerOutbox) {
        for (SentFile file : files) {
            new SentFileStore(tx.sql()).collect(file, tx.now(), tx.entry());
            tx.record(file.change(
                    LedgerAction.FILE_COLLECTED,
                    file.name() + " for " + file.recipient() + " is taken to have been collected from " + formerOutbox
                            + ", which could not be looked in when the outbox was changed."));
        }
    }
}
