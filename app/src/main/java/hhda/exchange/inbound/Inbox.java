package hhda.exchange.inbound;

import hhda.exchange.GatewayFolder;
import hhda.exchange.ReceivedFile;
import hhda.market.Progress;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A folder that a gateway or a person drops files in. It is polled, because watch services miss files that are still
 * being copied. A file that is unfinished or stuck stays there, and the others are taken.
 */
public final class Inbox {
    private final Supplier<GatewayFolder> folder;
    private final Path looksFile;
    private final Path waitsFile;
    private final InboxClaims claims;
    private final FileIntake intake;
    private final Database database;
    private final BooleanSupplier goesByLooks;

    /** Whether a look waits for a table to have been still for long enough, or leaves it for the next look. */
    public enum Patience {
        WAIT,
        LEAVE
    }

    /** What one look at the inbox took, and what it had to leave. */
    public record Taken(List<ReceivedFile> files, List<InboxWait> left) {}

    /**
     * @param work a folder of this inbox's own, for what is remembered between looks
     * @param goesByLooks whether a delivery time allows for our looks at the inbox, or is the modification time alone
     */
    public Inbox(
            Supplier<GatewayFolder> folder,
            Path work,
            FileIntake intake,
            Database database,
            BooleanSupplier goesByLooks) {
        this.folder = folder;
        this.looksFile = work.resolve("inbox-looks");
        this.waitsFile = work.resolve("inbox-waits");
        this.claims = new InboxClaims(work.resolve("recording"));
        this.intake = intake;
        this.database = database;
        this.goesByLooks = goesByLooks;
    }

    public Taken take(Patience patience, Progress progress) throws IOException {
        InboxSightings sightings = readSightings();
        InboxWaits waits = InboxWaits.read(waitsFile);
        List<ReceivedFile> files = new InboxLook(
                        intake, claims, sightings, waits, database.clock(), goesByLooks, progress)
                .take(folder.get(), patience);
        return new Taken(files, waits.atThisLook());
    }

    /** What the last look left. It does not touch the folder. */
    public List<InboxWait> waiting() {
        return InboxWaits.read(waitsFile).atLastLook();
    }

    /** Whether a kill left a file half taken, which only another look at this folder can finish. */
    public boolean hasFileInHand() throws IOException {
        Optional<Path> inbox = folder.get().reachable();
        return inbox.isPresent() && !claims.unrecorded(inbox.get()).isEmpty();
    }

    /** For when the inbox has become another folder, which we have never looked at. */
    public void forgetLooks() throws IOException {
        Files.deleteIfExists(looksFile);
        Files.deleteIfExists(waitsFile);
    }

    /** Puts in a file that was delivered earlier, to another workspace, and keeps its time. */
    void putBack(String name, InputStream content, FileTime delivered) throws IOException {
        InboxSightings sightings = readSightings();
        sightings.noteDelivered(List.of(name), delivered.toInstant());
        sightings.save();
        Path target = folder.get().open().resolve(name);
        DiskFiles.replace(target, content::transferTo);
        Files.setLastModifiedTime(target, delivered);
    }

    private InboxSightings readSightings() throws IOException {
        return InboxSightings.read(
                looksFile,
                () -> database.read(sql -> new Ledger(sql).get(1).orElseThrow().time()));
    }

    /** Settles whether a file that a kill caught was recorded. It must run before any other file is recorded. */
    public void recover() throws IOException {
        claims.forgetUnrecorded(intake::nextId);
        Path arriving = looksFile.resolveSibling("arriving");
        if (!DiskFiles.listIfPresent(arriving).isEmpty()) {
            InboxClaims.adoptFormat1(arriving, folder.get().open(), intake::nextId);
        }
    }
}
