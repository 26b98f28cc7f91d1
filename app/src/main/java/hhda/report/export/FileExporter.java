package hhda.report.export;

import com.fasterxml.jackson.core.JsonGenerator;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.ReportProvenance;
import hhda.report.ReportResult;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportRow;
import hhda.store.disk.DiskFiles;
import hhda.store.disk.FileInUse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a report or a table to a file, in the format that its extension names. The file appears whole or not at all. */
public final class FileExporter {
    private static final int ROWS_PER_STEP = 200;

    private FileExporter() {}

    /** Writes one of the window's tables. As CSV or JSON it is its columns and nothing else. */
    public static void table(ReportProvenance provenance, ExportableRows<?> table, Path file, Progress progress) {
        ExportableRows<ReportRow> sheet = new Counter(progress).over(evaluated(table));
        ExportFormat format = ExportFormat.of(file);
        save(file, out -> {
            switch (format) {
                case XLSX -> XlsxWriter.write(provenance, sheet, out, XlsxWriter.MAX_ROWS);
                case CSV -> CsvEncoding.WITH_BYTE_ORDER_MARK.write(sheet, out);
                case JSON -> TextFormat.JSON.write(sheet, text(out));
                case PDF -> ReportPdf.write(provenance, sheet, 0, out);
            }
        });
    }

    /** The same for a table that comes from no workspace, and so has no provenance for a PDF to give. */
    public static void plain(ExportableRows<?> sheet, Path file) {
        DiskFiles.Content content = switch (ExportFormat.of(file)) {
            case XLSX -> out -> XlsxWriter.write(evaluated(sheet), out);
            case CSV -> out -> CsvEncoding.WITH_BYTE_ORDER_MARK.write(sheet, out);
            case JSON -> out -> TextFormat.JSON.write(sheet, text(out));
            case PDF -> throw new Refusal("End the file's name with .xlsx, .csv or .json.");
        };
        save(file, content);
    }

    /** Works each value out once, since some take a query and the writers look at a value more than once. */
    private static <T> ExportableRows<ReportRow> evaluated(ExportableRows<T> table) {
        return new ExportableRows<>(
                ReportRow.columnsLike(table.columns()),
                action -> table.rows().forEach(row -> action.accept(ReportRow.of(table.columns(), row))));
    }

    /**
     * Writes a report, and gives a sentence that says what was written.
     *
     * @param check runs when the last row is written, and by throwing keeps the file from appearing
     */
    public static String report(ReportResult report, Path file, CsvEncoding csv, Progress progress, Runnable check) {
        ReportProvenance provenance = report.provenance();
        Counter counter = new Counter(progress);
        ExportableRows<ReportRow> sheet = counter.over(
                ExportableRows.of(report.table().columns(), report.table().rows()));
        ExportFormat format = ExportFormat.of(file);
        Path note = Path.of(file + ".about.csv");
        save(file, out -> {
            switch (format) {
                case XLSX -> XlsxWriter.write(provenance, sheet, out, XlsxWriter.MAX_ROWS);
                case CSV -> {
                    FileInUse.check(note);
                    csv.write(signed(sheet, provenance), out);
                }
                case JSON -> json(provenance, sheet, text(out));
                case PDF ->
                    ReportPdf.write(
                            provenance,
                            sheet,
                            report.table().groups(),
                            report.table().chart().get(),
                            out);
            }
            check.run();
        });
        String saved = "Saved " + Words.count(counter.rows, "row") + " to " + file + ".";
        if (format != ExportFormat.CSV) {
            return saved;
        }
        // The note changes only now, so that a file which could not be replaced keeps its own.
        if (counter.rows > 0) {
            deleteNote(note);
            return saved;
        }
        // With no row to carry it, the provenance goes beside the file: a made-up row would be counted as a real one.
        save(note, out -> csv.write(ExportableRows.of(ReportProvenance.COLUMNS, List.of(provenance)), out));
        return saved + " What was asked for is in " + note.getFileName() + ".";
    }

    private static void deleteNote(Path note) {
        try {
            Files.deleteIfExists(note);
        } catch (IOException e) {
            throw new Refusal(
                    "The report was saved, but " + note + " is out of date and was not removed. "
                            + DiskFiles.describe(e),
                    e);
        }
    }

    private static ExportableRows<ReportRow> signed(ExportableRows<ReportRow> sheet, ReportProvenance provenance) {
        List<ReportColumn<ReportRow>> columns = new ArrayList<>(sheet.columns());
        for (ReportColumn<ReportProvenance> fact : ReportProvenance.COLUMNS) {
            Object value = fact.value(provenance);
            columns.add(new ReportColumn<>(fact.key(), fact.title(), fact.numeric(), row -> value));
        }
        return new ExportableRows<>(columns, sheet.rows());
    }

    private static void json(ReportProvenance provenance, ExportableRows<ReportRow> sheet, Writer out)
            throws IOException {
        JsonGenerator json = TextFormat.json(out);
        json.writeStartObject();
        json.writeStringField("name", provenance.name());
        json.writeStringField("about", provenance.about());
        for (ReportColumn<ReportProvenance> fact : ReportProvenance.COLUMNS) {
            json.writeFieldName(fact.key());
            TextFormat.jsonValue(fact.value(provenance), json);
        }
        json.writeObjectFieldStart("filters");
        for (Map.Entry<String, String> filter : provenance.criteria().plain().entrySet()) {
            json.writeStringField(filter.getKey(), filter.getValue());
        }
        json.writeEndObject();
        json.writeFieldName("rows");
        TextFormat.jsonRows(sheet, json);
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static Writer text(OutputStream out) {
        return new OutputStreamWriter(out, StandardCharsets.UTF_8);
    }

    private static void save(Path file, DiskFiles.Content content) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new Refusal(file + " was not saved. There is no folder " + folder + ".");
        }
        if (Files.isDirectory(file)) {
            throw new Refusal(file + " was not saved. A folder has that name.");
        }
        try {
            DiskFiles.replace(file, content);
        } catch (IOException e) {
            throw new Refusal(file + " was not saved. " + DiskFiles.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new Refusal(file + " was not saved. " + DiskFiles.describe(Objects.requireNonNull(e.getCause())), e);
        }
    }

    /** Counts rows as they go by, which is also where an export can be cancelled. */
    private static final class Counter {
        private final Progress progress;
        private long rows;

        Counter(Progress progress) {
            this.progress = progress;
        }

        ExportableRows<ReportRow> over(ExportableRows<ReportRow> sheet) {
            return new ExportableRows<>(
                    sheet.columns(),
                    action -> sheet.rows().forEach(row -> {
                        if (++rows % ROWS_PER_STEP == 0) {
                            progress.at("Saving row " + Words.number(rows), Progress.UNKNOWN);
                        }
                        action.accept(row);
                    }));
        }
    }
}
