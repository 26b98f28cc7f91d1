package hhda.flow;

import hhda.market.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * A text file's lines, as bytes in a reused buffer, so that twenty million of them allocate nothing. It takes UTF-8,
 * Windows-1252 and UTF-16, with or without a byte-order mark, and any line end.
 */
public final class LineReader implements Closeable {
    public static final int MAX_LENGTH = 32_768;
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final byte END_OF_FILE = 0x1A;

    final byte[] buffer = new byte[MAX_LENGTH * 4];
    int start;
    int end;

    private final InputStream in;
    private int position;
    private int limit;
    private long number;
    private boolean exhausted;
    private boolean afterReturn;
    private boolean ascii;
    private boolean opened;
    private boolean userFormat;

    public LineReader(InputStream source) throws IOException {
        try {
            this.in = Utf8Stream.of(source);
        } catch (IOException | RuntimeException e) {
            // No caller can close it now, and Windows cannot move or delete a file that is open.
            source.close();
            throw e;
        }
    }

    /** Moves to the next line, blank or not. */
    public boolean next() throws IOException {
        if (!exhausted && limit - position <= MAX_LENGTH + 2) {
            fill();
        }
        if (afterReturn && position < limit && buffer[position] == '\n') {
            position++;
        }
        if (position >= limit) {
            return false;
        }
        byte[] bytes = buffer;
        int at = position;
        int high = 0;
        while (at < limit && bytes[at] != '\n' && bytes[at] != '\r') {
            high |= bytes[at++];
        }
        number++;
        if (at - position > MAX_LENGTH) {
            throw new FaultyFile(FileFault.at(
                    number,
                    "the line is longer than " + Words.number(MAX_LENGTH)
                            + " bytes, so this is no flow file or MDD table"));
        }
        start = position;
        end = at;
        ascii = high >= 0;
        afterReturn = at < limit && bytes[at] == '\r';
        position = at + 1;
        while (end > start && bytes[end - 1] == END_OF_FILE) {
            end--;
        }
        return true;
    }

    /** Moves to the next line that holds more than spaces. */
    public boolean nextRecord() throws IOException {
        while (next()) {
            int last = end - 1;
            while (last >= start && (buffer[last] == ' ' || buffer[last] == '\t')) {
                last--;
            }
            if (last >= start) {
                if (!opened) {
                    opened = true;
                    userFormat = text().startsWith("ZHV|");
                }
                // A Pool record has no closing pipe, so there the spaces are its last item.
                if (userFormat && buffer[last] == '|') {
                    end = last + 1;
                }
                return true;
            }
        }
        return false;
    }

    private void fill() throws IOException {
        int kept = limit - position;
        System.arraycopy(buffer, position, buffer, 0, kept);
        position = 0;
        limit = kept + in.readNBytes(buffer, kept, buffer.length - kept);
        exhausted = limit < buffer.length;
    }

    /** The line's number, counting blank lines, as an editor would. */
    public long number() {
        return number;
    }

    public String text() {
        return text(start, end);
    }

    boolean isAscii() {
        return ascii;
    }

    String text(int from, int to) {
        if (ascii) {
            return new String(buffer, from, to - from, StandardCharsets.ISO_8859_1);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(buffer, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(buffer, from, to - from, WINDOWS_1252);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
