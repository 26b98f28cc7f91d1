package hhda.workspace.host;

import hhda.store.disk.DiskFiles;
import hhda.store.disk.FilePermissions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.temporal.ChronoUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/**
 * What commands and the window's polling did, waited for and refused, for whoever looks after the schedule. The ledger
 * holds only changes. Several programs write it, which the JDK's FileHandler cannot do to one file.
 */
public record OperationLog(Path folder, UserAndClock host, boolean readOnly) {
    static final String NAME = "operations.log";
    static final int MOST_BYTES = 1_000_000;
    static final int OLD_FILES_KEPT = 5;

    private static final Logger LOG = Logger.getLogger(OperationLog.class.getName());

    /** Adds each line under the time, the user and the process. A log that cannot be written never fails the work. */
    public void write(String message) {
        if (readOnly) {
            return;
        }
        String prefix = host.clock().instant().truncatedTo(ChronoUnit.SECONDS) + " " + host.user() + " ["
                + ProcessHandle.current().pid() + "] ";
        String text = message.lines()
                .map(line -> prefix + line + System.lineSeparator())
                .collect(Collectors.joining());
        try {
            Path file = DiskFiles.createDirectories(folder).resolve(NAME);
            Files.write(
                    file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            FilePermissions.inherit(file);
            if (Files.size(file) > MOST_BYTES) {
                rotate(file);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The operational log could not be written", e);
        }
    }

    /** The full log is renamed first. That fails while a viewer holds it, and the older ones must then stay as they are. */
    private void rotate(Path file) throws IOException {
        Files.move(file, numbered(0), StandardCopyOption.ATOMIC_MOVE);
        for (int age = OLD_FILES_KEPT; age > 0; age--) {
            if (Files.exists(numbered(age - 1))) {
                Files.move(numbered(age - 1), numbered(age), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private Path numbered(int age) {
        return folder.resolve("operations." + age + ".log");
    }
}
