package hhda.report.export;

import hhda.market.Refusal;
import hhda.market.Words;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a report or a table can be saved as, in the order that the window offers them. */
public enum ExportFormat {
    XLSX("for Excel, with MPANs kept whole"),
    CSV("for other programs, since Excel would show an MPAN as 1.2E+12"),
    JSON("for other programs"),
    PDF("for reading and printing");

    /** Why XLSX comes first. */
    public static final String EXCEL_ADVICE = "Excel shows an MPAN in a CSV as 1.2E+12. XLSX keeps it whole.";

    private final String purpose;

    ExportFormat(String purpose) {
        this.purpose = purpose;
    }

    /** What a file dialog calls the files with an extension, which need not be one of these. */
    public static String describe(String extension) {
        return Stream.of(values())
                .filter(format -> format.extension().equals(extension))
                .map(format -> format + ", " + format.purpose)
                .findFirst()
                .orElse(extension.toUpperCase(Locale.ROOT));
    }

    public String extension() {
        return Words.key(this);
    }

    /** The format that a file's extension names. */
    public static ExportFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new Refusal("End the file's name with .csv, .json, .xlsx or .pdf."));
    }
}
