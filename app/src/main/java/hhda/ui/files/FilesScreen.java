package hhda.ui.files;

import atlantafx.base.theme.Styles;
import hhda.exchange.ReceivedFile;
import hhda.exchange.outbound.SentFile;
import hhda.report.table.CommandListings;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.SentFilesTable;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The areas across the top, their files on the left and one file on the right; sources and sent files have tabs of their own. */
public final class FilesScreen implements Screen {
    private final FilesModel model;
    private final DataTable<ReceivedFile> table;
    private final Runnable listSent;
    private final TabPane tabs;
    private final VBox page;

    public FilesScreen(ScreenContext context) {
        model = new FilesModel(context);
        table = received(context);
        TextField search = Widgets.style(Widgets.width(Widgets.search("Name, flow or source"), 190), Styles.SMALL);
        model.search.bindBidirectional(search.textProperty());
        table.newestFirst()
                .exporting(CommandListings.FILES)
                .with(search)
                .onSelect(file -> choose(file.id()))
                .onLoad(first -> {
                    if (!model.hasChoice() && first.isPresent()) {
                        choose(first.get().id());
                    }
                })
                .whenEmpty(
                        Widgets.empty(
                                Feather.INBOX,
                                "No files here",
                                "Drop files, zips or folders on this window, or put them in the workspace's inbox. Start with Market Domain Data."));
        Stream.<ObservableValue<?>>of(model.area, model.search)
                .forEach(filter -> filter.addListener((property, before, now) -> {
                    table.highlight(file -> false);
                    model.choose(OptionalLong.empty());
                    table.show(model.listing());
                }));
        FileDialogs dialogs = new FileDialogs(context, model);
        FileDetail detail = new FileDetail(context, model, dialogs);
        Tab sources = Widgets.tab("Sources", new SourcesPane(context, model, dialogs).node());
        model.sources.subscribe(all -> {
            long disabled = all.stream().filter(source -> !source.enabled()).count();
            sources.setText(disabled == 0 ? "Sources" : "Sources (" + disabled + " disabled)");
        });
        TextField sentSearch = Widgets.id(
                Widgets.style(Widgets.width(Widgets.search("Name, flow or recipient"), 190), Styles.SMALL),
                "sent-search");
        DataTable<SentFile> sent =
                SentFilesTable.table(context, "sent", true).newestFirst().with(sentSearch);
        Tab sentTab = Widgets.tab("Sent", Widgets.style(Widgets.column(sent), "tab-body"));
        // Years of runs send a great many files, so they are counted only for someone who is looking.
        listSent = () -> {
            if (sentTab.isSelected()) {
                sent.show(model.sent(sentSearch.getText()));
            }
        };
        sentTab.selectedProperty().addListener((property, before, now) -> listSent.run());
        sentSearch.textProperty().addListener((property, before, now) -> listSent.run());
        tabs = Widgets.grow(new TabPane(
                Widgets.tab(
                        "Received",
                        Widgets.style(
                                Widgets.column(AreaDiagram.of(model), Widgets.split(table, detail.node(), 0.5)),
                                "tab-body")),
                sources,
                sentTab));
        page = Widgets.page("Files", intakeButtons(context), tabs);
    }

    private static List<Node> intakeButtons(ScreenContext context) {
        return Stream.of(
                        UiAction.of("process-now", "Process now", () -> ReceiveActions.process(context))
                                .icon(Feather.REFRESH_CW),
                        UiAction.of(
                                "take-in-details",
                                "Take in with details…",
                                () -> ReceiveActions.chooseFilesWithDetails(context)),
                        UiAction.of("take-in", "Take in files…", () -> ReceiveActions.chooseFiles(context))
                                .icon(Feather.PLUS)
                                .primary())
                .map(action -> action.unless(context.whyCannotChange()).button())
                .toList();
    }

    private static DataTable<ReceivedFile> received(ScreenContext context) {
        return new DataTable<>(
                context,
                "files",
                "file",
                List.of(
                        ColumnSpec.of(CommandListings.FILES, "id", 48),
                        ColumnSpec.of(CommandListings.FILES, "name", ColumnSpec.FLEXIBLE),
                        ColumnSpec.of(CommandListings.FILES, "flow", 62),
                        ColumnSpec.of(CommandListings.FILES, "source", 74),
                        ColumnSpec.of(CommandListings.FILES, "sequence", 48),
                        ColumnSpec.text("area", "Area", 112, ReceivedFile::state)
                                .toned(file -> Optional.of(StatusTone.of(file)))));
    }

    private void choose(long id) {
        table.highlight(file -> file.id() == id);
        model.choose(OptionalLong.of(id));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        listSent.run();
        table.show(model.listing());
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.File file) {
            tabs.getSelectionModel().select(0);
            model.area.set(Optional.empty());
            model.search.set("");
            choose(file.id());
        } else if (place instanceof Place.Sources) {
            tabs.getSelectionModel().select(1);
        }
    }
}
