package hhda.report.export;

import hhda.market.Refusal;
import hhda.market.Words;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a report or a table can be saved as. */
public enum ExportFormat {
    CSV,
    JSON,
    XLSX,
    PDF;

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
