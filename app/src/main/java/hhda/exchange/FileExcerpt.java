package hhda.exchange;

import hhda.flow.FaultyFile;
import hhda.flow.LineReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Some lines of a stored file. Reading streams past the rest, so any size of file can be shown. */
public record FileExcerpt(long firstLine, List<String> lines, boolean more) {
    private static final int MAX_WIDTH = 2000;

    public static FileExcerpt read(InputStream in, long firstLine, int count) throws IOException {
        List<String> text = new ArrayList<>();
        try (LineReader lines = new LineReader(in)) {
            while (lines.next()) {
                if (text.size() == count) {
                    return new FileExcerpt(firstLine, text, true);
                }
                if (lines.number() >= firstLine) {
                    String line = lines.text().replaceAll("\\p{Cntrl}", "·");
                    text.add(line.length() > MAX_WIDTH ? line.substring(0, MAX_WIDTH) + "…" : line);
                }
            }
        } catch (FaultyFile tooLong) {
            text.add("[This line is too long to show.]");
        }
        return new FileExcerpt(firstLine, text, false);
    }
}
