package hhda.store.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** File operations that survive a power cut and a virus scanner. */
public final class DiskFiles {
    private static final Logger LOG = Logger.getLogger(DiskFiles.class.getName());
    private static final int ATTEMPTS = 8;
    private static final Pattern FULL = Pattern.compile("No space left|not enough space|quota exceeded|File too large");

    private static final Pattern SYSTEM_FILES = Pattern.compile(
            "(?i)\\.DS_Store|\\._.*|\\.localized|Icon\r|\\.Spotlight-V100|\\.Trashes|\\.fseventsd|\\.TemporaryItems"
                    + "|(eh)?Thumbs\\.db|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information|\\.directory|lost\\+found");

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private DiskFiles() {}

    /** Writes a file and waits until the disk has it. */
    public static void write(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            FilePermissions.inherit(file);
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                // A wrapper that closes this stream must leave the channel open for the sync.
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** Makes a folder and any that are missing above it, each open to the accounts that share the one that holds it. */
    public static Path createDirectories(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = folder.toAbsolutePath().getParent();
            if (parent != null) {
                createDirectories(parent);
            }
            FilePermissions.inherit(Files.createDirectories(folder));
        }
        return folder;
    }

    /** Writes a file so that its name only ever holds the whole of it. */
    public static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            // One that a kill left may be another account's, which we can delete but not write.
            Files.deleteIfExists(draft);
            write(draft, content);
            move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Replaces a file that only saves work, so a failure is no error. The draft is this writer's own, because others may be writing too. */
    public static void replaceCache(Path file, Content content) {
        Path draft = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID());
        try {
            try {
                try (OutputStream out = Files.newOutputStream(draft)) {
                    FilePermissions.inherit(draft);
                    content.writeTo(out);
                }
                rename(draft, file, false);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "It was not kept, and will be worked out again", e);
        }
    }

    /** Renames, and waits until the disk has the new name. */
    public static void move(Path from, Path to) throws IOException {
        try {
            rename(from, to);
        } catch (NoSuchFileException | AtomicMoveNotSupportedException e) {
            throw e;
        } catch (FileSystemException e) {
            throw FileInUse.diagnose(to, e);
        }
        sync(Objects.requireNonNull(to.toAbsolutePath().getParent()));
    }

    /** Renames atomically, retrying because virus scanners hold new files open on Windows. */
    public static void rename(Path from, Path to) throws IOException {
        rename(from, to, true);
    }

    /** The same, with the choice of trying only once. */
    public static void rename(Path from, Path to, boolean retry) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                break;
            } catch (FileSystemException e) {
                if (!retry
                        || attempt == ATTEMPTS
                        || e instanceof NoSuchFileException
                        || e instanceof AtomicMoveNotSupportedException) {
                    throw e;
                }
                pause(Duration.ofMillis(10L << attempt));
            }
        }
    }

    public static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Windows cannot sync a folder, and journals the rename itself", e);
        }
    }

    public static void deleteTree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** What a folder holds, in name order. */
    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        }
    }

    /** Whether Finder, Explorer or the system leaves such a file in folders unasked, where people do not see it. */
    public static boolean isSystemFile(Path file) {
        return SYSTEM_FILES.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Whether a folder looks empty to its user. */
    public static boolean isEmpty(Path folder) throws IOException {
        return list(folder).stream().allMatch(DiskFiles::isSystemFile);
    }

    /** The same, taking a missing folder as empty. */
    public static List<Path> listIfPresent(Path folder) throws IOException {
        return Files.isDirectory(folder) ? list(folder) : List.of();
    }

    public static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** An I/O failure as a sentence. Java's own messages are often just a path. */
    public static String describe(IOException e) {
        if (e instanceof NoSuchFileException missing) {
            return Objects.requireNonNullElse(missing.getReason(), e.getMessage() + " does not exist.");
        }
        if (e instanceof FileInUse inUse) {
            return Objects.requireNonNull(inUse.getReason());
        }
        if (e instanceof AccessDeniedException) {
            return "Permission to use " + e.getMessage() + " was denied.";
        }
        if (e instanceof FileAlreadyExistsException) {
            return e.getMessage() + " is in the way.";
        }
        if (FULL.matcher(String.valueOf(e.getMessage())).find()) {
            return "The disk is full. Free some space and try again; nothing was lost.";
        }
        return "A file could not be read or written: " + e.getMessage() + ".";
    }

    public static String sha256(Path file) throws IOException {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    /** Deletes a database with the files that SQLite keeps beside it. */
    public static void deleteDatabase(Path file) throws IOException {
        for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
            Files.deleteIfExists(Path.of(file + suffix));
        }
    }
}
