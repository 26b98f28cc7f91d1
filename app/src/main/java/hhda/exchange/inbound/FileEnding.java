package hhda.exchange.inbound;

import hhda.exchange.TableHandler;
import hhda.flow.FaultyFile;
import hhda.flow.FlowEnding;
import hhda.flow.LineReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** How a file in the inbox ends, which says how long it must be still before we believe that its copying is over. */
enum FileEnding {
    /** A flow with its trailer, a zip with its directory, or a file of no kind that we know. */
    WHOLE(Duration.ofSeconds(1)),
    /** A table has no trailer, so a copy that stalls between two rows looks whole. */
    WHOLE_ROW(Duration.ofSeconds(10)),
    CUT_SHORT(Duration.ofMinutes(10));

    /** A zip's closing record, with the longest comment that it can have. */
    private static final int BYTES_READ = 22 + 0xFFFF;

    final Duration stillness;

    FileEnding(Duration stillness) {
        this.stillness = stillness;
    }

    static FileEnding of(Path file, TableHandler tables) throws IOException {
        byte[] head;
        byte[] tail;
        long size;
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            size = channel.size();
            head = Channels.newInputStream(channel).readNBytes(BYTES_READ);
            tail = Channels.newInputStream(channel.position(Math.max(0, size - BYTES_READ)))
                    .readNBytes(BYTES_READ);
        }
        String start = asText(head)
                .replaceFirst("^(\u00ef(\u00bb\u00bf?)?|\u00ff\u00fe?|\u00fe\u00ff?)", "")
                .stripLeading();
        if (start.startsWith("PK\u0003") || start.startsWith("PK\u0005") || "PK".startsWith(start)) {
            return hasZipDirectory(tail, size) ? WHOLE : CUT_SHORT;
        }
        // Windows gives a copy its full length first, so what has yet to come reads as zeros.
        boolean unfilled = tail.length > 1 && tail[tail.length - 1] == 0 && tail[tail.length - 2] == 0;
        if (FlowEnding.mayBeFlow(start)) {
            return FlowEnding.hasTrailer(file, asText(tail)) ? WHOLE : CUT_SHORT;
        }
        if (!isTable(file, tables)) {
            return WHOLE;
        }
        return !unfilled && endsInWholeRow(start, asText(tail)) ? WHOLE_ROW : CUT_SHORT;
    }

    /** Dropping the zeros makes UTF-16 legible too, as far as headers, trailers and punctuation go. */
    private static String asText(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "").replace("\u001a", "");
    }

    private static boolean isTable(Path file, TableHandler tables) throws IOException {
        String name = file.getFileName().toString();
        try (LineReader lines = new LineReader(Files.newInputStream(file))) {
            return name.toLowerCase(Locale.ROOT).endsWith(".csv") || tables.recognises(name, lines);
        } catch (FaultyFile notText) {
            return false;
        }
    }

    /** With no line end, only a closing quote on the last column shows that nothing of a row is missing. */
    private static boolean endsInWholeRow(String start, String tail) {
        String heading = start.lines().findFirst().orElse("");
        String lastRow = tail.stripTrailing().lines().reduce("", (earlier, later) -> later);
        if (lastRow.chars().filter(character -> character == '"').count() % 2 != 0) {
            return false;
        }
        return tail.endsWith("\n")
                || tail.endsWith("\r")
                || (tail.endsWith("\"") && separators(lastRow) == separators(heading));
    }

    private static int separators(String row) {
        return row.replaceAll("\"[^\"]*\"", "").replaceAll("[^,;\t]", "").length();
    }

    /** The closing record must follow the directory that it points to, or it belongs to a zip inside this one. */
    private static boolean hasZipDirectory(byte[] tail, long size) {
        ByteBuffer bytes = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = tail.length - 22; at >= 0; at--) {
            if (bytes.getInt(at) == 0x06054b50
                    && at + 22 + Short.toUnsignedInt(bytes.getShort(at + 20)) <= tail.length) {
                long directoryEnd =
                        Integer.toUnsignedLong(bytes.getInt(at + 12)) + Integer.toUnsignedLong(bytes.getInt(at + 16));
                boolean zip64 = at >= 20 && bytes.getInt(at - 20) == 0x07064b50;
                if (zip64 || directoryEnd == size - tail.length + at) {
                    return true;
                }
            }
        }
        return false;
    }
}
