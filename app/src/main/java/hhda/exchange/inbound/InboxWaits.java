package hhda.exchange.inbound;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * What our last look left in the inbox, and since when each file has been as it is. We time that ourselves, because a
 * copy's own time may be anything. It is kept in a file, so that the next command goes on counting.
 */
final class InboxWaits {
    private static final Logger LOG = Logger.getLogger(InboxWaits.class.getName());

    /** @param state the file's size and modification time */
    private record Entry(String state, Instant since, InboxWait why) {}

    private final Path recordFile;
    private final SortedMap<String, Entry> earlier;
    private final SortedMap<String, Entry> latest = new TreeMap<>();

    private InboxWaits(Path recordFile, SortedMap<String, Entry> earlier) {
        this.recordFile = recordFile;
        this.earlier = earlier;
    }

    static InboxWaits read(Path recordFile) {
        SortedMap<String, Entry> entries = new TreeMap<>();
        try (InputStream in = Files.newInputStream(recordFile)) {
            Properties saved = new Properties();
            saved.load(in);
            for (String name : saved.stringPropertyNames()) {
                String[] parts = saved.getProperty(name).split("\\|", 4);
                entries.put(
                        name,
                        new Entry(
                                parts[0],
                                Instant.parse(parts[1]),
                                new InboxWait(InboxWait.Cause.valueOf(parts[2]), parts[3])));
            }
        } catch (NoSuchFileException nothingWaits) {
            entries.clear();
        } catch (IOException | DateTimeParseException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            LOG.log(Level.WARNING, "The record of what waits in the inbox is damaged, and starts again", damaged);
        }
        return new InboxWaits(recordFile, entries);
    }

    List<InboxWait> atLastLook() {
        return earlier.values().stream().map(Entry::why).toList();
    }

    List<InboxWait> atThisLook() {
        return latest.values().stream().map(Entry::why).toList();
    }

    /** When we first saw a file in this state. Empty if it is new or has changed. */
    Optional<Instant> unchangedSince(String name, String state) {
        return Optional.ofNullable(earlier.get(name))
                .filter(entry -> entry.state().equals(state))
                .map(Entry::since);
    }

    boolean wasStuck(String name) {
        Entry entry = earlier.get(name);
        return entry != null && entry.why().cause() == InboxWait.Cause.STUCK;
    }

    void leave(String name, String state, Instant seen, InboxWait why) {
        latest.put(name, new Entry(state, unchangedSince(name, state).orElse(seen), why));
    }

    void save() throws IOException {
        if (latest.isEmpty()) {
            Files.deleteIfExists(recordFile);
        } else if (!latest.equals(earlier)) {
            Properties saved = new Properties();
            latest.forEach((name, entry) -> saved.setProperty(
                    name,
                    String.join(
                            "|",
                            entry.state(),
                            entry.since().toString(),
                            entry.why().cause().name(),
                            entry.why().sentence())));
            DiskFiles.replace(recordFile, out -> saved.store(out, null));
        }
    }
}
