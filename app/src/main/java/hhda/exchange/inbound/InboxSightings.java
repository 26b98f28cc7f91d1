package hhda.exchange.inbound;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * When we last looked at the inbox, and for each file there our last look that did not see it. This is kept in a file
 * and not in the ledger, because most looks find nothing.
 */
final class InboxSightings {
    private static final Logger LOG = Logger.getLogger(InboxSightings.class.getName());

    /** Files are recorded by their paths inside the inbox, and none of those starts with a slash. */
    private static final String LAST_LOOK = "/last-look";

    private final Path recordFile;
    private final Map<String, Instant> absentAt = new HashMap<>();
    private Instant lastLook;

    private InboxSightings(Path recordFile, Instant lastLook) {
        this.recordFile = recordFile;
        this.lastLook = lastLook;
    }

    /** With no record, the making of the workspace stands for the last look. */
    static InboxSightings read(Path recordFile, Supplier<Instant> workspaceCreated) throws IOException {
        if (Files.notExists(recordFile)) {
            return new InboxSightings(recordFile, workspaceCreated.get());
        }
        try (InputStream in = Files.newInputStream(recordFile)) {
            Properties saved = new Properties();
            saved.load(in);
            InboxSightings looks = new InboxSightings(recordFile, Instant.parse(saved.getProperty(LAST_LOOK, "")));
            saved.remove(LAST_LOOK);
            saved.stringPropertyNames()
                    .forEach(path -> looks.absentAt.put(path, Instant.parse(saved.getProperty(path))));
            return looks;
        } catch (DateTimeParseException | IllegalArgumentException damaged) {
            LOG.log(Level.WARNING, "The record of looks at the inbox is damaged, and starts again", damaged);
            return new InboxSightings(recordFile, workspaceCreated.get());
        }
    }

    Instant lastLookWithout(List<String> path) {
        return absentAt.getOrDefault(key(path), lastLook);
    }

    void noteLook(Instant time, List<List<String>> seen) {
        Map<String, Instant> waiting = new HashMap<>();
        seen.forEach(path -> waiting.put(key(path), lastLookWithout(path)));
        absentAt.clear();
        absentAt.putAll(waiting);
        lastLook = time;
    }

    /** For a file that we put in the inbox ourselves, and that was first delivered before our last look. */
    void noteDelivered(List<String> path, Instant delivered) {
        absentAt.put(key(path), delivered);
    }

    /** The next file of this name is another file. */
    void noteTaken(List<String> path) {
        absentAt.remove(key(path));
    }

    void save() throws IOException {
        Properties saved = new Properties();
        saved.setProperty(LAST_LOOK, lastLook.toString());
        absentAt.forEach((path, time) -> saved.setProperty(path, time.toString()));
        DiskFiles.createDirectories(Objects.requireNonNull(recordFile.getParent()));
        DiskFiles.replace(recordFile, out -> saved.store(out, null));
    }

    private static String key(List<String> path) {
        return String.join("/", path);
    }
}
