package hhda.ui;

import atlantafx.base.theme.Styles;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.SearchService;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The one search box: type, move with the arrows, and press Enter. */
final class SearchBox {
    private SearchBox() {}

    static void show(ScreenContext context) {
        TextField text = Widgets.id(
                Widgets.search("An MPAN, a file's name, an instruction such as LOND 14, or a run"), "finder");
        ListView<SearchService.Hit> hits = Widgets.id(Widgets.style(new ListView<>(), Styles.DENSE), "hits");
        hits.setPrefHeight(300);
        hits.setFocusTraversable(false);
        hits.setPlaceholder(Widgets.label("Nothing found yet", "muted"));
        hits.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(SearchService.@Nullable Hit hit, boolean empty) {
                super.updateItem(hit, empty);
                setGraphic(
                        hit == null || empty
                                ? null
                                : Widgets.row(
                                        new FontIcon(SearchModel.placeOf(hit)
                                                .section()
                                                .icon()),
                                        Widgets.label(hit.title()),
                                        Widgets.label(hit.detail(), "muted")));
            }
        });
        VBox card = Widgets.column(text, hits);
        card.setMaxWidth(620);
        Runnable close = context.dialogs().show(card, text);
        SearchModel model = new SearchModel(context);
        Runnable open = () -> {
            SearchService.Hit hit = hits.getSelectionModel().getSelectedItem();
            if (hit != null) {
                close.run();
                model.open(hit);
            }
        };
        text.textProperty()
                .addListener((property, before, typed) -> model.find(typed, found -> {
                    hits.getItems().setAll(found);
                    hits.getSelectionModel().selectFirst();
                }));
        text.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.DOWN || key.getCode() == KeyCode.UP) {
                int next = hits.getSelectionModel().getSelectedIndex() + (key.getCode() == KeyCode.DOWN ? 1 : -1);
                hits.getSelectionModel()
                        .select(Math.max(0, Math.min(hits.getItems().size() - 1, next)));
                hits.scrollTo(Math.max(0, hits.getSelectionModel().getSelectedIndex() - 4));
                key.consume();
            }
        });
        text.setOnAction(event -> open.run());
        hits.setOnMouseClicked(mouse -> open.run());
    }
}
