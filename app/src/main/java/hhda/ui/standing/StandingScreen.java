package hhda.ui.standing;

import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The tables, the loss factors and the settings, a tab each. */
public final class StandingScreen implements Screen {
    private final TablesPane tables;
    private final LossPane losses;
    private final SettingsPane settings;
    private final TabPane tabs;
    private final VBox page;

    public StandingScreen(ScreenContext context) {
        TablesModel model = new TablesModel(context);
        tables = new TablesPane(context, model);
        losses = new LossPane(context);
        settings = new SettingsPane(context);
        Label version = Widgets.id(Widgets.label("", "muted"), "mdd-version");
        version.textProperty().bind(model.version);
        tabs = Widgets.grow(new TabPane(
                Widgets.tab("Tables", tables.node()),
                Widgets.tab("Loss factors", losses.node()),
                Widgets.tab("Settings", settings.node())));
        if (!model.hasLossFactors()) {
            tabs.getTabs().remove(1);
        }
        UiAction importTable = UiAction.of(
                        "import-table",
                        "Import a table…",
                        () -> ImportDialog.choose(context, model.kind.get(), kind -> {
                            model.kind.set(kind);
                            tabs.getSelectionModel().selectFirst();
                        }))
                .icon(Feather.UPLOAD)
                .unless(context.whyCannotChange());
        page = Widgets.page("Standing Data", List.of(version, importTable.button()), tabs);
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        tables.refresh();
        losses.refresh();
        settings.refresh();
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.LossFactors) {
            tabs.getSelectionModel().select(1);
        }
    }
}
