package hhda.exchange;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.store.Disk;
import hhda.store.StoredFiles;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the files in a stored file: itself, or the entries of a zip. An entry's name is never used as a path. */
final class Unpacker {
    static final long MAX_FILE_BYTES = 2_000_000_000L;
    static final long MAX_UNZIPPED_BYTES = 4_000_000_000L;
    static final int MAX_ENTRIES = 10_000;
    static final int MAX_NESTING = 3;

    private final StoredFiles storage;
    private final Progress progress;
    private final List<Content> found = new ArrayList<>();
    private long unzipped;
    private int entries;

    record Content(String name, String stored, @Nullable String member, String sha256, long size) {
        static Content whole(String name, StoredFiles.Stored stored) {
            return new Content(name, stored.name(), null, stored.sha256(), stored.size());
        }
    }

    private Unpacker(StoredFiles storage, Progress progress) {
        this.storage = storage;
        this.progress = progress;
    }

    /** Throws {@link ZipException}, with a cause that the user can read, for a zip that is damaged or past a limit. */
    static List<Content> unpack(StoredFiles storage, String name, StoredFiles.Stored stored, Progress progress)
            throws IOException {
        if (!stored.isZip()) {
            return List.of(Content.whole(name, stored));
        }
        Unpacker unpacker = new Unpacker(storage, progress);
        try {
            unpacker.open(stored, 1);
        } catch (EOFException | IllegalArgumentException e) {
            throw new ZipException("it is damaged (" + e.getMessage() + ")");
        }
        if (unpacker.found.isEmpty()) {
            throw new ZipException("it holds no files");
        }
        return unpacker.found;
    }

    /** What operating systems leave in folders and zips. */
    static boolean isLitter(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.equals("thumbs.db")
                || lower.equals("desktop.ini")
                || lower.equals(".ds_store")
                || lower.startsWith("._")
                || lower.startsWith("~$");
    }

    private void open(StoredFiles.Stored stored, int depth) throws IOException {
        if (depth > MAX_NESTING) {
            throw new ZipException("zips are nested more than " + MAX_NESTING + " deep");
        }
        try (ZipFile zip = storage.openZip(stored.name())) {
            for (ZipEntry entry : admit(zip)) {
                String name = entry.getName().replaceFirst("(?s).*[/\\\\]", "");
                if (!name.isEmpty() && !isLitter(name)) {
                    read(zip, entry, name, stored, depth);
                }
            }
        }
    }

    /** Checks the limits from the zip's directory, before anything is inflated. */
    private List<? extends ZipEntry> admit(ZipFile zip) throws ZipException {
        entries += zip.size();
        if (entries > MAX_ENTRIES) {
            throw new ZipException("it has more than " + Words.number(MAX_ENTRIES) + " entries");
        }
        if (zip.getEntry("[Content_Types].xml") != null) {
            throw new ZipException("it is an Office document; save the table as CSV");
        }
        List<? extends ZipEntry> all =
                zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList();
        if (all.stream().map(ZipEntry::getName).distinct().count() < all.size()) {
            throw new ZipException("two of its entries have the same name");
        }
        for (ZipEntry entry : all) {
            unzipped += entry.getSize();
            if (entry.getSize() > MAX_FILE_BYTES || unzipped > MAX_UNZIPPED_BYTES) {
                throw new ZipException("it unzips to more than 2 GB in one file or 4 GB in all");
            }
        }
        return all;
    }

    private void read(ZipFile zip, ZipEntry entry, String name, StoredFiles.Stored stored, int depth)
            throws IOException {
        MessageDigest digest = Disk.sha256();
        CRC32 crc = new CRC32();
        LongConsumer meter = count -> {
            if (count > entry.getSize()) {
                throw new UncheckedIOException(new ZipException(name + " in it is larger than it claims"));
            }
            progress.at("Unzipping " + name, count / (entry.getSize() + 1.0));
        };
        try (BufferedInputStream in = new BufferedInputStream(
                new CheckedInputStream(new Metered(zip.getInputStream(entry), meter), crc), 1 << 16)) {
            if (StoredFiles.startsLikeZip(in)) {
                open(storage.put(in), depth + 1);
            } else {
                long size = in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                found.add(new Content(
                        name, stored.name(), entry.getName(), HexFormat.of().formatHex(digest.digest()), size));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (crc.getValue() != entry.getCrc()) {
            throw new ZipException(name + " in it is damaged");
        }
    }
}
