package hhda.report.export;

import hhda.report.table.ExportableRows;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** How a CSV file starts. Its text is UTF-8 either way. */
public enum CsvEncoding {
    /** For programs, many of which would take a byte-order mark for part of the first heading. */
    PLAIN,
    /** For Excel, which garbles accents without the mark. */
    WITH_BYTE_ORDER_MARK;

    void write(ExportableRows<?> rows, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (this == WITH_BYTE_ORDER_MARK) {
            text.write('\uFEFF');
        }
        TextFormat.CSV.write(rows, text);
    }
}
