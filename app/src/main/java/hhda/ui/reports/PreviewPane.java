package hhda.ui.reports;

import hhda.report.FilterValues;
import hhda.report.ReportProvenance;
import hhda.report.table.ReceivedFileName;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportRow;
import hhda.report.table.ReportTable;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.ColumnWidth;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.ReportChartView;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;

/** A report's chart and rows, over what they cover and who asked for them, or why there are none to show. */
final class PreviewPane {
    private static final Font BODY = Font.font(13);
    private static final Font HEADER = Font.font(BODY.getFamily(), FontWeight.BOLD, 12);
    private static final double PADDING = 20;
    private static final double WIDEST = 420;

    /** What the table has in the smallest window. */
    private static final double ROOM = 810;

    /** Three rows and a scroll bar. In a small window the chart gives way. */
    private static final double LEAST_TABLE_HEIGHT = 156;

    private final ScreenContext context;
    private final VBox pane = Widgets.id(Widgets.grow(new VBox(6)), "preview");
    private final VBox chart = new VBox();
    private final Label signature = Widgets.id(Widgets.text("", "muted"), "signature");
    private Optional<Showing> showing = Optional.empty();

    private record Showing(String name, FilterValues criteria, DataTable<ReportRow> table) {}

    PreviewPane(ScreenContext context) {
        this.context = context;
        Widgets.showWhen(chart, Bindings.isNotEmpty(chart.getChildren()));
    }

    Node node() {
        return pane;
    }

    void show(ReportsModel.Preview preview) {
        if (preview instanceof ReportsModel.Ready ready) {
            show(ready);
            return;
        }
        showing = Optional.empty();
        if (preview instanceof ReportsModel.Refused refused) {
            pane.getChildren().setAll(Widgets.callout(refused.why(), StatusTone.WARNING));
        } else if (preview instanceof ReportsModel.Wanting wanting) {
            pane.getChildren()
                    .setAll(Widgets.grow(Widgets.empty(Feather.FILE_TEXT, "Nothing to show yet", wanting.advice())));
        }
    }

    private void show(ReportsModel.Ready ready) {
        ReportProvenance provenance = ready.produced().provenance();
        ReportTable report = ready.produced().table();

        // The table is kept while its filters are, so that a change in the ledger loses neither its sort nor its place.
        if (showing.filter(now ->
                        now.name().equals(provenance.name()) && now.criteria().equals(provenance.criteria()))
                .isEmpty()) {
            DataTable<ReportRow> table = new DataTable<>(context, "report-" + provenance.name(), "row", columns(ready))
                    .whenEmpty("Nothing passes these filters");
            table.setMinHeight(LEAST_TABLE_HEIGHT);
            showing = Optional.of(new Showing(provenance.name(), provenance.criteria(), table));
            pane.getChildren().setAll(chart, table, signature);
        }
        chart.getChildren()
                .setAll(ready.chart().map(ReportChartView::of).stream().toList());
        showing.ifPresent(now -> now.table().show(report::rows));
        signature.setText((provenance.scope() + " " + provenance.signature()).strip() + ".");
        Widgets.tip(signature, "Ledger hash " + provenance.ledgerHash());
    }

    private static List<ColumnSpec<ReportRow>> columns(ReportsModel.Ready ready) {
        List<ReportColumn<ReportRow>> columns = ready.produced().table().columns();
        List<Double> widths = columns.stream()
                .map(column -> Math.min(
                        WIDEST,
                        PADDING
                                + ready.sample().stream()
                                        .map(column::shown)
                                        .distinct()
                                        .map(text -> width(text, BODY))
                                        .reduce(width(column.title(), HEADER), Math::max)))
                .toList();
        double total = widths.stream().mapToDouble(width -> width).sum();
        double widest = Collections.max(widths);
        // The widest column takes up the slack, unless that would leave it too little to read.
        boolean roomToFlex = total - widest + Math.min(widest, WIDEST / 2) <= ROOM;
        int widestColumn = widths.indexOf(widest);
        double stretch = Math.max(1, Math.min(1.5, ROOM / total));
        return IntStream.range(0, columns.size())
                .mapToObj(i -> linked(ColumnSpec.of(
                        columns.get(i),
                        roomToFlex && i == widestColumn
                                ? ColumnSpec.FLEXIBLE
                                : new ColumnWidth.Fixed(widths.get(i) * stretch))))
                .toList();
    }

    private static double width(String text, Font font) {
        Text measured = new Text(text.substring(0, Math.min(text.length(), (int) WIDEST)));
        measured.setFont(font);
        return Math.ceil(measured.getLayoutBounds().getWidth());
    }

    private static ColumnSpec<ReportRow> linked(ColumnSpec<ReportRow> shown) {
        return switch (shown.column().key()) {
            case "mpan" -> shown.linkingSystems();
            case "run" ->
                shown.linking(row -> shown.column().value(row) instanceof Long run
                        ? Optional.of(new Place.Run(run))
                        : Optional.empty());
            default ->
                shown.linking(row -> shown.column().value(row) instanceof ReceivedFileName file
                        ? Optional.of(new Place.File(file.id()))
                        : Optional.empty());
        };
    }
}
