package hhda.store;

import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.SENT_FILE;

import hhda.store.disk.DiskFiles;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Every received and sent file, byte for byte, named by its SHA-256. A zip is kept as it is, and the rest gzipped. */
public final class StoredFiles {
    private static final int BUFFER = 1 << 16;
    /** For names that a zip does not mark as UTF-8. It is the code page that {@code ZipNames} expects. */
    private static final Charset ZIP_NAMES = Charset.forName("IBM850");

    private final Path folder;
    private final Path scratch;

    /** A stored file's name, with the size of what it holds. */
    public record Stored(String name, long size) {
        public String sha256() {
            return name.substring(0, name.indexOf('.'));
        }

        public boolean isZip() {
            return name.endsWith(".zip");
        }
    }

    public StoredFiles(Path folder, Path scratch) {
        this.folder = folder;
        this.scratch = scratch;
    }

    public Stored put(InputStream source) throws IOException {
        return put(source, DiskFiles.createDirectories(scratch).resolve("storing"));
    }

    /** The same by way of a draft of the caller's choosing, so that several can be stored at once. */
    public Stored put(InputStream source, Path draft) throws IOException {
        BufferedInputStream in = new BufferedInputStream(source, BUFFER);
        boolean zip = startsLikeZip(in);
        MessageDigest digest = DiskFiles.sha256();
        long[] size = new long[1];

        try {
            DiskFiles.write(draft, file -> {
                try (OutputStream out = new DigestOutputStream(zip ? file : new FastGzip(file), digest)) {
                    size[0] = in.transferTo(out);
                }
            });
            Stored stored = new Stored(HexFormat.of().formatHex(digest.digest()) + (zip ? ".zip" : ".gz"), size[0]);
            Path path = path(stored.name());
            if (!Files.exists(path)) {
                DiskFiles.createDirectories(Objects.requireNonNull(path.getParent()));
                DiskFiles.move(draft, path);
            }
            return stored;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static boolean startsLikeZip(BufferedInputStream in) throws IOException {
        in.mark(4);
        String magic = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        return magic.equals("504b0304") || magic.equals("504b0506");
    }

    /** The bytes of a stored file, or of one entry in a stored zip. */
    public InputStream open(String name, @Nullable String member) throws IOException {
        if (member == null) {
            InputStream in = Files.newInputStream(present(name));
            try {
                return name.endsWith(".zip") ? in : new GZIPInputStream(in, BUFFER);
            } catch (IOException damaged) {
                // Windows would not let the file be restored while we held it open.
                in.close();
                throw damaged;
            }
        }
        ZipFile zip = openZip(name);
        ZipEntry entry = zip.getEntry(member);
        if (entry == null) {
            // The first release recorded such a name as Latin-1.
            entry = zip.getEntry(new String(member.getBytes(StandardCharsets.ISO_8859_1), ZIP_NAMES));
        }
        return new FilterInputStream(zip.getInputStream(entry)) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    /** Each stored file that the database refers to, with the name of a file that it holds. */
    public static SortedMap<String, String> inUse(SqlSession sql) {
        SortedMap<String, String> names = new TreeMap<>();
        sql.dsl()
                .select(RECEIVED_FILE.STORED, RECEIVED_FILE.NAME)
                .from(RECEIVED_FILE)
                .unionAll(DSL.select(SENT_FILE.STORED, SENT_FILE.NAME).from(SENT_FILE))
                .forEach(row -> names.putIfAbsent(row.value1(), row.value2()));
        return names;
    }

    /** What is wrong with a stored file, if it no longer has the hash that names it. */
    public Optional<String> fault(String name) {
        try (DigestInputStream in = new DigestInputStream(open(name, null), DiskFiles.sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            String sha256 = HexFormat.of().formatHex(in.getMessageDigest().digest());
            return name.startsWith(sha256) ? Optional.empty() : Optional.of("has been changed");
        } catch (IOException e) {
            return Optional.of(e instanceof NoSuchFileException ? "is missing" : "is damaged");
        }
    }

    public ZipFile openZip(String name) throws IOException {
        return new ZipFile(present(name).toFile(), ZIP_NAMES);
    }

    private Path present(String name) throws NoSuchFileException {
        if (Files.notExists(path(name))) {
            throw new NoSuchFileException(
                    path(name).toString(),
                    null,
                    "The file's stored copy is not in the workspace. If its days were archived, bring them back.");
        }
        return path(name);
    }

    public Path path(String name) {
        return folder.resolve(name.substring(0, 2)).resolve(name);
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
