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

    /** Writes a table. As CSV or JSON it is its columns and nothing else. */
    public static <T> void table(ReportProvenance provenance, ExportableRows<T> table, Path file, Progress progress) {
        // Each value is worked out once, since some take a query and the writers look at a value more than once.
        ExportableRows<ReportRow> sheet = new Counter(progress)
                .over(new ExportableRows<>(
                        ReportRow.columnsLike(table.columns()),
                        action -> table.rows().forEach(row -> action.accept(ReportRow.of(table.columns(), row)))));
        ExportFormat format = ExportFormat.of(file);
        save(file, out -> {
            switch (format) {
                case CSV -> TextFormat.CSV.write(sheet, text(out));
                case JSON -> TextFormat.JSON.write(sheet, text(out));
                case XLSX -> XlsxWriter.write(provenance, sheet, out, XlsxWriter.MAX_ROWS);
                case PDF -> ReportPdf.write(provenance, sheet, 0, out);
            }
        });
    }

    /** Writes a table that comes from no workspace, and so has no provenance for a workbook or a PDF to give. */
    public static void plain(ExportableRows<?> sheet, Path file) {
        TextFormat format = switch (ExportFormat.of(file)) {
            case CSV -> TextFormat.CSV;
            case JSON -> TextFormat.JSON;
            case XLSX, PDF -> throw new Refusal("End the file's name with .csv or .json.");
        };
        save(file, out -> format.write(sheet, text(out)));
    }

    /**
     * Writes a report, and gives a sentence that says what was written.
     *
     * @param check runs when the last row is written, and by throwing keeps the file from appearing
     */
    public static String report(ReportResult report, Path file, Progress progress, Runnable check) {
        ReportProvenance provenance = report.provenance();
        Counter counter = new Counter(progress);
        ExportableRows<ReportRow> sheet = counter.over(
                ExportableRows.of(report.table().columns(), report.table().rows()));
        ExportFormat format = ExportFormat.of(file);
        Path note = Path.of(file + ".about.csv");
        save(file, out -> {
            switch (format) {
                case CSV -> TextFormat.CSV.write(signed(sheet, provenance), text(out));
                case JSON -> json(provenance, sheet, text(out));
                case XLSX -> XlsxWriter.write(provenance, sheet, out, XlsxWriter.MAX_ROWS);
                case PDF -> ReportPdf.write(provenance, sheet, report.table().groups(), out);
            }
            check.run();
            // With no row to carry it, the provenance goes beside the file: a made-up row would be counted as a real
            // one.
            if (format == ExportFormat.CSV && counter.rows == 0) {
                DiskFiles.replace(
                        note,
                        beside -> TextFormat.CSV.write(
                                ExportableRows.of(ReportProvenance.COLUMNS, List.of(provenance)), text(beside)));
            } else if (format == ExportFormat.CSV) {
                Files.deleteIfExists(note);
            }
        });
        return "Saved " + Words.count(counter.rows, "row") + " to " + file + "."
                + (format == ExportFormat.CSV && counter.rows == 0
                        ? " What was asked for is in " + note.getFileName() + "."
                        : "");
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
