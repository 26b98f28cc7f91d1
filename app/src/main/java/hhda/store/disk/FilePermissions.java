package hhda.store.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.GroupPrincipal;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What this account may write, and letting other accounts write what it makes in a folder that they share. */
public final class FilePermissions {
    private static final Logger LOG = Logger.getLogger(FilePermissions.class.getName());
    private static final String MODE = "unix:mode";
    private static final int SET_GROUP_ID = 02000;
    private static final int STICKY = 01000;
    private static final int GROUP = 0070;
    private static final int OTHERS = 0007;
    private static final int GROUP_WRITE = 0020;
    private static final int OTHERS_WRITE = 0002;
    private static final int READ_AND_WRITE = 0666;

    private FilePermissions() {}

    /** Whether this account can change a file that exists, or make files in a folder that does. */
    public static boolean canWrite(Path path) {
        if (isUnix(path)) {
            // Opening a database to find out would release the locks that SQLite holds on it in this program.
            return Files.isWritable(path);
        }
        // Windows answers from the access list, which knows nothing of a share's own permissions. So we try.
        try {
            if (Files.isDirectory(path)) {
                Path probe = path.resolve("." + UUID.randomUUID());
                FileChannel.open(
                                probe,
                                StandardOpenOption.CREATE_NEW,
                                StandardOpenOption.WRITE,
                                StandardOpenOption.DELETE_ON_CLOSE)
                        .close();
            } else {
                FileChannel.open(path, StandardOpenOption.WRITE).close();
            }
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    /**
     * Opens a new file or folder to every account that can write in the folder that holds it. Windows does this itself.
     * Elsewhere the umask would shut those accounts out. A sticky folder, such as /tmp, is one where nothing is shared.
     */
    public static void inherit(Path made) {
        Path folder = made.toAbsolutePath().getParent();
        if (folder == null || !isUnix(made)) {
            return;
        }
        try {
            int folderMode = mode(folder);
            if ((folderMode & (GROUP_WRITE | OTHERS_WRITE)) == 0
                    || (folderMode & STICKY) != 0
                    || Files.isSymbolicLink(made)) {
                return;
            }
            int shared = GROUP | OTHERS;
            if ((folderMode & OTHERS_WRITE) == 0) {
                Files.setAttribute(made, "posix:group", (GroupPrincipal) Files.getAttribute(folder, "posix:group"));
                shared = GROUP;
            }
            int inherited = Files.isDirectory(made) ? shared | SET_GROUP_ID : shared & READ_AND_WRITE;
            Files.setAttribute(made, MODE, mode(made) | (folderMode & inherited));
        } catch (IOException e) {
            LOG.log(Level.FINE, "It is another account's, or its disk keeps no permissions", e);
        }
    }

    private static int mode(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, MODE);
    }

    private static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
