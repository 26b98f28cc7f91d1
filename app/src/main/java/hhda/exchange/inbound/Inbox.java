package hhda.exchange.inbound;

import hhda.exchange.ReceivedFile;
import hhda.market.Progress;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/**
 * The folder that a gateway or a person drops files in. It is polled, because watch services miss files that are still
 * being copied, and a file is taken only once it has stopped growing.
 */
public final class Inbox {
    private static final Duration SETTLE = Duration.ofSeconds(1);
    private static final Pattern DOWNLOADING = Pattern.compile("(?i).*\\.(part|partial|filepart|crdownload)");

    private final Path folder;
    private final Path holding;
    private final Path looksFile;
    private final FileIntake intake;
    private final Database database;
    private final BooleanSupplier goesByLooks;

    /** What one look at the inbox took, and a sentence for each file that it had to leave. */
    public record Taken(List<ReceivedFile> files, List<String> left) {}

    private record Sighting(Path file, long size, FileTime written) {
        static Optional<Sighting> of(Path file) throws IOException {
            try {
                return Optional.of(new Sighting(file, Files.size(file), Files.getLastModifiedTime(file)));
            } catch (NoSuchFileException gone) {
                return Optional.empty();
            }
        }

        boolean stillHolds() throws IOException {
            return of(file).equals(Optional.of(this));
        }
    }

    /** @param goesByLooks whether a delivery time allows for our looks at the inbox, or is the modification time alone */
    public Inbox(Path folder, Path work, FileIntake intake, Database database, BooleanSupplier goesByLooks) {
        this.folder = folder;
        this.holding = work.resolve("arriving");
        this.looksFile = work.resolve("inbox-looks");
        this.intake = intake;
        this.database = database;
        this.goesByLooks = goesByLooks;
    }

    public Taken take(Progress progress) throws IOException {
        Taken taken = new Taken(new ArrayList<>(), new ArrayList<>());
        InboxSightings looks = readLooks();
        Instant lookStarted = database.clock().instant();
        List<Sighting> seen = look();
        looks.noteLook(
                lookStarted,
                seen.stream()
                        .map(sighting -> FileIntake.namesBelow(folder, sighting.file()))
                        .toList());
        looks.save();
        if (seen.isEmpty()) {
            return taken;
        }
        DiskFiles.pause(SETTLE);
        try {
            for (Sighting sighting : seen) {
                String name = sighting.file().getFileName().toString();
                if (sighting.size() > ZipUnpacker.MAX_FILE_BYTES) {
                    taken.left().add(name + " stays in the inbox: it is larger than 2 GB.");
                } else if (Files.exists(sighting.file()) && !Files.isReadable(sighting.file())) {
                    taken.left().add(name + " stays in the inbox: it cannot be read.");
                } else if (!take(sighting, looks, taken.files(), progress)) {
                    taken.left().add(name + " stays in the inbox: it is still being written.");
                }
            }
        } finally {
            looks.save();
        }
        return taken;
    }

    private boolean take(Sighting sighting, InboxSightings looks, List<ReceivedFile> taken, Progress progress)
            throws IOException {
        if (!sighting.stillHolds()) {
            return false;
        }
        StoredFiles.Stored stored = intake.store(sighting.file(), progress);
        if (!sighting.stillHolds()) {
            return false;
        }
        // The file waits under the id that it will take, so after a crash we can tell whether it was recorded.
        Path slot = Files.createDirectories(holding.resolve(Long.toString(intake.nextId())));
        List<String> path = FileIntake.namesBelow(folder, sighting.file());
        Path held = slot.resolve(String.join("/", path));
        Files.createDirectories(Objects.requireNonNull(held.getParent()));
        DiskFiles.move(sighting.file(), held);
        taken.addAll(intake.register(path, stored, deliveryTime(path, sighting.written(), looks), progress));
        looks.noteTaken(path);
        DiskFiles.deleteTree(slot);
        return true;
    }

    /** A copy made in Windows keeps its old modification time, but it cannot have come before a look that missed it. */
    private Instant deliveryTime(List<String> path, FileTime written, InboxSightings looks) {
        if (!goesByLooks.getAsBoolean()) {
            return written.toInstant();
        }
        Instant latest = Collections.max(List.of(written.toInstant(), looks.lastLookWithout(path)));
        // The sender's clock may be ahead of ours.
        return Collections.min(List.of(latest, database.clock().instant()));
    }

    /** Puts in a file that was delivered earlier, to another workspace, and keeps its time. */
    void putBack(String name, InputStream content, FileTime delivered) throws IOException {
        InboxSightings looks = readLooks();
        looks.noteDelivered(List.of(name), delivered.toInstant());
        looks.save();
        Path target = Files.createDirectories(folder).resolve(name);
        DiskFiles.replace(target, content::transferTo);
        Files.setLastModifiedTime(target, delivered);
    }

    private InboxSightings readLooks() throws IOException {
        return InboxSightings.read(
                looksFile,
                () -> database.read(sql -> new Ledger(sql).get(1).orElseThrow().time()));
    }

    /** Finishes taking a file that was cut short. It must run before any other file is recorded. */
    public void recover() throws IOException {
        for (Path slot : Files.isDirectory(holding) ? DiskFiles.list(holding) : List.<Path>of()) {
            if (!Files.isDirectory(slot)) {
                continue;
            }
            boolean unrecorded = slot.getFileName().toString().equals(Long.toString(intake.nextId()));
            InboxSightings looks = readLooks();
            for (Path file : FileIntake.walk(slot)) {
                List<String> path = FileIntake.namesBelow(slot, file);
                if (unrecorded) {
                    Instant delivered = deliveryTime(path, Files.getLastModifiedTime(file), looks);
                    intake.register(path, intake.store(file, Progress.NONE), delivered, Progress.NONE);
                }
                looks.noteTaken(path);
            }
            looks.save();
            DiskFiles.deleteTree(slot);
        }
    }

    private List<Sighting> look() throws IOException {
        List<Sighting> seen = new ArrayList<>();
        for (Path file : Files.isDirectory(folder) ? FileIntake.walk(folder) : List.<Path>of()) {
            if (!DOWNLOADING.matcher(file.getFileName().toString()).matches()) {
                Sighting.of(file).ifPresent(seen::add);
            }
        }
        seen.sort(Comparator.comparing(Sighting::written));
        return seen;
    }
}
