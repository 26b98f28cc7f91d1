package hhda.ui.reports;

import atlantafx.base.theme.Styles;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.catalogue.ReportCatalogue;
import hhda.report.export.ExportFormat;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The reports on the left; the chosen one's filters and rows on the right; a button for each format above. */
public final class ReportsScreen implements Screen {
    private final ReportsModel model;
    private final Label title = Widgets.id(Widgets.label("", "heading"), "report-title");
    private final Label about = Widgets.text("", "muted");
    private final FlowPane filters = new FlowPane(8, 8);
    private final VBox page;

    public ReportsScreen(ScreenContext context) {
        this.model = new ReportsModel(context);
        PreviewPane preview = new PreviewPane(context);
        List<Node> actions = new ArrayList<>(List.of(Widgets.label(ExportFormat.EXCEL_ADVICE, "muted")));
        for (ExportFormat format : ExportFormat.values()) {
            Runnable export = () -> context.dialogs()
                    .choosers()
                    .save("Save", model.suggestedName(), List.of(format.extension()))
                    .ifPresent(model::export);
            actions.add(UiAction.of("export-" + format.extension(), format.name(), export)
                    .icon(Feather.DOWNLOAD)
                    .unless(model.whyCannotExport())
                    .button(button -> button.setAccessibleText("Export as " + format)));
        }
        actions.add(UiAction.of(
                        "print", "Print", () -> model.print(context.dialogs().choosers()::reveal))
                .icon(Feather.PRINTER)
                .unless(model.whyCannotExport())
                .button());
        filters.setMinHeight(Region.USE_PREF_SIZE);
        VBox detail = Widgets.grow(Widgets.column(new VBox(2, title, about), filters, preview.node()));
        detail.setMinWidth(0);
        page = Widgets.page("Reports", actions, Widgets.grow(new HBox(14, list(), detail)));
        model.report.subscribe(this::describe);
        model.runs.subscribe((before, now) -> {
            if (model.report.get().criteria().stream().anyMatch(each -> each.kind() == ReportFilter.Kind.RUN)) {
                describe(model.report.get());
            }
        });
        model.preview.subscribe(now -> preview.show(now));
    }

    private Node list() {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(
                ReportCatalogue.ALL.stream().map(Report::title).toList()));
        list.setAccessibleText("Reports");
        list.getSelectionModel().selectFirst();
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (index.intValue() >= 0) {
                model.choose(ReportCatalogue.ALL.get(index.intValue()));
            }
        });
        return Widgets.id(Widgets.width(Widgets.style(list, Styles.DENSE), 196), "report-list");
    }

    private void describe(Report report) {
        title.setText(report.title());
        about.setText(report.about());
        filters.getChildren()
                .setAll(report.criteria().stream()
                        .map(criterion -> FilterFields.of(model, criterion))
                        .toList());
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
    }
}
