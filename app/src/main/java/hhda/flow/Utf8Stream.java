package hhda.flow;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns UTF-16 into UTF-8, so that the rest of the reader sees ASCII as single bytes. */
final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[8192];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    private Utf8Stream(InputStream in, Charset charset) {
        // DOS tools add their end-of-file mark as one byte even here. Anywhere else it is a fault, as broken text
        // should be.
        this.reader = new InputStreamReader(
                in,
                charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\u001a"));
    }

    /** The same text without its byte-order mark, and transcoded if it is UTF-16. */
    static InputStream of(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, 4);
        byte[] head = in.readNBytes(4);
        String hex = HexFormat.of().formatHex(head);
        int mark = byteOrderMarkLength(hex);
        in.unread(head, mark, head.length - mark);
        if (hex.startsWith("fffe") || hex.matches("(?!00)..00..00")) {
            return new Utf8Stream(in, StandardCharsets.UTF_16LE);
        }
        if (hex.startsWith("feff") || hex.matches("00(?!00)..00..")) {
            return new Utf8Stream(in, StandardCharsets.UTF_16BE);
        }
        return in;
    }

    private static int byteOrderMarkLength(String hex) {
        if (hex.startsWith("efbbbf")) {
            return 3;
        }
        return hex.startsWith("fffe") || hex.startsWith("feff") ? 2 : 0;
    }

    @Override
    public int read() throws IOException {
        return refill() ? pending.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }

    private boolean refill() throws IOException {
        if (pending.hasRemaining()) {
            return true;
        }
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
            return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
            count += Math.max(0, reader.read(chars, count, 1));
        }
        pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
