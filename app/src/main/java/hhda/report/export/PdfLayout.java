package hhda.report.export;

import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReceivedFileName;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportRow;
import java.util.List;
import java.util.stream.Stream;

/** The page, type size and column widths at which a table fits, with only its prose wrapped. */
record PdfLayout(Rectangle page, float size, List<Float> widths) {
    static final float MARGIN = 32;
    static final float PADDING = 3.5f;

    private static final float LARGEST = 8.5f;
    private static final float SMALLEST = 6.5f;

    /** In ems. A longer word, such as a hash, is broken, and prose is given at least this much. */
    private static final float LONGEST_WORD = 17;

    /** In ems, enough for an MPAN or a time. */
    private static final float UNSEEN = 9;

    /** The least that a column can do with, and what it takes with nothing wrapped, in ems. */
    private record Need(float least, float most) {}

    static PdfLayout of(List<ReportColumn<ReportRow>> columns, List<ReportRow> sample, PdfFont body, PdfFont heading) {
        List<Need> needs = columns.stream()
                .map(column -> need(column, sample, body, heading))
                .toList();
        float least = needs.stream().map(Need::least).reduce(0f, Float::sum);
        float most = needs.stream().map(Need::most).reduce(0f, Float::sum);
        float gaps = columns.size() * (2 * PADDING + 1);
        float edges = gaps + 2 * MARGIN;
        float paper =
                most * LARGEST + edges <= PageSize.A4.getWidth() ? PageSize.A4.getWidth() : PageSize.A4.getHeight();
        // Past the smallest type the page grows instead, and a printer scales it to its paper.
        float width = Math.max(paper, least * SMALLEST + edges);
        Rectangle page = new Rectangle(
                width,
                paper == PageSize.A4.getWidth()
                        ? PageSize.A4.getHeight()
                        : width * PageSize.A4.getWidth() / PageSize.A4.getHeight());
        float size = Math.min(LARGEST, (width - edges) / least);
        float room = (width - edges) / size;
        return new PdfLayout(
                page,
                size,
                needs.stream()
                        .map(need -> room >= most || most == least
                                ? need.most() + (room - most) / needs.size()
                                : need.least() + (need.most() - need.least()) * (room - least) / (most - least))
                        .map(ems -> ems * size + 2 * PADDING + 1)
                        .toList());
    }

    private static Need need(ReportColumn<ReportRow> column, List<ReportRow> sample, PdfFont body, PdfFont heading) {
        float least = Math.max(longestWord(column.title(), heading), RowBatches.isUnseen(column, sample) ? UNSEEN : 0);
        float most = heading.width(column.title(), 1);
        for (ReportRow row : sample) {
            String text = column.shown(row);
            float whole = body.width(text, 1);
            Object value = column.value(row);
            boolean prose = value instanceof String
                    || value instanceof KeyedLabel
                    || value instanceof List
                    || value instanceof ReceivedFileName;
            if (prose) {
                least = Math.max(
                        least, Math.min(LONGEST_WORD, whole > 2 * LONGEST_WORD ? whole : longestWord(text, body)));
            } else {
                // A figure further down may have another digit or two.
                least = Math.max(least, whole + (column.numeric() ? 1.2f : 0.6f));
            }
            most = Math.max(most, Math.min(whole, 5 * LONGEST_WORD));
        }
        return new Need(least, Math.max(least, most));
    }

    private static float longestWord(String text, PdfFont face) {
        return Stream.of(text.split("\\s+", -1))
                .map(word -> face.width(word, 1))
                .reduce(1f, Math::max);
    }
}
