package hhda.ui.requests;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.report.table.RequestListings;
import hhda.request.Decided;
import hhda.request.Decision;
import hhda.request.Disagreement;
import hhda.request.Kind;
import hhda.request.Numbers;
import hhda.request.RequestStore;
import hhda.store.Listing;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.Ui;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Requests on the left and one on the right, with disagreements and senders' numbers on tabs of their own. */
public final class RequestsScreen implements Screen {
    private final Context context;
    private final RequestsModel model;
    private final RequestDialogs dialogs;
    private final FilterBox<Kind> kind = new FilterBox<Kind>(
                    "request-kind", "Any kind", Kind::title, 180, chosen -> filtered())
            .offer(List.of(Kind.values()));
    private final FilterBox<Decision.State> state = new FilterBox<Decision.State>(
                    "request-state", "Any state", each -> Words.capitalise(Words.key(each)), 130, chosen -> filtered())
            .offer(List.of(Decision.State.values()));
    private final TextField text = Ui.id(Ui.width(Ui.search("MPAN or sender"), 180), "request-text");
    private final FilterBox<Disagreement.Nature> nature = new FilterBox<Disagreement.Nature>(
                    "nature", "Any disagreement", Disagreement.Nature::title, 250, chosen -> refresh())
            .offer(List.of(Disagreement.Nature.values()));
    private final DataTable<Decided> table;
    private final DataTable<Disagreement> disagreements;
    private final DataTable<Numbers> numbers;
    private final TabPane tabs;
    private final VBox page;

    public RequestsScreen(Context context) {
        this.context = context;
        this.model = new RequestsModel(context);
        this.dialogs = new RequestDialogs(context, model);
        this.table = requests();
        this.disagreements = new DataTable<>(
                context,
                "disagreements",
                "disagreement",
                List.of(
                        Shown.<Disagreement>text(
                                "nature",
                                "Disagreement",
                                260,
                                each -> each.nature().title()),
                        Shown.of(RequestListings.DISAGREEMENTS, "mpan", 140).linkingSystems(),
                        Shown.of(RequestListings.DISAGREEMENTS, "supplier", 100),
                        Shown.text("date", "Start or, if terminated, end", 0, Disagreement::date)));
        this.numbers = new DataTable<>(
                context,
                "numbers",
                "sequence",
                List.of(
                        Shown.<Numbers>text(
                                "flow",
                                "Flow",
                                220,
                                each -> each.kind().flow() + " " + each.kind().title()),
                        Shown.text("sender", "Sender", 0, Numbers::sender),
                        Shown.number("file", "Next file", 120, Numbers::file),
                        Shown.number("instruction", "Next instruction", 140, Numbers::instruction)));
        disagreements
                .exporting(RequestListings.DISAGREEMENTS)
                .whenEmpty("Suppliers and the registration services agree");
        numbers.whenEmpty("Every sender starts from 1");
        text.textProperty().addListener((property, before, now) -> filtered());
        tabs = Ui.grow(new TabPane(
                tab(
                        "All requests",
                        Ui.row(kind.node(), state.node(), text),
                        Ui.split(table, new RequestDetail(context, model, dialogs).node(), 0.6)),
                tab(
                        "Disagreements",
                        Ui.row(
                                nature.node(),
                                Ui.label(
                                        "Only the registration service decides what is aggregated. Take these up with the Supplier.",
                                        "muted")),
                        disagreements),
                tab(
                        "Numbering",
                        Ui.row(
                                Ui.label(
                                        "Each sender numbers its files and instructions, separately for each flow.",
                                        "muted"),
                                Ui.spacer(),
                                context.forAnalysts(
                                        Ui.id(Ui.button("Set numbers…", null, dialogs::start), "set-numbers"))),
                        numbers)));
        page = Ui.page("Requests", List.of(), tabs);
    }

    private static Tab tab(String title, Node top, Node body) {
        return Ui.tab(title, Ui.style(Ui.column(top, body), "tab-body"));
    }

    private DataTable<Decided> requests() {
        DataTable<Decided> made = new DataTable<>(
                context,
                "requests",
                "request",
                List.of(
                        Shown.<Decided>text(
                                "kind", "Kind", 0, each -> each.request().kind().title()),
                        Shown.of(RequestListings.REQUESTS, "sender", 76),
                        Shown.of(RequestListings.REQUESTS, "mpan", 126).linkingSystems(),
                        Shown.of(RequestListings.REQUESTS, "from", 100),
                        Shown.of(RequestListings.REQUESTS, "state", 104)
                                .toned(each -> Optional.of(RequestDetail.tone(each)))));
        ObservableValue<Optional<String>> bar = Bindings.createObjectBinding(
                () -> context.bar()
                        .or(() -> Optional.of("Select some pending appointments first.")
                                .filter(why -> made.selectedIndexes().isEmpty())),
                made.selectedIndexes(),
                context.factsProperty());
        return made.newestFirst()
                .exporting(RequestListings.REQUESTS)
                .onSelect(each -> choose(each.request().id()))
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(each -> each.request().id()).orElse(0L));
                    }
                })
                .whenEmpty(
                        Ui.empty(
                                Feather.MAIL,
                                "No requests",
                                "Appointments, BM Unit allocations and reporting requests appear here as their files are taken in."))
                .with(
                        Ui.id(
                                Ui.style(Ui.button("Select all", null, made::selectAll), Styles.SMALL, Styles.FLAT),
                                "select-all"),
                        Ui.guarded(
                                Ui.id(
                                        Ui.style(
                                                Ui.button(
                                                        "Accept selected…",
                                                        null,
                                                        () -> dialogs.accept(
                                                                made.selectedIndexes()
                                                                        .size(),
                                                                made.selection())),
                                                Styles.SMALL),
                                        "accept-selected"),
                                bar),
                        Ui.guarded(
                                Ui.id(
                                        Ui.style(
                                                Ui.button(
                                                        "Reject selected…",
                                                        null,
                                                        () -> dialogs.reject(
                                                                made.selectedIndexes()
                                                                        .size(),
                                                                made.selection())),
                                                Styles.SMALL),
                                        "reject-selected"),
                                bar));
    }

    private void choose(long id) {
        table.highlight(each -> each.request().id() == id);
        model.choose(id);
    }

    private void filtered() {
        choose(0);
        list();
    }

    private void list() {
        RequestStore.Filter filter = new RequestStore.Filter(kind.value(), state.value(), text.getText());
        table.show(() -> context.workspace().requests().list(filter));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        Optional<Disagreement.Nature> only = nature.value();
        model.refresh();
        list();
        disagreements.show(() -> context.workspace().requests().disagreements(only));
        numbers.show(() -> Listing.of(context.workspace().requests().numbers()));
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.Request request) {
            tabs.getSelectionModel().selectFirst();
            choose(request.id());
        }
    }
}
