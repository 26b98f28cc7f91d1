package hhda.standing.sheet;

import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import hhda.market.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads a CSV file or a workbook, which it tells apart by their bytes. One that cannot be read throws {@link FaultyFile}. */
public final class SheetReader {

    public static final int MAX_BYTES = 50_000_000;
    static final int MAX_ROWS = 250_000;

    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    private SheetReader() {}

    /** Every sheet, whole. */
    public static List<Sheet> read(FlowSource file) throws IOException {
        checkSize(file.size());
        String magic = magic(file);
        if (magic.equals(OLD_OFFICE)) {
            throw new FaultyFile(FileFault.at(
                    1, "it is an .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV"));
        }
        if (magic.equals(ZIP)) {
            try (InputStream in = file.opener().open()) {
                return WorkbookSheets.read(in.readAllBytes());
            }
        }
        return List.of(CsvSheet.whole(file.name(), readLines(file, Long.MAX_VALUE, new ArrayList<>())));
    }

    /** Enough of each sheet to tell what it holds. Text of any size and any quality will do. */
    public static List<Sheet> top(FlowSource file) throws IOException {
        if (magic(file).equals(ZIP)) {
            return read(file);
        }
        List<String> lines = new ArrayList<>();
        try {
            return List.of(top(file.name(), readLines(file, Sheet.HEADINGS_WITHIN, lines)));
        } catch (FaultyFile lineTooLong) {
            // Whoever goes on to read the file names its fault.
            return List.of(top(file.name(), lines));
        }
    }

    /** The same from a text file's first lines. */
    public static Sheet top(String name, List<String> lines) {
        return CsvSheet.asFarAsSound(name, lines);
    }

    public static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new FaultyFile(FileFault.at(1, "a table cannot be larger than 50 MB"));
        }
    }

    static void addUnlessBlank(Sheet.Row row, List<Sheet.Row> rows) {
        if (row.isBlank()) {
            return;
        }
        if (rows.size() == MAX_ROWS) {
            throw new FaultyFile(
                    FileFault.at(row.line(), "a table cannot have more than " + Words.number(MAX_ROWS) + " rows"));
        }
        rows.add(row);
    }

    private static String magic(FlowSource file) throws IOException {
        try (InputStream in = file.opener().open()) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        }
    }

    /** Adds the file's lines to a list, and gives that list. */
    private static List<String> readLines(FlowSource file, long most, List<String> text) throws IOException {
        try (LineReader lines = new LineReader(file.opener().open())) {
            while (lines.number() < most && lines.next()) {
                text.add(lines.text());
            }
        }
        return text;
    }
}
