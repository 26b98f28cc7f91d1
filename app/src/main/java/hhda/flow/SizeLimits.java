package hhda.flow;

import hhda.market.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The limits on files and zips, which loading and the inspector share. Each is checked before anything is inflated. */
public final class SizeLimits {
    public static final long MAX_FILE_BYTES = 2_000_000_000L;
    private static final long MAX_UNZIPPED_BYTES = 4_000_000_000L;
    private static final int MAX_ENTRIES = 10_000;
    private static final int MAX_DIRECTORY_BYTES = 10_000_000;

    private static final int END = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int LOCATOR = 0x07064b50;
    private static final int LOCATOR_LENGTH = 20;
    private static final int END_64_LENGTH = 56;
    private static final int MAX_COMMENT = 0xffff;

    private long entries;
    private long unzipped;

    /** A zip that may be sound, but that we do not open. */
    static final class PastLimit extends ZipException {
        private static final long serialVersionUID = 1L;

        PastLimit(String cause) {
            super(cause);
        }
    }

    /** Reads the zip's closing record, because {@link ZipFile} holds whatever directory that describes in memory. */
    public static void checkDirectory(FlowSource zip) throws IOException {
        int length = (int) Math.min(zip.size(), LOCATOR_LENGTH + END_LENGTH + MAX_COMMENT);
        ByteBuffer tail = read(zip, zip.size() - length, length);
        for (int at = tail.limit() - END_LENGTH; at >= 0; at--) {
            if (tail.getInt(at) != END) {
                continue;
            }
            int locator = at - LOCATOR_LENGTH;
            long wide = locator >= 0 && tail.getInt(locator) == LOCATOR ? tail.getLong(locator + 8) : -1;
            if (wide >= 0 && wide <= zip.size() - END_64_LENGTH) {
                ByteBuffer end = read(zip, wide, END_64_LENGTH);
                checkDirectory(end.getLong(32), end.getLong(40));
            } else {
                checkDirectory(tail.getChar(at + 10), Integer.toUnsignedLong(tail.getInt(at + 12)));
            }
            if (at + END_LENGTH + tail.getChar(at + 20) == tail.limit()) {
                return;
            }
        }
    }

    private static void checkDirectory(long count, long bytes) throws ZipException {
        if (count < 0 || count > MAX_ENTRIES) {
            throw tooMany();
        }
        if (bytes < 0 || bytes > MAX_DIRECTORY_BYTES) {
            throw new PastLimit("its list of entries is larger than 10 MB");
        }
    }

    private static ByteBuffer read(FlowSource zip, long offset, int length) throws IOException {
        try (InputStream in = zip.opener().open()) {
            in.skipNBytes(offset);
            return ByteBuffer.wrap(in.readNBytes(length)).order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    private static ZipException tooMany() {
        return new PastLimit("it has more than " + Words.number(MAX_ENTRIES) + " entries");
    }

    /** A zip's entries by name. They count together with those of the zips that this has already admitted. */
    public List<? extends ZipEntry> admit(ZipFile zip) throws ZipException {
        entries += zip.size();
        if (entries > MAX_ENTRIES) {
            throw tooMany();
        }
        if (zip.getEntry("[Content_Types].xml") != null) {
            throw new PastLimit("it is an Office document; save the table as CSV");
        }
        List<? extends ZipEntry> all =
                zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList();
        if (all.stream().map(ZipEntry::getName).distinct().count() < all.size()) {
            throw new ZipException("two of its entries have the same name");
        }
        for (ZipEntry entry : all) {
            unzipped += entry.getSize();
            if (entry.getSize() < 0 || entry.getSize() > MAX_FILE_BYTES || unzipped > MAX_UNZIPPED_BYTES) {
                throw new PastLimit("it unzips to more than 2 GB in one file or 4 GB in all");
            }
        }
        return all;
    }

    /** An entry's bytes, held to the size and CRC that the directory claims, which {@link ZipFile} does not do. */
    public static InputStream open(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long count;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count += Math.max(0, read);
                if (count > entry.getSize()) {
                    throw new ZipException(ZipNames.readable(entry) + " in the zip is larger than it claims");
                }
                if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(ZipNames.readable(entry) + " in the zip is damaged");
                }
                return read;
            }

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }
        };
    }
}
