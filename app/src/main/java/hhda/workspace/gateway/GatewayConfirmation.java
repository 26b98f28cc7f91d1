package hhda.workspace.gateway;

import hhda.market.Words;
import hhda.standing.Setting;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;

/**
 * Which of the gateway's folders this very copy of the workspace may use. It is kept outside the database and outside
 * backups, and names the place where it was given, so that it does not hold in a copy, a restore or after a move.
 */
final class GatewayConfirmation {
    private static final String PLACE = "place";

    private final Path recordFile;

    /** An empty file that is never written again. The system tells it from any copy of it, even one with the same path. */
    private final Path marker;

    GatewayConfirmation(Path work) {
        this.recordFile = work.resolve("gateway-confirmed");
        this.marker = work.resolve("gateway-marker");
    }

    boolean covers(Setting setting, String location) {
        return location.equals(read().getProperty(Words.key(setting)));
    }

    void confirm(Setting setting, String location) throws IOException {
        Properties confirmed = read();
        if (confirmed.isEmpty()) {
            Files.deleteIfExists(marker);
            DiskFiles.write(marker, out -> {});
            confirmed.setProperty(PLACE, place());
        }
        confirmed.setProperty(Words.key(setting), location);
        DiskFiles.replace(recordFile, out -> confirmed.store(out, null));
    }

    /** Empty unless it was written here. */
    private Properties read() {
        try (InputStream in = Files.newInputStream(recordFile)) {
            Properties confirmed = new Properties();
            confirmed.load(in);
            return place().equals(confirmed.getProperty(PLACE)) ? confirmed : new Properties();
        } catch (IOException | IllegalArgumentException neverConfirmed) {
            return new Properties();
        }
    }

    /** Some Windows tools keep a file's creation time in its copy, so there the computer's name counts too. */
    private String place() throws IOException {
        boolean hasInodes = marker.getFileSystem().supportedFileAttributeViews().contains("unix");
        Object identity = Files.getAttribute(marker, hasInodes ? "unix:ino" : "creationTime");
        return marker.toRealPath() + " " + identity + " " + Objects.toString(System.getenv("COMPUTERNAME"), "");
    }
}
