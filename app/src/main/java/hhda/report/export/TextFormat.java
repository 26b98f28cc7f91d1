package hhda.report.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The forms that a sheet takes as text. Each streams, so a sheet of any length can be written. */
public enum TextFormat {
    TABLE,
    CSV,
    JSON;

    /** Column widths are judged from this many rows. */
    private static final int SAMPLE = 2000;

    public <T> void write(ExportableRows<T> sheet, Writer out) throws IOException {
        switch (this) {
            case TABLE -> table(sheet, out);
            case CSV -> csv(sheet, out);
            case JSON -> {
                JsonGenerator json = json(out);
                jsonRows(sheet, json);
                json.flush();
                out.write('\n');
            }
        }
        out.flush();
    }

    private static <T> void csv(ExportableRows<T> sheet, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(sheet.columns().stream().map(ReportColumn::key).toList());
        sheet.rows()
                .forEach(row -> csv.writeRecord(sheet.columns().stream()
                        .map(column -> inert(column, row))
                        .toList()));
        csv.flush();
    }

    /** A spreadsheet would run text that starts like a formula. */
    public static <T> String inert(ReportColumn<T> column, T row) {
        String text = column.plain(row);
        return !column.numeric() && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    static JsonGenerator json(Writer out) throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        return new JsonFactory()
                .createGenerator(out)
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                .setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                                .withArrayEmptySeparator(""))
                        .withObjectIndenter(lines)
                        .withArrayIndenter(lines));
    }

    static <T> void jsonRows(ExportableRows<T> sheet, JsonGenerator json) throws IOException {
        json.writeStartArray();
        sheet.rows().forEach(row -> {
            try {
                json.writeStartObject();
                for (ReportColumn<T> column : sheet.columns()) {
                    json.writeFieldName(column.key());
                    jsonValue(column.value(row), json);
                }
                json.writeEndObject();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        json.writeEndArray();
    }

    static void jsonValue(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof List<?> list) {
            json.writeArray(list.stream().map(String::valueOf).toArray(String[]::new), 0, list.size());
        } else {
            json.writeObject(
                    value == null || value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }

    private static <T> void table(ExportableRows<T> sheet, Writer writer) {
        PrintWriter out = new PrintWriter(writer);
        List<ReportColumn<T>> columns = sheet.columns();
        List<List<String>> pending =
                new ArrayList<>(List.of(columns.stream().map(ReportColumn::key).toList()));
        int[] widths = new int[columns.size()];
        Runnable flush = () -> {
            pending.forEach(cells ->
                    Arrays.setAll(widths, i -> Math.max(widths[i], cells.get(i).length())));
            for (List<String> cells : pending) {
                out.print(IntStream.range(0, widths.length)
                                .mapToObj(i -> pad(
                                        cells.get(i), widths[i], columns.get(i).numeric()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing()
                        + "\n");
            }
            pending.clear();
        };
        sheet.rows().forEach(row -> {
            pending.add(columns.stream()
                    .map(column ->
                            column.value(row) == null ? "-" : column.plain(row).replaceAll("\\p{Cntrl}", " "))
                    .toList());
            if (pending.size() == SAMPLE) {
                flush.run();
            }
        });
        flush.run();
    }

    private static String pad(String cell, int width, boolean right) {
        return right ? " ".repeat(width - cell.length()) + cell : cell + " ".repeat(width - cell.length());
    }
}
