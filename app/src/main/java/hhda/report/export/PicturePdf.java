package hhda.report.export;

import com.lowagie.text.Document;
import com.lowagie.text.FontFactory;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A picture on a landscape page, under a title and some lines that say what it shows. */
public final class PicturePdf {
    private static final int MARGIN = 36;

    private PicturePdf() {}

    public static void write(String title, List<String> lines, byte[] png, OutputStream out) throws IOException {
        try (Document page = new Document(PageSize.A4.rotate(), MARGIN, MARGIN, MARGIN, MARGIN)) {
            PdfWriter.getInstance(page, out);
            page.addTitle(title);
            page.open();
            page.add(new Paragraph(title, FontFactory.getFont(FontFactory.HELVETICA_BOLD, 16)));
            lines.forEach(line -> page.add(new Paragraph(line, FontFactory.getFont(FontFactory.HELVETICA, 9))));
            Image picture = Image.getInstance(png);
            picture.scaleToFit(page.right() - page.left(), page.top() - page.bottom() - 90);
            page.add(new Paragraph(" "));
            page.add(picture);
        }
    }
}
