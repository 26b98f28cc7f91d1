package hhda.exchange;

import hhda.flow.Catalogue;
import hhda.flow.FlowWriter;
import hhda.flow.Header;
import hhda.flow.Layout;
import hhda.market.Participant;
import hhda.store.Action;
import hhda.store.Database;
import hhda.store.Disk;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a gateway collects from. A file is staged during its transaction and renamed into the outbox after
 * the commit, so it appears whole, once, and only if the ledger has it.
 */
public final class Outbox {
    private final Database database;
    private final StoredFiles storage;
    private final Catalogue catalogue;
    private final Path folder;
    private final Path staging;

    public Outbox(Database database, StoredFiles storage, Catalogue catalogue, Path folder, Path staging) {
        this.database = database;
        this.storage = storage;
        this.catalogue = catalogue;
        this.folder = folder;
        this.staging = staging;
    }

    public SentFile send(Transaction tx, Stationery stationery, Outgoing outgoing, @Nullable Long run) {
        Layout layout = catalogue.latest(outgoing.flow());
        Header header = new Header(
                stationery.envelope(),
                fileId(new SentStore(tx.sql()).nextId()),
                layout.flow(),
                layout.version(),
                stationery.us(),
                outgoing.recipient(),
                tx.now(),
                stationery.testFlag());
        return stage(tx, outgoing.flow(), outgoing.recipient(), outgoing.label(), run, out -> {
            FlowWriter writer = new FlowWriter(out, layout, header);
            outgoing.records().accept(writer);
            writer.finish();
        });
    }

    public SentFile send(Transaction tx, Stationery stationery, Notice notice, @Nullable Long run) {
        byte[] text = notice.print(stationery, tx.now(), tx.user()).getBytes(StandardCharsets.UTF_8);
        return stage(tx, notice.kind(), notice.recipient(), "notice", run, out -> out.write(text));
    }

    private SentFile stage(
            Transaction tx,
            String flow,
            Participant recipient,
            String label,
            @Nullable Long run,
            Disk.Content content) {
        SentStore store = new SentStore(tx.sql());
        long id = store.nextId();
        String name = Stream.of(flow, recipient.id(), label, fileId(id))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("_"))
                        .replaceAll("[^A-Za-z0-9]+", "_")
                + ".txt";
        try {
            Path staged = Files.createDirectories(staging).resolve(name);
            Disk.write(staged, content);
            try (InputStream in = Files.newInputStream(staged)) {
                StoredFiles.Stored stored = storage.put(in);
                SentFile file =
                        new SentFile(id, name, flow, recipient, run, stored.name(), stored.size(), tx.now(), null);
                store.add(file, tx.entry());
                tx.record(file.change(
                        Action.FILE_SENT,
                        name + ", a " + flow + " for " + recipient + ", was extracted to the outbox. SHA-256 "
                                + stored.sha256()));
                return file;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fileId(long id) {
        return String.format(Locale.ROOT, "%010d", id);
    }

    /** Moves staged files that were committed into the outbox, and drops those that were not. */
    public void publish() throws IOException {
        for (Path staged : Files.isDirectory(staging) ? Disk.list(staging) : List.<Path>of()) {
            String name = staged.getFileName().toString();
            if (database.read(sql -> new SentStore(sql).has(name))) {
                Disk.move(staged, Files.createDirectories(folder).resolve(name));
            } else {
                Files.delete(staged);
            }
        }
    }

    /** Files that have left the outbox since we last looked. If the folder itself is gone, nothing can be told. */
    public List<SentFile> gone() {
        return database.read(sql -> new SentStore(sql).uncollected()).stream()
                .filter(file -> Files.isDirectory(folder)
                        && Files.notExists(staging.resolve(file.name()))
                        && Files.notExists(folder.resolve(file.name())))
                .toList();
    }

    public void noteCollected() {
        for (SentFile file : gone()) {
            database.change(tx -> {
                new SentStore(tx.sql()).collect(file, tx.now(), tx.entry());
                tx.record(file.change(
                        Action.FILE_COLLECTED,
                        file.name() + " was collected from the outbox for " + file.recipient() + "."));
            });
        }
    }
}
