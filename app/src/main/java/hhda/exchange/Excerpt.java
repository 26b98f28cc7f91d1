package hhda.exchange;

import hhda.flow.FaultyFile;
import hhda.flow.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Some lines of a stored file. Reading streams past the rest, so any size of file can be shown. */
public record Excerpt(long firstLine, List<String> lines, boolean more) {
    private static final int MAX_WIDTH = 2000;

    public static Excerpt read(InputStream in, long firstLine, int count) throws IOException {
        List<String> text = new ArrayList<>();
        try (Lines lines = new Lines(in)) {
            while (lines.next()) {
                if (text.size() == count) {
                    return new Excerpt(firstLine, text, true);
                }
                if (lines.number() >= firstLine) {
                    String line = lines.text().replaceAll("\\p{Cntrl}", "·");
                    text.add(line.length() > MAX_WIDTH ? line.substring(0, MAX_WIDTH) + "…" : line);
                }
            }
        } catch (FaultyFile tooLong) {
            text.add("[This line is too long to show.]");
        }
        return new Excerpt(firstLine, text, false);
    }
}
