package hhda.report.export;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import hhda.report.table.ChartScale;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportColumn;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Draws a report's chart as lines and text, so that it prints sharply. Lines differ in dash as well as in colour. */
final class PdfChart {
    private static final List<Color> COLOURS = Stream.of(0x0969DA, 0x1A7F37, 0x9A6700, 0x8250DF, 0x0E7C86, 0x57606A)
            .map(Color::new)
            .toList();
    private static final List<float[]> DASHES = List.of(
            new float[] {},
            new float[] {5, 3},
            new float[] {1.5f, 2},
            new float[] {8, 2, 2, 2},
            new float[] {10, 4},
            new float[] {3, 5});
    private static final Color THRESHOLD = new Color(0xCF222E);
    private static final Color GRID = new Color(0xD0D7DE);
    private static final float TEXT_SIZE = 7.5f;
    private static final float ROW = 13;
    private static final float GAP = 6;
    private static final float PLOT_HEIGHT = 140;
    private static final float LEGEND_STROKE = 20;

    private final PdfTemplate canvas;
    private final PdfFont font;
    private final float width;

    private PdfChart(PdfTemplate canvas, PdfFont font) {
        this.canvas = canvas;
        this.font = font;
        this.width = canvas.getWidth();
    }

    /** The chart without its title, at a given width. */
    static Image draw(ReportChart chart, PdfWriter writer, PdfFont font, float width) {
        PdfTemplate canvas = writer.getDirectContent().createTemplate(width, 0);
        if (chart instanceof ReportChart.Lines lines) {
            new PdfChart(canvas, font).draw(lines);
        } else if (chart instanceof ReportChart.Bars bars) {
            new PdfChart(canvas, font).draw(bars);
        }
        return Image.getInstance(canvas);
    }

    private void draw(ReportChart.Bars chart) {
        canvas.setHeight(chart.bars().size() * ROW + GAP);
        float left = widest(chart.bars().stream().map(ReportChart.Bar::name)) + GAP;
        float room = width - left - widest(chart.bars().stream().map(bar -> ReportColumn.show(bar.value()))) - GAP;
        float y = canvas.getHeight() - GAP;
        for (ReportChart.Bar bar : chart.bars()) {
            y -= ROW;
            float length = (float) (room * chart.lengthOf(bar));
            canvas.setColorFill(COLOURS.get(0));
            canvas.rectangle(left, y + 1, length, ROW - 4);
            canvas.fill();
            text(bar.name(), left - GAP, y + 3, Element.ALIGN_RIGHT);
            text(ReportColumn.show(bar.value()), left + length + GAP / 2, y + 3, Element.ALIGN_LEFT);
        }
    }

    /** Where a chart's positions and values fall on the canvas. */
    private record Plot(float left, float right, long first, long last, ChartScale scale) {
        static final float FOOT = ROW + 2;

        float x(long position) {
            return left + (right - left) * (position - first) / (last - first);
        }

        float y(BigDecimal value) {
            return FOOT + (float) (PLOT_HEIGHT * scale.heightOf(value));
        }
    }

    private void draw(ReportChart.Lines chart) {
        canvas.setHeight(Plot.FOOT + PLOT_HEIGHT + ROW);
        float legend = width
                - LEGEND_STROKE
                - GAP
                - widest(Stream.concat(
                        chart.lines().stream().map(ReportChart.Line::name),
                        chart.thresholds().stream().map(ReportChart.Threshold::name)));
        float left = Math.max(
                widest(chart.scale().ticks().stream().map(ReportColumn::show)) + GAP,
                font.width(chart.axis().label(chart.first()), TEXT_SIZE) / 2);
        Plot plot = new Plot(left, legend - 2 * GAP, chart.first(), chart.last(), chart.scale());
        drawAxes(chart.axis(), plot);
        float row = Plot.FOOT + PLOT_HEIGHT;
        for (int i = 0; i < chart.lines().size(); i++) {
            ReportChart.Line line = chart.lines().get(i);
            pen(COLOURS.get(i), DASHES.get(i), 1.2f);
            drawLine(line, plot, chart.marksPointsOf(line));
            drawLegend(line.name(), legend, row);
            row -= ROW;
        }
        for (ReportChart.Threshold threshold : chart.thresholds()) {
            pen(THRESHOLD, DASHES.get(0), 0.7f);
            stroke(plot.left(), plot.right(), plot.y(threshold.value()));
            drawLegend(threshold.name(), legend, row);
            row -= ROW;
        }
    }

    private void drawAxes(ReportChart.Axis axis, Plot plot) {
        pen(GRID, DASHES.get(0), 0.4f);
        for (BigDecimal tick : plot.scale().ticks()) {
            stroke(plot.left(), plot.right(), plot.y(tick));
            text(ReportColumn.show(tick), plot.left() - GAP, plot.y(tick) - 2.5f, Element.ALIGN_RIGHT);
        }
        long step = axis.step(plot.first(), plot.last());
        float labelWidth = font.width(axis.label(plot.last()), TEXT_SIZE) + GAP;
        while (plot.x(plot.first() + step) - plot.left() < labelWidth && step < plot.last() - plot.first()) {
            step *= 2;
        }
        for (long position = plot.first(); position <= plot.last(); position += step) {
            text(axis.label(position), plot.x(position), 3, Element.ALIGN_CENTER);
        }
    }

    private void drawLine(ReportChart.Line line, Plot plot, boolean marked) {
        long first = line.points().firstKey();
        canvas.moveTo(plot.x(first), plot.y(Objects.requireNonNull(line.points().get(first))));
        line.points().forEach((position, value) -> canvas.lineTo(plot.x(position), plot.y(value)));
        canvas.stroke();
        if (marked) {
            line.points().forEach((position, value) -> canvas.circle(plot.x(position), plot.y(value), 1.6f));
            canvas.fill();
        }
    }

    private void drawLegend(String name, float x, float y) {
        stroke(x, x + LEGEND_STROKE, y);
        text(name, x + LEGEND_STROKE + GAP / 2, y - 2.5f, Element.ALIGN_LEFT);
    }

    private void pen(Color colour, float[] dash, float thickness) {
        canvas.setColorStroke(colour);
        canvas.setColorFill(colour);
        canvas.setLineDash(dash, 0);
        canvas.setLineWidth(thickness);
    }

    private void stroke(float fromX, float toX, float y) {
        canvas.moveTo(fromX, y);
        canvas.lineTo(toX, y);
        canvas.stroke();
    }

    private void text(String text, float x, float y, int alignment) {
        ColumnText.showTextAligned(canvas, alignment, font.phrase(text, TEXT_SIZE, ReportPdf.MUTED), x, y, 0);
    }

    private float widest(Stream<String> texts) {
        return texts.map(text -> font.width(text, TEXT_SIZE)).reduce(0f, Math::max);
    }
}
