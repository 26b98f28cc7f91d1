package hhda.report.export;

import hhda.market.SettlementDay;
import hhda.report.ReportProvenance;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportRow;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A workbook: the rows on as many sheets as they need, and then a sheet that says what they are. */
final class XlsxWriter {
    /** Excel's limit for a sheet, less the header. */
    static final int MAX_ROWS = 1_048_575;

    private static final int MAX_TEXT = 32_767;
    private static final String CUT = "… [cut to fit a cell: CSV and JSON have all of it]";
    private static final int MAX_WIDTH = 80;

    /** Enough for a time, which Excel would show as hashes in less. */
    private static final int UNSEEN_WIDTH = 20;

    private static final int NUMBER_WIDTH = 13;

    private final Workbook book;
    private final List<ReportColumn<ReportRow>> columns;
    private final int rowsPerSheet;
    private List<Integer> widths = List.of();
    private @Nullable Worksheet current;
    private int sheets;
    private int used;

    private XlsxWriter(Workbook book, List<ReportColumn<ReportRow>> columns, int rowsPerSheet) {
        this.book = book;
        this.columns = columns;
        this.rowsPerSheet = rowsPerSheet;
    }

    static void write(ReportProvenance provenance, ExportableRows<ReportRow> sheet, OutputStream out, int rowsPerSheet)
            throws IOException {
        Workbook book = new Workbook(out, "HHDA Workbench", null);
        book.properties().setTitle(provenance.title());
        rows(book, sheet, rowsPerSheet);
        about(book.newWorksheet("About"), provenance);
        book.finish();
    }

    /** Writes rows that come from no workspace, so there is nothing to say about them. */
    static void write(ExportableRows<ReportRow> sheet, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "HHDA Workbench", null);
        rows(book, sheet, MAX_ROWS);
        book.finish();
    }

    private static void rows(Workbook book, ExportableRows<ReportRow> sheet, int rowsPerSheet) throws IOException {
        XlsxWriter writer = new XlsxWriter(book, sheet.columns(), rowsPerSheet);
        RowBatches.of(sheet, writer::add);
        writer.finish(Objects.requireNonNull(writer.current));
    }

    private void add(List<ReportRow> rows) throws IOException {
        Worksheet sheet = current;
        if (sheet == null) {
            widths = columns.stream().map(column -> widthOf(column, rows)).toList();
            sheet = next();
        }
        for (ReportRow row : rows) {
            if (used == rowsPerSheet) {
                finish(sheet);
                sheet = next();
            }
            used++;
            for (int i = 0; i < columns.size(); i++) {
                put(sheet, used, i, row.get(i));
            }
        }
        sheet.flush();
        current = sheet;
    }

    private Worksheet next() {
        Worksheet sheet = book.newWorksheet(++sheets == 1 ? "Rows" : "Rows " + sheets);
        for (int i = 0; i < columns.size(); i++) {
            sheet.width(i, widths.get(i));
            sheet.inlineString(0, i, XlsxText.escape(columns.get(i).title()));
            sheet.style(0, i).bold().fillColor("E8ECF1").set();
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        used = 0;
        return sheet;
    }

    private void finish(Worksheet sheet) throws IOException {
        sheet.setAutoFilter(0, 0, used, columns.size() - 1);
        sheet.finish();
    }

    private static void about(Worksheet sheet, ReportProvenance provenance) {
        sheet.width(0, 16);
        sheet.width(1, 100);
        sheet.inlineString(0, 0, "Report");
        put(sheet, 0, 1, provenance.title());
        sheet.inlineString(1, 0, "Shows");
        put(sheet, 1, 1, provenance.about());
        int row = 1;
        for (ReportColumn<ReportProvenance> fact : provenance.facts()) {
            sheet.inlineString(++row, 0, fact.title());
            put(sheet, row, 1, fact.value(provenance));
        }
        sheet.range(0, 0, row, 0).style().bold().set();
        sheet.range(0, 1, row, 1).style().horizontalAlignment("left").set();
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
        String format;
        if (value == null) {
            return;
        } else if (value instanceof Number number) {
            sheet.value(row, column, number);
            format = numberFormat(number);
        } else if (value instanceof LocalDate date) {
            sheet.value(row, column, date);
            format = "d mmm yyyy";
        } else if (value instanceof Instant time) {
            // Whole seconds, because Excel would round the last moment of a day into the next.
            sheet.value(row, column, LocalDateTime.ofInstant(time.truncatedTo(ChronoUnit.SECONDS), SettlementDay.ZONE));
            format = "d mmm yyyy hh:mm";
        } else {
            // Inline, since shared strings are held in memory to the end.
            String text = ReportColumn.show(value);
            String fitted = text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT - CUT.length()) + CUT;
            sheet.inlineString(row, column, XlsxText.escape(fitted));
            // The text format stops an edit from turning it into a number or a formula, but old Excels show long text
            // in it as hashes.
            format = text.length() <= 255 ? "@" : "General";
        }
        sheet.style(row, column).format(format).set();
    }

    private static int widthOf(ReportColumn<ReportRow> column, List<ReportRow> rows) {
        int width = column.title().length() + 5;
        if (RowBatches.isUnseen(column, rows)) {
            width = Math.max(width, UNSEEN_WIDTH);
        } else if (column.numeric()) {
            width = Math.max(width, NUMBER_WIDTH);
        }
        for (ReportRow row : rows) {
            width = Math.max(width, column.shown(row).length() + 3);
        }
        return Math.min(MAX_WIDTH, width);
    }

    private static String numberFormat(Number number) {
        if (number instanceof BigDecimal exact && exact.scale() > 0) {
            return "#,##0." + "0".repeat(exact.scale());
        }
        return number instanceof Long ? "0" : "#,##0";
    }
}
