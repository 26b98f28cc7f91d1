package hhda.workspace.host;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A folder of this account's own in the system's temporary folder. It is deleted on closing, or else when the program
 * ends. One that a killed program left is deleted when the next is made.
 */
public final class TemporaryFolder implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(TemporaryFolder.class.getName());
    private static final Pattern NAME = Pattern.compile("hhda-[a-z-]+-process([0-9]{1,18})-[0-9]+");
    private static final Set<TemporaryFolder> UNDELETED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNDELETED.forEach(TemporaryFolder::close)));
    }

    private final Path path;

    private TemporaryFolder(Path path) {
        this.path = path;
    }

    /** The purpose, in lower case, goes in the folder's name. */
    public static TemporaryFolder create(String purpose) throws IOException {
        TemporaryFolder folder = new TemporaryFolder(Files.createTempDirectory(
                "hhda-" + purpose + "-process" + ProcessHandle.current().pid() + "-"));
        UNDELETED.add(folder);
        folder.deleteAbandonedSiblings();
        return folder;
    }

    public Path path() {
        return path;
    }

    private void deleteAbandonedSiblings() {
        try (DirectoryStream<Path> siblings = Files.newDirectoryStream(path.getParent(), "hhda-*")) {
            for (Path sibling : siblings) {
                Matcher name = NAME.matcher(sibling.getFileName().toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && Files.getOwner(sibling, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(path))) {
                    delete(sibling);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            LOG.log(Level.FINE, "Abandoned temporary folders were not looked for", e);
        }
    }

    @Override
    public void close() {
        if (delete(path)) {
            UNDELETED.remove(this);
        }
    }

    private static boolean delete(Path folder) {
        try {
            DiskFiles.deleteTree(folder);
            return true;
        } catch (IOException | UncheckedIOException e) {
            LOG.log(Level.FINE, "A temporary folder is in use, and was left for later", e);
            return Files.notExists(folder);
        }
    }
}
