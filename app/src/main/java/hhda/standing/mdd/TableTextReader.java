package hhda.standing.mdd;

import hhda.flow.LineReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/** The rest of a table as a stream of characters, followed by a line that no table has. */
final class TableTextReader extends Reader {
    /** {@link LineReader} drops this mark from a line's end. It reads as a row only if every quotation before it is closed. */
    static final String END = "\u001a";

    private final LineReader lines;
    private CharBuffer pending = CharBuffer.allocate(0);
    private boolean ended;

    TableTextReader(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (!pending.hasRemaining()) {
            if (ended) {
                return -1;
            }
            ended = !lines.next();
            pending = CharBuffer.wrap((ended ? END : lines.text()) + "\n");
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
