package hhda.workspace;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.Disk;
import hhda.store.Unavailable;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** One zip that holds a whole workspace: its database, stored files, layouts, and whatever is in its inbox and outbox. */
public final class Backups {
    private static final String MANIFEST = "hhda-backup.sha256";

    private Backups() {}

    /** The file takes its name only after it has been read back and found whole. */
    static void write(Office office, Path target, Progress progress) throws IOException {
        Folder folder = office.folder;
        Path file = target.toAbsolutePath().normalize();
        if (file.startsWith(folder.root())) {
            throw new Refusal("A backup inside the workspace would be lost with it. Choose another folder.");
        }
        if (file.getParent() == null || !Files.isDirectory(file.getParent())) {
            throw new Refusal("The folder " + file.getParent() + " does not exist.");
        }
        if (Files.exists(file) && !isBackup(file)) {
            throw new Refusal(file + " is not a backup, so it was not overwritten.");
        }
        Path snapshot = folder.work().resolve("snapshot.db");
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try {
            Files.deleteIfExists(snapshot);
            office.database.snapshot(snapshot);
            Map<String, Path> contents =
                    new LinkedHashMap<>(Map.of(folder.database().getFileName().toString(), snapshot));
            for (Path part : Stream.of(folder.files(), folder.flows(), folder.inbox(), folder.outbox())
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(part)) {
                    files.filter(Files::isRegularFile)
                            .forEach(each -> contents.put(
                                    folder.root().relativize(each).toString().replace(File.separatorChar, '/'), each));
                }
            }
            Disk.write(draft, out -> zip(contents, out, progress));
            read(draft, (name, in) -> in.transferTo(OutputStream.nullOutputStream()));
            Disk.move(draft, file);
        } finally {
            Files.deleteIfExists(snapshot);
            Files.deleteIfExists(draft);
        }
    }

    private static void zip(Map<String, Path> contents, OutputStream out, Progress progress) throws IOException {
        Properties manifest = new Properties();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Path> each : contents.entrySet()) {
                progress.at("Backing up", manifest.size() / (double) contents.size());
                try (DigestInputStream in =
                        new DigestInputStream(Files.newInputStream(each.getValue()), Disk.sha256())) {
                    zip.putNextEntry(new ZipEntry(each.getKey()));
                    in.transferTo(zip);
                    manifest.setProperty(
                            each.getKey(),
                            HexFormat.of().formatHex(in.getMessageDigest().digest()));
                } catch (NoSuchFileException gone) {
                    // A gateway may collect from the outbox at any moment; nothing else may vanish.
                    if (!each.getKey().matches("(in|out)box/.*")) {
                        throw gone;
                    }
                }
            }
            zip.putNextEntry(new ZipEntry(MANIFEST));
            manifest.store(zip, "HHDA Workbench backup, format 1");
        }
    }

    private static boolean isBackup(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(MANIFEST) != null;
        } catch (IOException notZip) {
            return false;
        }
    }

    private interface Taker {
        void take(String name, InputStream in) throws IOException;
    }

    /** Hands over each file in a backup, and refuses it if any differs from its manifest. */
    private static void read(Path file, Taker taker) throws IOException {
        if (!isBackup(file)) {
            throw new Refusal(file
                    + (Files.exists(file)
                            ? " is not a backup made by HHDA Workbench, or has been cut short."
                            : " does not exist."));
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Properties manifest = new Properties();
            manifest.load(zip.getInputStream(zip.getEntry(MANIFEST)));
            for (String name : manifest.stringPropertyNames()) {
                if (zip.getEntry(name) == null) {
                    throw new ZipException(name + " is missing");
                }
                try (DigestInputStream in =
                        new DigestInputStream(zip.getInputStream(zip.getEntry(name)), Disk.sha256())) {
                    taker.take(name, in);
                    if (!HexFormat.of()
                            .formatHex(in.getMessageDigest().digest())
                            .equals(manifest.getProperty(name))) {
                        throw new ZipException(name + " has changed");
                    }
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new Refusal("The backup " + file + " is damaged: " + e.getMessage() + ".", e);
        }
    }

    /** Makes a workspace from a backup, in a new or empty folder. The database is put in place last, so a part is never opened. */
    public static void restore(Path file, Path root, Progress progress) {
        Folder folder = new Folder(root.toAbsolutePath().normalize());
        try {
            if (Files.exists(folder.root()) && !Disk.list(folder.root()).isEmpty()) {
                throw new Refusal(
                        folder.root() + " is not empty. A backup is restored only into a new or empty folder.");
            }
            read(file, (name, in) -> {
                progress.at("Checking the backup", Progress.UNKNOWN);
                if (!folder.root().resolve(name).normalize().startsWith(folder.root())) {
                    throw new ZipException(name + " lies outside the workspace");
                }
                in.transferTo(OutputStream.nullOutputStream());
            });
            Path draft = folder.root().resolve("restoring.db");
            read(file, (name, in) -> {
                Path target = folder.root().resolve(name).normalize();
                Files.createDirectories(target.getParent());
                Disk.write(target.equals(folder.database()) ? draft : target, in::transferTo);
            });
            folder.create();
            Disk.move(draft, folder.database());
        } catch (IOException e) {
            throw new Unavailable("The backup was not restored. " + Disk.describe(e), e);
        }
    }
}
