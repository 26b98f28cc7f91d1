package hhda.ui.reports;

import hhda.report.Criteria;
import hhda.report.Provenance;
import hhda.report.table.Cells;
import hhda.report.table.Column;
import hhda.report.table.FileName;
import hhda.report.table.Tabulation;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;

/** A report's rows under what they cover and over who asked for them, or why there are none to show. */
final class PreviewPane {
    private static final Font BODY = Font.font(13);
    private static final Font HEADER = Font.font(BODY.getFamily(), FontWeight.BOLD, 12);
    private static final double PADDING = 20;
    private static final double WIDEST = 420;

    /** What the table has in the smallest window. */
    private static final double ROOM = 810;

    private final Context context;
    private final VBox pane = Ui.id(Ui.grow(new VBox(6)), "preview");
    private final Label signature = Ui.id(Ui.label("", "muted"), "signature");
    private Optional<Showing> showing = Optional.empty();

    private record Showing(String name, Criteria criteria, DataTable<Cells> table) {}

    PreviewPane(Context context) {
        this.context = context;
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
            pane.getChildren().setAll(Ui.callout(refused.why(), Tone.WARNING));
        } else if (preview instanceof ReportsModel.Wanting wanting) {
            pane.getChildren().setAll(Ui.grow(Ui.empty(Feather.FILE_TEXT, "Nothing to show yet", wanting.advice())));
        }
    }

    private void show(ReportsModel.Ready ready) {
        Provenance provenance = ready.produced().provenance();
        Tabulation report = ready.produced().table();

        // The table is kept while its filters are, so that a change in the ledger loses neither its sort nor its place.
        if (showing.filter(now ->
                        now.name().equals(provenance.name()) && now.criteria().equals(provenance.criteria()))
                .isEmpty()) {
            DataTable<Cells> table = new DataTable<>(context, "report-" + provenance.name(), "row", columns(ready))
                    .whenEmpty("Nothing passes these filters");
            showing = Optional.of(new Showing(provenance.name(), provenance.criteria(), table));
            pane.getChildren().setAll(table, signature);
        }
        showing.ifPresent(now -> now.table().show(report::rows));
        signature.setText((provenance.scope() + " " + provenance.signature()).strip() + ".");
        Ui.tip(signature, "Ledger hash " + provenance.head().hash());
    }

    private static List<Shown<Cells>> columns(ReportsModel.Ready ready) {
        List<Column<Cells>> columns = ready.produced().table().columns();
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
        int flexible = total - widest + Math.min(widest, WIDEST / 2) <= ROOM ? widths.indexOf(widest) : -1;
        double stretch = Math.max(1, Math.min(1.5, ROOM / total));
        return IntStream.range(0, columns.size())
                .mapToObj(i -> linked(Shown.of(columns.get(i), i == flexible ? 0 : widths.get(i) * stretch)))
                .toList();
    }

    private static double width(String text, Font font) {
        Text measured = new Text(text.substring(0, Math.min(text.length(), (int) WIDEST)));
        measured.setFont(font);
        return Math.ceil(measured.getLayoutBounds().getWidth());
    }

    private static Shown<Cells> linked(Shown<Cells> shown) {
        return switch (shown.column().key()) {
            case "mpan" -> shown.linkingSystems();
            case "run" ->
                shown.linking(row -> shown.column().value(row) instanceof Long run
                        ? Optional.of(new Place.Run(run))
                        : Optional.empty());
            default ->
                shown.linking(row -> shown.column().value(row) instanceof FileName file
                        ? Optional.of(new Place.File(file.id()))
                        : Optional.empty());
        };
    }
}
