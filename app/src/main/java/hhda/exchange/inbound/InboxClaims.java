package hhda.exchange.inbound;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Files on their way out of the inbox. A file is claimed by a rename into a hidden folder of the inbox, which works on
 * any volume and fails if the file is in use. It is deleted once it is recorded. A note in the workspace says, after a
 * kill, which claimed files were recorded, so none is lost or taken twice.
 */
final class InboxClaims {
    static final String FOLDER = ".hhda-taking";

    private static final Logger LOG = Logger.getLogger(InboxClaims.class.getName());

    /** Each note has the name of its claim, and holds the id that the file was to be given. */
    private final Path notes;

    InboxClaims(Path notes) {
        this.notes = notes;
    }

    /** Moves a file into a new claim, under the same path as it had in the inbox. */
    Path claim(Path inbox, Path file, boolean retry) throws IOException {
        Path claim = inbox.resolve(FOLDER).resolve(UUID.randomUUID().toString());
        Path held = placeIn(claim, inbox, file);
        try {
            Path parent = DiskFiles.createDirectories(Objects.requireNonNull(held.getParent()));
            DiskFiles.rename(file, held, retry);
            DiskFiles.sync(parent);
            return claim;
        } catch (IOException e) {
            // A share can fail after it has done the rename, and the claim then holds the only copy.
            if (Files.notExists(held)) {
                release(claim);
            }
            throw e;
        }
    }

    /** It does not go by the name's text, which a scheduler's locale may be unable to spell. */
    static Path placeIn(Path claim, Path inbox, Path file) {
        return claim.resolve(inbox.relativize(file));
    }

    /** Call it just before a claim's file is recorded. */
    void noteRecording(Path claim, long id) throws IOException {
        DiskFiles.replace(
                DiskFiles.createDirectories(notes).resolve(claim.getFileName().toString()),
                out -> out.write(Long.toString(id).getBytes(StandardCharsets.US_ASCII)));
    }

    /** Drops a note whose file never got its id. It must run before any other file can take that id. */
    void forgetUnrecorded(LongSupplier nextId) throws IOException {
        for (Path note : DiskFiles.listIfPresent(notes)) {
            if (Files.readString(note).equals(Long.toString(nextId.getAsLong()))) {
                Files.delete(note);
            }
        }
    }

    /** Clears away the claims that were recorded, and gives those that were not. */
    List<Path> unrecorded(Path inbox) throws IOException {
        List<Path> unrecorded = new ArrayList<>();
        for (Path claim : DiskFiles.listIfPresent(inbox.resolve(FOLDER))) {
            if (Files.exists(notes.resolve(claim.getFileName().toString())) || Files.isRegularFile(claim)) {
                release(claim);
            } else {
                unrecorded.add(claim);
            }
        }
        return unrecorded;
    }

    /** The note goes last, so a claim that cannot be deleted now is still known to be recorded at the next look. */
    void release(Path claim) {
        try {
            if (Files.exists(claim)) {
                DiskFiles.deleteTree(claim);
            }
            Path claims = Objects.requireNonNull(claim.getParent());
            if (Files.isDirectory(claims) && Files.notExists(claim)) {
                DiskFiles.sync(claims);
                Files.deleteIfExists(notes.resolve(claim.getFileName().toString()));
                if (DiskFiles.list(claims).isEmpty()) {
                    Files.delete(claims);
                }
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "A claim is left for the next look to clear away", e);
        }
    }

    /** Format 1 held a file in the workspace, under the id that it was to be given. */
    static void adoptFormat1(Path arriving, Path inbox, LongSupplier nextId) throws IOException {
        for (Path slot : DiskFiles.listIfPresent(arriving)) {
            if (slot.getFileName().toString().equals(Long.toString(nextId.getAsLong()))) {
                DiskFiles.move(
                        slot,
                        DiskFiles.createDirectories(inbox.resolve(FOLDER))
                                .resolve(UUID.randomUUID().toString()));
            } else {
                DiskFiles.deleteTree(slot);
            }
        }
    }
}
