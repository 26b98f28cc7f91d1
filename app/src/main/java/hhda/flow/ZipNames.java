package hhda.flow;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;

/** The names in a zip. Most zips do not say which character set theirs are in. */
public final class ZipNames {
    /**
     * Windows in Britain writes code page 850, which has the accents of the zip format's own 437 in the same places. Every
     * byte is a character in it, so no name can fail to be read.
     */
    static final Charset CHARSET = Charset.forName("IBM850");

    private ZipNames() {}

    /** An entry's name for people. macOS writes UTF-8 without saying so, and other bytes are hardly ever valid as UTF-8. */
    public static String readable(ZipEntry entry) {
        try {
            ByteBuffer bytes = CHARSET.newEncoder().encode(CharBuffer.wrap(entry.getName()));
            return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException alreadyReadable) {
            return entry.getName();
        }
    }
}
