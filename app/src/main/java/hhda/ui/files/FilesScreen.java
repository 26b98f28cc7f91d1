package hhda.ui.files;

import atlantafx.base.theme.Styles;
import hhda.exchange.ReceivedFile;
import hhda.exchange.outbound.SentFile;
import hhda.report.table.Listings;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.SentFiles;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.util.List;
import java.util.Optional;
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

    public FilesScreen(Context context) {
        model = new FilesModel(context);
        table = received(context);
        TextField search = Ui.style(Ui.width(Ui.search("Name, flow or source"), 190), Styles.SMALL);
        model.search.bindBidirectional(search.textProperty());
        table.newestFirst()
                .exporting(Listings.FILES)
                .with(search)
                .onSelect(file -> choose(file.id()))
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(ReceivedFile::id).orElse(0L));
                    }
                })
                .whenEmpty(
                        Ui.empty(
                                Feather.INBOX,
                                "No files here",
                                "Drop files, zips or folders on this window, or put them in the workspace's inbox. Start with Market Domain Data."));
        Stream.<ObservableValue<?>>of(model.area, model.search)
                .forEach(filter -> filter.addListener((property, before, now) -> {
                    choose(0);
                    table.show(model.listing());
                }));
        FileDialogs dialogs = new FileDialogs(context, model);
        FileDetail detail = new FileDetail(context, model, dialogs);
        Tab sources = Ui.tab("Sources", new SourcesPane(context, model, dialogs).node());
        model.sources.subscribe(all -> {
            long disabled = all.stream().filter(source -> !source.enabled()).count();
            sources.setText(disabled == 0 ? "Sources" : "Sources (" + disabled + " disabled)");
        });
        TextField sentSearch =
                Ui.id(Ui.style(Ui.width(Ui.search("Name, flow or recipient"), 190), Styles.SMALL), "sent-search");
        DataTable<SentFile> sent =
                SentFiles.table(context, "sent", true).newestFirst().with(sentSearch);
        Tab sentTab = Ui.tab("Sent", Ui.style(Ui.column(sent), "tab-body"));
        // Years of runs send a great many files, so they are counted only for someone who is looking.
        listSent = () -> {
            if (sentTab.isSelected()) {
                sent.show(model.sent(sentSearch.getText()));
            }
        };
        sentTab.selectedProperty().addListener((property, before, now) -> listSent.run());
        sentSearch.textProperty().addListener((property, before, now) -> listSent.run());
        tabs = Ui.grow(new TabPane(
                Ui.tab(
                        "Received",
                        Ui.style(Ui.column(AreaDiagram.of(model), Ui.split(table, detail.node(), 0.5)), "tab-body")),
                sources,
                sentTab));
        page = Ui.page("Files", intakeButtons(context), tabs);
    }

    private static List<Node> intakeButtons(Context context) {
        return List.of(
                context.forAnalysts(Ui.id(
                        Ui.button("Process now", Feather.REFRESH_CW, () -> Receiving.process(context)), "process-now")),
                context.forAnalysts(Ui.id(
                        Ui.button("Take in with details…", null, () -> Receiving.chooseFilesWithDetails(context)),
                        "take-in-details")),
                context.forAnalysts(Ui.id(
                        Ui.primary("Take in files…", Feather.PLUS, () -> Receiving.chooseFiles(context)), "take-in")));
    }

    private static DataTable<ReceivedFile> received(Context context) {
        return new DataTable<>(
                context,
                "files",
                "file",
                List.of(
                        Shown.of(Listings.FILES, "id", 48),
                        Shown.of(Listings.FILES, "name", 0),
                        Shown.of(Listings.FILES, "flow", 62),
                        Shown.of(Listings.FILES, "source", 74),
                        Shown.of(Listings.FILES, "sequence", 48),
                        Shown.text("area", "Area", 112, ReceivedFile::state)
                                .toned(file -> Optional.of(Tone.of(file)))));
    }

    private void choose(long id) {
        table.highlight(file -> file.id() == id);
        model.choose(id);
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
