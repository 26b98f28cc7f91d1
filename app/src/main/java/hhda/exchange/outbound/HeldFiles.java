package hhda.exchange.outbound;

import hhda.market.Words;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Sent files that are in the ledger but could not be put in the outbox at the last try. Every change tries again. */
public record HeldFiles(List<String> names, String reason) {
    public static final HeldFiles NONE = new HeldFiles(List.of(), "");

    private static final Logger LOG = Logger.getLogger(HeldFiles.class.getName());

    public boolean isEmpty() {
        return names.isEmpty();
    }

    public String sentence() {
        return (names.size() == 1 ? names.get(0) + " has" : Words.number(names.size()) + " files have")
                + " not reached the outbox. " + reason + " Nothing is lost: each processing tries again.";
    }

    static HeldFiles read(Path recordFile) {
        try {
            List<String> lines = Files.readAllLines(recordFile);
            return lines.isEmpty() ? NONE : new HeldFiles(lines.subList(1, lines.size()), lines.get(0));
        } catch (NoSuchFileException nothingIsHeld) {
            return NONE;
        } catch (IOException e) {
            LOG.log(
                    Level.WARNING,
                    "The record of files held back from the outbox is unreadable, and the next try replaces it",
                    e);
            return NONE;
        }
    }

    void save(Path recordFile) throws IOException {
        if (isEmpty()) {
            Files.deleteIfExists(recordFile);
        } else {
            String text = reason.replaceAll("\\R", " ") + "\n" + String.join("\n", names);
            DiskFiles.replace(recordFile, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }
}
