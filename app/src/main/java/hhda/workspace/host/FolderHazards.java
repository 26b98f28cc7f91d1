package hhda.workspace.host;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a folder is on a network share or is kept in sync with a server. Either can corrupt a database. */
final class FolderHazards {
    private static final Pattern NETWORK_TYPES =
            Pattern.compile("(?i)nfs.*|cifs|smb.*|afpfs|webdav|davfs|fuse\\.(sshfs|rclone|gvfsd-fuse)");

    /** The names that sync programs give their folders and drives. A SharePoint library is "Site - Documents". */
    private static final Pattern SYNCED_NAMES = Pattern.compile(
            "(?i)(OneDrive|Dropbox|iCloud ?Drive|Mobile Documents|CloudStorage|Google ?Drive|Nextcloud|ownCloud).*"
                    + "|My Drive( \\(.*\\))?|Shared drives|Box (Sync|Drive)|.+ - (Shared )?Documents|.*Google Drive");

    /** What they keep at the top of a folder, whatever it is named: OneDrive, Nextcloud, Dropbox, Google and Syncthing. */
    private static final Pattern SYNC_MARKERS = Pattern.compile(
            "\\.849C9593-D756-4E56-8D6E-42412F2A707B"
                    + "|\\._?sync_[0-9a-f]+\\.db|\\.dropbox\\.cache|\\.tmp\\.drive(up|down)load|\\.shortcut-targets-by-id|\\.stfolder");

    private FolderHazards() {}

    /** A warning, if one is due. It looks both at the path as given and at where its links lead. */
    static Optional<String> find(Path folder) {
        Path real = realPath(folder);
        Optional<String> synced =
                syncedFolderAbove(folder).or(() -> syncedFolderAbove(real)).or(() -> syncedDrive(real));
        if (synced.isPresent()) {
            return Optional.of("This workspace is inside " + synced.get()
                    + ". Folders that sync can corrupt its database: move it to a plain local folder.");
        }
        return isOnNetwork(real)
                ? Optional.of(
                        "This workspace is on a network share, which can corrupt its database: move it to a local disk.")
                : Optional.empty();
    }

    private static Path realPath(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException cannotTell) {
            return folder;
        }
    }

    private static Optional<String> syncedFolderAbove(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(each -> SYNCED_NAMES.matcher(nameOf(each)).matches()
                        || isBox(each)
                        || isSharePoint(each)
                        || hasMarker(each))
                .findFirst()
                .map(FolderHazards::nameOf);
    }

    private static String nameOf(Path folder) {
        return Objects.requireNonNullElse(folder.getFileName(), folder).toString();
    }

    /** "Box" is too common a word to count anywhere but in a home folder. */
    private static boolean isBox(Path folder) {
        return folder.equals(Path.of(System.getProperty("user.home"), "Box"));
    }

    /** OneDrive syncs an organisation's SharePoint libraries into "Contoso", beside "OneDrive - Contoso". */
    private static boolean isSharePoint(Path folder) {
        return folder.getParent() != null && Files.isDirectory(folder.resolveSibling("OneDrive - " + nameOf(folder)));
    }

    private static boolean hasMarker(Path folder) {
        try (DirectoryStream<Path> markers = Files.newDirectoryStream(
                folder, each -> SYNC_MARKERS.matcher(nameOf(each)).matches())) {
            return markers.iterator().hasNext();
        } catch (IOException | DirectoryIteratorException cannotTell) {
            return false;
        }
    }

    /** Google Drive has a drive letter of its own on Windows, and names the volume. */
    private static Optional<String> syncedDrive(Path folder) {
        try {
            return Optional.of(Files.getFileStore(folder).name()).filter(SYNCED_NAMES.asMatchPredicate());
        } catch (IOException cannotTell) {
            return Optional.empty();
        }
    }

    private static boolean isOnNetwork(Path folder) {
        String root = String.valueOf(folder.getRoot());
        if (root.startsWith("\\\\") || MappedDrives.SYSTEM.isMapped(root)) {
            return true;
        }
        try {
            return NETWORK_TYPES.matcher(Files.getFileStore(folder).type()).matches();
        } catch (IOException cannotTell) {
            return false;
        }
    }
}
