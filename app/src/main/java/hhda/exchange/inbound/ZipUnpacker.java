package hhda.exchange.inbound;

import hhda.flow.FlowSource;
import hhda.flow.SizeLimits;
import hhda.flow.ZipNames;
import hhda.market.Progress;
import hhda.store.StoredFiles;
import hhda.store.disk.DiskFiles;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the files in a stored file: itself, or the entries of a zip. An entry's name is never used as a path. */
public final class ZipUnpacker {
    static final long MAX_FILE_BYTES = SizeLimits.MAX_FILE_BYTES;
    private static final int MAX_NESTING = 3;

    private final StoredFiles storage;
    private final Progress progress;
    private final List<Content> found = new ArrayList<>();
    private final SizeLimits limits = new SizeLimits();

    /** @param containers the names of the folders and zips that it is in, outermost first */
    record Content(
            String name,
            List<String> containers,
            String stored,
            @Nullable String member,
            String sha256,
            long size) {
        static Content whole(List<String> path, StoredFiles.Stored stored) {
            int last = path.size() - 1;
            return new Content(
                    path.get(last), path.subList(0, last), stored.name(), null, stored.sha256(), stored.size());
        }
    }

    private ZipUnpacker(StoredFiles storage, Progress progress) {
        this.storage = storage;
        this.progress = progress;
    }

    /** Throws {@link ZipException}, with a cause that the user can read, for a zip that is damaged or past a limit. */
    static List<Content> unpack(StoredFiles storage, List<String> path, StoredFiles.Stored stored, Progress progress)
            throws IOException {
        if (!stored.isZip()) {
            return List.of(Content.whole(path, stored));
        }
        ZipUnpacker unpacker = new ZipUnpacker(storage, progress);
        try {
            unpacker.open(stored, path, 1);
        } catch (EOFException | IllegalArgumentException e) {
            throw new ZipException("it is damaged (" + e.getMessage() + ")");
        }
        if (unpacker.found.isEmpty()) {
            throw new ZipException("it holds no files");
        }
        return unpacker.found;
    }

    /** What operating systems leave in folders and zips. */
    public static boolean isLitter(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.equals("thumbs.db")
                || lower.equals("desktop.ini")
                || lower.equals(".ds_store")
                || lower.startsWith("._")
                || lower.startsWith("~$");
    }

    private void open(StoredFiles.Stored stored, List<String> zipPath, int depth) throws IOException {
        if (depth > MAX_NESTING) {
            throw new ZipException("zips are nested more than " + MAX_NESTING + " deep");
        }
        SizeLimits.checkDirectory(
                new FlowSource(stored.name(), stored.size(), () -> storage.open(stored.name(), null)));
        try (ZipFile zip = storage.openZip(stored.name())) {
            if (zip.getEntry("xl/workbook.xml") != null) {
                // A workbook is one file, which may hold a table.
                found.add(Content.whole(zipPath, stored));
                return;
            }
            for (ZipEntry entry : limits.admit(zip)) {
                List<String> path = new ArrayList<>(zipPath);
                path.addAll(List.of(ZipNames.readable(entry).split("[/\\\\]", -1)));
                String name = path.get(path.size() - 1);
                if (!name.isEmpty() && !isLitter(name)) {
                    read(zip, entry, path, stored, depth);
                }
            }
        }
    }

    private void read(ZipFile zip, ZipEntry entry, List<String> path, StoredFiles.Stored stored, int depth)
            throws IOException {
        String name = path.get(path.size() - 1);
        MessageDigest digest = DiskFiles.sha256();
        LongConsumer meter = count -> progress.at("Unzipping " + name, count / (entry.getSize() + 1.0));
        try (BufferedInputStream in =
                new BufferedInputStream(new CountingInputStream(SizeLimits.open(zip, entry), meter), 1 << 16)) {
            if (StoredFiles.startsLikeZip(in)) {
                open(storage.put(in), path, depth + 1);
            } else {
                long size = in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                found.add(new Content(
                        name,
                        path.subList(0, path.size() - 1),
                        stored.name(),
                        entry.getName(),
                        HexFormat.of().formatHex(digest.digest()),
                        size));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
