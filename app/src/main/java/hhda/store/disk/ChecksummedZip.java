package hhda.store.disk;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A kind of zip that lists the SHA-256 of each file in it, so that it can be checked on its own. */
public enum ChecksummedZip {
    BACKUP("a backup"),
    ARCHIVE("an archive");

    private static final int BUFFER = 1 << 16;

    private final String noun;

    @FunctionalInterface
    public interface Taker {
        void take(String name, InputStream in) throws IOException;
    }

    /** Hears of a file that cannot be read. If it returns, the zip goes on without that file. */
    @FunctionalInterface
    public interface UnreadableFileHandler {
        UnreadableFileHandler FAIL = (name, cause) -> {
            throw cause;
        };

        void handle(String name, IOException cause) throws IOException;
    }

    ChecksummedZip(String noun) {
        this.noun = noun;
    }

    private String manifest() {
        return "hhda-" + Words.key(this) + ".sha256";
    }

    public boolean isOne(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(manifest()) != null;
        } catch (IOException notZip) {
            return false;
        }
    }

    /** The file takes its name only after it has been read back and found whole. */
    public void write(Path file, Map<String, Path> contents, UnreadableFileHandler unreadable, Progress progress)
            throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try {
            DiskFiles.write(draft, out -> zip(contents, unreadable, out, progress));
            check(draft, progress);
            DiskFiles.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void zip(Map<String, Path> contents, UnreadableFileHandler unreadable, OutputStream out, Progress progress)
            throws IOException {
        Properties manifest = new Properties();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, Path> each : contents.entrySet()) {
                progress.at("Writing the " + Words.key(this), manifest.size() / (double) contents.size());
                zip.setLevel(each.getKey().matches(".*\\.(gz|zip)") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                try {
                    manifest.setProperty(each.getKey(), add(zip, each.getKey(), each.getValue()));
                } catch (UncheckedIOException e) {
                    unreadable.handle(each.getKey(), Objects.requireNonNull(e.getCause()));
                }
            }
            zip.putNextEntry(new ZipEntry(manifest()));
            manifest.store(zip, "HHDA Workbench " + Words.key(this) + ", format 1");
        }
    }

    /** Gives the file's hash. A failure to read it is thrown unchecked, which tells it from a failure to write the zip. */
    private static String add(ZipOutputStream zip, String name, Path file) throws IOException {
        MessageDigest digest = DiskFiles.sha256();
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = open(file)) {
            // Windows lets a locked file be opened, so the entry is begun only after the first read.
            int length = fill(buffer, in);
            zip.putNextEntry(new ZipEntry(name));
            for (; length > 0; length = fill(buffer, in)) {
                digest.update(buffer, 0, length);
                zip.write(buffer, 0, length);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int fill(byte[] buffer, InputStream in) {
        try {
            return in.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void check(Path file, Progress progress) throws IOException {
        read(file, (name, in) -> progress.at("Checking the " + Words.key(this), Progress.UNKNOWN));
    }

    /** Hands over each file, and refuses the whole if any differs from the list or has a name that leads elsewhere. */
    public void read(Path file, Taker taker) throws IOException {
        if (!isOne(file)) {
            throw new Refusal(file
                    + (Files.exists(file)
                            ? " is not " + noun + " made by HHDA Workbench, or has been cut short."
                            : " does not exist."));
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Properties manifest = new Properties();
            manifest.load(zip.getInputStream(zip.getEntry(manifest())));
            for (String name : new TreeSet<>(manifest.stringPropertyNames())) {
                if (zip.getEntry(name) == null) {
                    throw new ZipException(name + " is missing");
                }
                Path path = Path.of(name);
                if (path.getRoot() != null || path.normalize().startsWith("..")) {
                    throw new ZipException(name + " lies outside the workspace");
                }
                try (DigestInputStream in =
                        new DigestInputStream(zip.getInputStream(zip.getEntry(name)), DiskFiles.sha256())) {
                    taker.take(name, in);
                    in.transferTo(OutputStream.nullOutputStream());
                    if (!HexFormat.of()
                            .formatHex(in.getMessageDigest().digest())
                            .equals(manifest.getProperty(name))) {
                        throw new ZipException(name + " has changed");
                    }
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new Refusal("The " + Words.key(this) + " " + file + " is damaged: " + e.getMessage() + ".", e);
        }
    }
}
