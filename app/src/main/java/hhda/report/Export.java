package hhda.report;

import hhda.market.Refusal;
import hhda.store.Disk;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a sheet to a file, in the format that its extension names. */
public final class Export {
    private Export() {}

    public static void write(Sheet<?> sheet, Path file) {
        String extension =
                file.getFileName().toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        if (!extension.equals("csv") && !extension.equals("json")) {
            throw new Refusal("End the file's name with .csv or .json.");
        }
        try {
            Disk.replace(
                    file,
                    out -> TextFormat.valueOf(extension.toUpperCase(Locale.ROOT))
                            .write(sheet, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new Refusal(file + " was not saved. " + Disk.describe(e), e);
        }
    }
}
