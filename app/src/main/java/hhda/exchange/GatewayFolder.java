package hhda.exchange;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where the inbox or the outbox is.
 *
 * @param location its full path as text, since a restored workspace may name a folder on another kind of computer
 * @param mountPoint whether a share was mounted on it when it was confirmed
 */
public record GatewayFolder(String location, Kind kind, boolean mountPoint) {
    public enum Kind {
        /** The workspace's own folder, which we make again if it has gone. */
        OWN,
        /** A folder that a setting names, usually on a share. */
        CONFIRMED,
        /** The same, in a workspace that has been restored, copied or moved. It must not be touched. */
        UNCONFIRMED
    }

    public GatewayFolder(String location, Kind kind) {
        this(location, kind, false);
    }

    public static GatewayFolder own(Path folder) {
        return new GatewayFolder(folder.toString(), Kind.OWN);
    }

    /** Empty if this computer can have no such path. */
    public Optional<Path> path() {
        try {
            return Optional.of(Path.of(location)).filter(Path::isAbsolute).map(Path::normalize);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** The folder, if it is there and we may look in it. A share that is not mounted leaves an empty folder in its place. */
    public Optional<Path> reachable() {
        return kind == Kind.UNCONFIRMED
                ? Optional.empty()
                : path().filter(Files::isDirectory).filter(folder -> !mountPoint || isMountedNow());
    }

    /** Whether it is on another device than the folder above it. Windows has no such folders for shares. */
    public boolean isMountedNow() {
        try {
            Path real = Path.of(location).toRealPath();
            Path above = real.getParent();
            return above != null
                    && real.getFileSystem().supportedFileAttributeViews().contains("unix")
                    && !Files.getAttribute(real, "unix:dev").equals(Files.getAttribute(above, "unix:dev"));
        } catch (IOException unreachable) {
            return false;
        }
    }

    /** The folder, ready for use. A gateway's is never made, because a missing one means that its share is down. */
    public Path open() throws IOException {
        return switch (kind) {
            case OWN -> DiskFiles.createDirectories(Path.of(location));
            case CONFIRMED ->
                reachable()
                        .orElseThrow(() -> new NoSuchFileException(location, null, location + " cannot be reached."));
            case UNCONFIRMED ->
                throw new NoSuchFileException(
                        location, null, location + " has not been confirmed for this copy of the workspace.");
        };
    }

    public boolean contains(Path file) {
        return path().filter(file::startsWith).isPresent();
    }

    /** A file's full path, for a message. */
    public String show(String name) {
        return path().map(folder -> folder.resolve(name).toString()).orElse(name);
    }
}
