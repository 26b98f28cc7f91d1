package hhda.report.export;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;

/** Puts on every page what the report is and "Page 2 of 5", so that a loose sheet can be placed. */
final class PdfFooter extends PdfPageEventHelper {
    private static final float SIZE = 7.5f;
    private static final float BASELINE = 22;
    private static final float COUNT_WIDTH = 24;

    private final String text;
    private final PdfFont face;
    private final PdfTemplate count;
    private int pages;

    /** The count of pages is not known until the end, so each page refers to one drawing that is made then. */
    PdfFooter(String text, PdfFont face, PdfTemplate count) {
        this.text = text;
        this.face = face;
        this.count = count;
        count.setBoundingBox(new com.lowagie.text.Rectangle(0, -SIZE, 2 * COUNT_WIDTH, 2 * SIZE));
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        float right = document.right() - COUNT_WIDTH;
        ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_LEFT,
                face.phrase(text, SIZE, ReportPdf.MUTED),
                document.left(),
                BASELINE,
                0,
                PdfWriter.RUN_DIRECTION_LTR,
                0);
        ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_RIGHT,
                face.phrase("Page " + ++pages + " of", SIZE, ReportPdf.MUTED),
                right,
                BASELINE,
                0);
        writer.getDirectContent().addTemplate(count, right + face.width(" ", SIZE), BASELINE);
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        ColumnText.showTextAligned(
                count, Element.ALIGN_LEFT, face.phrase(String.valueOf(pages), SIZE, ReportPdf.MUTED), 0, 0, 0);
    }
}
