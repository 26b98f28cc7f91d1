package hhda.report.export;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;

/** The font that a PDF embeds. A character that it lacks is written as its code, never left out. */
final class PdfFont {
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

    private final BaseFont font;
    private boolean substituted;

    private PdfFont(BaseFont font) {
        this.font = font;
    }

    static PdfFont regular() throws IOException {
        return load("DejaVuSansCondensed.ttf");
    }

    static PdfFont bold() throws IOException {
        return load("DejaVuSansCondensed-Bold.ttf");
    }

    private static PdfFont load(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PdfFont.class.getResourceAsStream(FOLDER + name), name)) {
            return new PdfFont(BaseFont.createFont(
                    name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.CACHED, in.readAllBytes(), null));
        }
    }

    Phrase phrase(String text, float size, Color colour) {
        return new Phrase(printable(text), new Font(font, size, Font.NORMAL, colour));
    }

    float width(String text, float size) {
        return font.getWidthPoint(printable(text), size);
    }

    /** Whether any character has had to be written as its code. */
    boolean hasSubstituted() {
        return substituted;
    }

    private String printable(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        text.replace("\r\n", "\n").replace('\t', ' ').codePoints().forEach(point -> {
            // The library lays text out in 16-bit characters, and can part the halves of a longer one.
            if (point == '\n'
                    || (Character.isBmpCodePoint(point) && !Character.isISOControl(point) && font.charExists(point))) {
                printable.appendCodePoint(point);
            } else {
                substituted = true;
                printable.append(String.format(Locale.ROOT, "[U+%04X]", point));
            }
        });
        return printable.toString();
    }
}
