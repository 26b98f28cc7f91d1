package hhda.workspace.gateway;

import hhda.exchange.GatewayFolder;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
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
    private static final String MOUNTED = ".mounted";

    private final Path recordFile;

    /** An empty file that is never written again. The system tells it from any copy of it, even one with the same path. */
    private final Path marker;

    /** On Windows, a second name for the marker. A copy makes two files of them, even if it keeps their times. */
    private final Path markerLink;

    GatewayConfirmation(Path work) {
        this.recordFile = work.resolve("gateway-confirmed");
        this.marker = work.resolve("gateway-marker");
        this.markerLink = work.resolve("gateway-marker-link");
    }

    GatewayFolder folderAt(Setting setting, String location) {
        Properties confirmed = read();
        if (!location.equals(confirmed.getProperty(Words.key(setting)))) {
            return new GatewayFolder(location, GatewayFolder.Kind.UNCONFIRMED);
        }
        return new GatewayFolder(
                location,
                GatewayFolder.Kind.CONFIRMED,
                Boolean.parseBoolean(confirmed.getProperty(Words.key(setting) + MOUNTED)));
    }

    void confirm(Setting setting, String location) throws IOException {
        Properties confirmed = read();
        if (confirmed.isEmpty()) {
            Files.deleteIfExists(marker);
            DiskFiles.write(marker, out -> {});
            if (!hasInodes()) {
                linkMarker();
            }
            confirmed.setProperty(PLACE, place());
        }
        confirmed.setProperty(Words.key(setting), location);
        confirmed.setProperty(
                Words.key(setting) + MOUNTED,
                Boolean.toString(new GatewayFolder(location, GatewayFolder.Kind.CONFIRMED).isMountedNow()));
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

    private void linkMarker() throws IOException {
        Files.deleteIfExists(markerLink);
        try {
            Files.createLink(markerLink, marker);
        } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
            // On such a volume the creation time and the computer's name must do.
        }
    }

    /** Some Windows tools keep a file's creation time in its copy, so there the link and the computer's name count too. */
    private String place() throws IOException {
        Object identity = Files.getAttribute(marker, hasInodes() ? "unix:ino" : "creationTime");
        boolean linked = Files.exists(markerLink) && Files.isSameFile(marker, markerLink);
        return marker.toRealPath() + " " + identity + " " + Objects.toString(System.getenv("COMPUTERNAME"), "")
                + (linked ? " linked" : "");
    }

    private boolean hasInodes() {
        return marker.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
