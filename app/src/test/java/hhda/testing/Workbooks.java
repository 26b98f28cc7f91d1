package hhda.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks as a person would make them. */
public final class Workbooks {

    /** A number under a format, which is how a workbook holds a date or a time too. */
    public record Formatted(Number value, String format) {}

    private Workbooks() {}

    /** A sheet of notes, and then one called Data with some rows. */
    public static Path write(Path file, List<List<Object>> rows) {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            book.newWorksheet("Notes").value(0, 0, "Read this first");
            Worksheet sheet = book.newWorksheet("Data");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    put(sheet, row, column, rows.get(row).get(column));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof Formatted formatted) {
            sheet.value(row, column, formatted.value());
            sheet.style(row, column).format(formatted.format()).set();
        } else if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else {
            sheet.value(row, column, value.toString());
        }
    }
}
