package hhda.report.export;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import hhda.market.Words;
import hhda.report.ReportProvenance;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportRow;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table on as many pages as it takes, under what it says about itself. Pages are written as they fill. */
final class ReportPdf {
    static final Color MUTED = new Color(0x57606A);

    private static final Color INK = new Color(0x1F2328);
    private static final Color RULE = new Color(0xD0D7DE);
    private static final Color HEADER = new Color(0xE3E8EE);
    private static final Color BAND = new Color(0xF3F5F8);
    private static final float NOTE_SIZE = 8.5f;
    private static final float LABEL_WIDTH = 72;

    private final PdfFont body;
    private final PdfFont bold;
    private final Document document;
    private final List<ReportColumn<ReportRow>> columns;
    private final int groups;
    private final float size;
    private final PdfPTable table;
    private String section = "";
    private long rows;

    /** Starts the document, with widths that suit its first rows. */
    private ReportPdf(
            ReportProvenance provenance,
            List<ReportColumn<ReportRow>> columns,
            int groups,
            Optional<ReportChart> chart,
            List<ReportRow> sample,
            OutputStream out)
            throws IOException {
        this.body = PdfFont.regular();
        this.bold = PdfFont.bold();
        this.columns = columns;
        this.groups = groups;
        PdfLayout layout = PdfLayout.of(columns, sample, body, bold);
        this.size = layout.size();
        this.document = new Document(
                layout.page(), PdfLayout.MARGIN, PdfLayout.MARGIN, PdfLayout.MARGIN, PdfLayout.MARGIN + 10);
        this.table = table(layout.widths());
        PdfWriter writer = PdfWriter.getInstance(document, out);
        document.addTitle(provenance.title());
        document.addAuthor(provenance.user());
        document.open();
        writer.setPageEvent(new PdfFooter(
                provenance.title() + " · " + provenance.signature(),
                body,
                writer.getDirectContent().createTemplate(0, 0)));
        introduce(provenance);
        chart.ifPresent(picture -> illustrate(picture, writer));
        for (ReportColumn<ReportRow> column : columns) {
            table.addCell(ruled(bold.phrase(column.title(), size, INK), column.numeric(), HEADER));
        }
        table.setHeaderRows(1);
        table.setComplete(false);
    }

    static void write(ReportProvenance provenance, ExportableRows<ReportRow> sheet, int groups, OutputStream out)
            throws IOException {
        write(provenance, sheet, groups, Optional.empty(), out);
    }

    static void write(
            ReportProvenance provenance,
            ExportableRows<ReportRow> sheet,
            int groups,
            Optional<ReportChart> chart,
            OutputStream out)
            throws IOException {
        List<ReportPdf> started = new ArrayList<>();
        try {
            RowBatches.of(sheet, rows -> {
                if (started.isEmpty()) {
                    started.add(new ReportPdf(provenance, sheet.columns(), groups, chart, rows, out));
                }
                started.get(0).add(rows);
            });
            started.get(0).finish();
        } catch (ExceptionConverter e) {
            if (e.getException() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private void introduce(ReportProvenance provenance) {
        Paragraph title = new Paragraph(bold.phrase(provenance.title(), 16, INK));
        title.setLeading(16);
        document.add(title);
        document.add(new Paragraph(body.phrase(provenance.about(), 9.5f, MUTED)));
        PdfPTable facts = table(List.of(LABEL_WIDTH, document.right() - document.left() - LABEL_WIDTH));
        for (ReportColumn<ReportProvenance> fact : provenance.facts()) {
            facts.addCell(cell(body.phrase(fact.title(), NOTE_SIZE, MUTED)));
            facts.addCell(cell(body.phrase(fact.shown(provenance), NOTE_SIZE, INK)));
        }
        facts.setSpacingBefore(10);
        facts.setSpacingAfter(14);
        document.add(facts);
    }

    private void illustrate(ReportChart chart, PdfWriter writer) {
        document.add(new Paragraph(bold.phrase(chart.title(), NOTE_SIZE, INK)));
        document.add(PdfChart.draw(chart, writer, body, document.right() - document.left()));
        document.add(new Paragraph(body.phrase(" ", NOTE_SIZE, INK)));
    }

    private void add(List<ReportRow> batch) {
        // What went before is laid out only now, so that the table always has rows left to be completed with.
        if (rows > 0) {
            document.add(table);
        }
        for (ReportRow row : batch) {
            String heading = columns.stream()
                    .limit(groups)
                    .map(column -> column.title() + ": " + shown(column, row))
                    .collect(Collectors.joining("  ·  "));
            if (!heading.equals(section)) {
                section = heading;
                across(bold.phrase(heading, size, INK), BAND);
            }
            for (ReportColumn<ReportRow> column : columns) {
                table.addCell(ruled(
                        body.phrase(shown(column, row), size, column.value(row) == null ? MUTED : INK),
                        column.numeric(),
                        null));
            }
            rows++;
        }
    }

    private void finish() {
        if (rows == 0) {
            across(body.phrase("Nothing passes these filters.", size, MUTED), null);
        }
        table.setComplete(true);
        document.add(table);
        String note = body.hasSubstituted() || bold.hasSubstituted()
                ? " A character that this font lacks is given as its Unicode number in square brackets; the other formats have the character itself."
                : "";
        document.add(new Paragraph(
                body.phrase("End of report: " + Words.count(rows, "row") + "." + note, NOTE_SIZE, MUTED)));
        document.close();
    }

    private static String shown(ReportColumn<ReportRow> column, ReportRow row) {
        return column.value(row) == null ? "—" : column.shown(row);
    }

    private void across(Phrase phrase, @Nullable Color background) {
        PdfPCell cell = ruled(phrase, false, background);
        cell.setColspan(columns.size());
        table.addCell(cell);
    }

    private static PdfPTable table(List<Float> widths) {
        float[] shares = new float[widths.size()];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = widths.get(i);
        }
        PdfPTable table = new PdfPTable(shares);
        table.setWidthPercentage(100);
        return table;
    }

    private static PdfPCell cell(Phrase phrase) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setPaddingBottom(2);
        cell.setLeading(0, 1.15f);
        // Naming a direction is what puts Hebrew and Arabic in their own order.
        cell.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        return cell;
    }

    private static PdfPCell ruled(Phrase phrase, boolean numeric, @Nullable Color background) {
        PdfPCell cell = cell(phrase);
        cell.setPadding(PdfLayout.PADDING);
        cell.setPaddingTop(1.5f);
        cell.setPaddingBottom(4.5f);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(RULE);
        cell.setBorderWidth(0.4f);
        cell.setBackgroundColor(background);
        cell.setHorizontalAlignment(numeric ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        return cell;
    }
}
