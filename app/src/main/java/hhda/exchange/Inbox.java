package hhda.exchange;

import hhda.market.Progress;
import hhda.store.Disk;
import hhda.store.StoredFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    private final Intake intake;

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

    public Inbox(Path folder, Path holding, Intake intake) {
        this.folder = folder;
        this.holding = holding;
        this.intake = intake;
    }

    public Taken take(Progress progress) throws IOException {
        Taken taken = new Taken(new ArrayList<>(), new ArrayList<>());
        List<Sighting> seen = look();
        if (!seen.isEmpty()) {
            Disk.pause(SETTLE);
        }
        for (Sighting sighting : seen) {
            String name = sighting.file().getFileName().toString();
            if (sighting.size() > Unpacker.MAX_FILE_BYTES) {
                taken.left().add(name + " stays in the inbox: it is larger than 2 GB.");
            } else if (Files.exists(sighting.file()) && !Files.isReadable(sighting.file())) {
                taken.left().add(name + " stays in the inbox: it cannot be read.");
            } else if (!take(sighting, taken.files(), progress)) {
                taken.left().add(name + " stays in the inbox: it is still being written.");
            }
        }
        return taken;
    }

    private boolean take(Sighting sighting, List<ReceivedFile> taken, Progress progress) throws IOException {
        if (!sighting.stillHolds()) {
            return false;
        }
        StoredFiles.Stored stored = intake.store(sighting.file(), progress);
        if (!sighting.stillHolds()) {
            return false;
        }
        // The file waits under the id that it will take, so after a crash we can tell whether it was recorded.
        Path slot = Files.createDirectories(holding.resolve(Long.toString(intake.nextId())));
        Path held = slot.resolve(sighting.file().getFileName());
        Disk.move(sighting.file(), held);
        taken.addAll(intake.register(
                held.getFileName().toString(), stored, sighting.written().toInstant(), progress));
        Disk.deleteTree(slot);
        return true;
    }

    /** Finishes taking a file that was cut short. It must run before any other file is recorded. */
    public void recover() throws IOException {
        for (Path slot : Files.isDirectory(holding) ? Disk.list(holding) : List.<Path>of()) {
            if (!Files.isDirectory(slot)) {
                continue;
            }
            if (slot.getFileName().toString().equals(Long.toString(intake.nextId()))) {
                for (Path file : Intake.walk(slot)) {
                    intake.register(
                            file.getFileName().toString(),
                            intake.store(file, Progress.NONE),
                            Files.getLastModifiedTime(file).toInstant(),
                            Progress.NONE);
                }
            }
            Disk.deleteTree(slot);
        }
    }

    private List<Sighting> look() throws IOException {
        List<Sighting> seen = new ArrayList<>();
        for (Path file : Files.isDirectory(folder) ? Intake.walk(folder) : List.<Path>of()) {
            if (!DOWNLOADING.matcher(file.getFileName().toString()).matches()) {
                Sighting.of(file).ifPresent(seen::add);
            }
        }
        seen.sort(Comparator.comparing(Sighting::written));
        return seen;
    }
}
