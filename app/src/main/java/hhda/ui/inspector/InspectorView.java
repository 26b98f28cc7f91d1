package hhda.ui.inspector;

import atlantafx.base.theme.Styles;
import hhda.flow.FileFault;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.widget.RawLines;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A file as a tree beside its text, the two kept on the same line, over search, paging and export. */
public final class InspectorView extends VBox {
    private final InspectorModel model;
    private final RecordTree tree = new RecordTree();
    private final RawLines text = new RawLines();
    private final HBox footer;
    private boolean following;

    InspectorView(InspectorModel model, DialogHost dialogs) {
        this.model = model;
        Widgets.style(Widgets.grow(this), "data-table", "inspector");
        footer = footer(dialogs);
        getChildren().addAll(Widgets.split(tree, text, 0.5), footer);
        model.shown.subscribe(shown -> shown.ifPresent(this::show));
        model.line.subscribe(this::follow);
        tree.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> {
            if (item != null && item.getValue() != null) {
                choose(item.getValue().line());
            }
        });
        text.getSelectionModel().selectedItemProperty().addListener((property, before, line) -> {
            if (line != null) {
                choose(line.number());
            }
        });
    }

    /** The view for part of a screen, with a way to the full inspector and its list of faults and chart. */
    public static InspectorView embedded(InspectorModel model, DialogHost dialogs) {
        InspectorView view = new InspectorView(model, dialogs);
        view.footer
                .getChildren()
                .add(UiAction.of(
                                "enlarge",
                                "Open in the inspector, with its faults and chart",
                                () -> new InspectorDialog(dialogs, view.getScene()).show(model.copy()))
                        .iconOnly(Feather.MAXIMIZE_2)
                        .button());
        return view;
    }

    private HBox footer(DialogHost dialogs) {
        TextField search = Widgets.style(Widgets.search("Find"), Styles.SMALL, "find-in-file");
        search.setAccessibleText("Find a value or a name. Enter goes to the next.");
        search.setMinWidth(80);
        search.prefWidthProperty().bind(widthProperty().divide(6));
        search.setOnAction(event -> model.find(search.getText()));
        Label status = Widgets.label("", "muted", "inspector-status");
        status.textProperty().bind(model.status);
        CheckBox secrets = Widgets.style(new CheckBox("Show passwords"), "show-secrets");
        secrets.setMinWidth(USE_PREF_SIZE);
        secrets.selectedProperty().bindBidirectional(model.revealed);
        Button earlier = Widgets.iconButton("Earlier lines", Feather.CHEVRON_UP, () -> model.turn(-1));
        Button later = UiAction.of("Later lines", () -> model.turn(1))
                .iconOnly(Feather.CHEVRON_DOWN)
                .style("later-lines")
                .plainButton();
        earlier.disableProperty()
                .bind(model.shown.map(
                        shown -> shown.filter(each -> each.page().first() > 1).isEmpty()));
        later.disableProperty()
                .bind(model.shown.map(
                        shown -> shown.filter(each -> each.page().more()).isEmpty()));
        ObservableValue<Boolean> paged =
                earlier.disableProperty().and(later.disableProperty()).not();
        Button export = UiAction.of(
                        "Export the records as XLSX, CSV or JSON",
                        () -> dialogs.choosers()
                                .save("Export the records", "records", InspectorModel.EXPORT_EXTENSIONS)
                                .ifPresent(model::exportContents))
                .iconOnly(Feather.DOWNLOAD)
                .style("export-records")
                .plainButton();
        HBox row = Widgets.style(
                Widgets.row(
                        status,
                        Widgets.showWhen(Widgets.link("Cancel", model::cancel), model.busy),
                        Widgets.spacer(),
                        Widgets.showWhen(secrets, model.hasSecrets),
                        search,
                        RawLines.jump(model::goTo),
                        Widgets.showWhen(earlier, paged),
                        Widgets.showWhen(later, paged),
                        export),
                "table-footer");
        row.setSpacing(5);
        return row;
    }

    private void show(InspectorModel.Shown shown) {
        following = true;
        tree.show(shown);
        text.setPlaceholder(Widgets.label(
                shown.page().first() == 1 ? "There is no text to show." : "The file is not that long.", "muted"));
        text.getItems()
                .setAll(shown.page().entries().stream()
                        .map(entry -> {
                            List<FileFault> marks = shown.marks().get(entry.line());
                            return new RawLines.Line(
                                    entry.line(),
                                    entry.text(),
                                    marks == null
                                            ? null
                                            : marks.stream()
                                                    .map(FileFault::message)
                                                    .collect(Collectors.joining("\n")));
                        })
                        .toList());
        text.getSelectionModel().clearSelection();
        follow();
    }

    private void choose(long line) {
        // A record above the page is in the tree only to show where the page is.
        if (!following
                && model.shown
                        .get()
                        .filter(shown -> line >= shown.page().first())
                        .isPresent()) {
            model.goTo(line);
        }
    }

    private void follow() {
        following = true;
        long line = model.line.get();
        tree.reveal(line);
        RawLines.Line selected = text.getSelectionModel().getSelectedItem();
        if (selected == null || selected.number() != line) {
            IntStream.range(0, text.getItems().size())
                    .filter(i -> text.getItems().get(i).number() == line)
                    .findFirst()
                    .ifPresent(i -> {
                        text.getSelectionModel().clearAndSelect(i);
                        text.scrollTo(Math.max(0, i - 3));
                    });
        }
        following = false;
    }
}
