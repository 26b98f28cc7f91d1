package hhda.ui.requests;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.report.table.RequestListings;
import hhda.request.AppointmentDisagreement;
import hhda.request.DecidedRequest;
import hhda.request.RequestDecision;
import hhda.request.RequestKind;
import hhda.request.RequestSequence;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Requests on the left and one on the right, with disagreements and senders' numbers on tabs of their own. */
public final class RequestsScreen implements Screen {
    private final ScreenContext context;
    private final RequestsModel model;
    private final RequestDialogs dialogs;
    private final FilterBox<RequestKind> kind = new FilterBox<RequestKind>(
                    "request-kind", "Any kind", RequestKind::title, 180, chosen -> filtered())
            .offer(List.of(RequestKind.values()));
    private final FilterBox<RequestDecision.State> state = new FilterBox<RequestDecision.State>(
                    "request-state", "Any state", each -> Words.capitalise(Words.key(each)), 130, chosen -> filtered())
            .offer(List.of(RequestDecision.State.values()));
    private final TextField text = Widgets.id(Widgets.width(Widgets.search("MPAN or sender"), 180), "request-text");
    private final FilterBox<AppointmentDisagreement.Nature> nature = new FilterBox<AppointmentDisagreement.Nature>(
                    "nature", "Any disagreement", AppointmentDisagreement.Nature::title, 250, chosen -> refresh())
            .offer(List.of(AppointmentDisagreement.Nature.values()));
    private final DataTable<DecidedRequest> table;
    private final DataTable<AppointmentDisagreement> disagreements;
    private final DataTable<RequestSequence> numbers;
    private final TabPane tabs;
    private final VBox page;

    public RequestsScreen(ScreenContext context) {
        this.context = context;
        this.model = new RequestsModel(context);
        this.dialogs = new RequestDialogs(context, model);
        this.table = requests();
        this.disagreements = new DataTable<>(
                context,
                "disagreements",
                "disagreement",
                List.of(
                        ColumnSpec.<AppointmentDisagreement>text(
                                "nature",
                                "Disagreement",
                                260,
                                each -> each.nature().title()),
                        ColumnSpec.of(RequestListings.DISAGREEMENTS, "mpan", 140)
                                .linkingSystems(),
                        ColumnSpec.of(RequestListings.DISAGREEMENTS, "supplier", 100),
                        ColumnSpec.text(
                                "date",
                                "Start or, if terminated, end",
                                ColumnSpec.FLEXIBLE,
                                AppointmentDisagreement::date)));
        this.numbers = new DataTable<>(
                context,
                "numbers",
                "sequence",
                List.of(
                        ColumnSpec.<RequestSequence>text(
                                "flow",
                                "Flow",
                                220,
                                each -> each.kind().flow() + " " + each.kind().title()),
                        ColumnSpec.text("sender", "Sender", ColumnSpec.FLEXIBLE, RequestSequence::sender),
                        ColumnSpec.number("file", "Next file", 120, RequestSequence::file),
                        ColumnSpec.number("instruction", "Next instruction", 140, RequestSequence::instruction)));
        disagreements
                .exporting(RequestListings.DISAGREEMENTS)
                .whenEmpty("Suppliers and the registration services agree");
        numbers.whenEmpty("Every sender starts from 1");
        text.textProperty().addListener((property, before, now) -> filtered());
        UiAction setNumbers = UiAction.of("set-numbers", "Set numbers…", dialogs::setNextNumbers)
                .unless(context.whyCannotChange());
        tabs = Widgets.grow(new TabPane(
                tab(
                        "All requests",
                        Widgets.row(kind.node(), state.node(), text),
                        Widgets.split(table, new RequestDetail(context, model, dialogs).node(), 0.6)),
                tab(
                        "Disagreements",
                        Widgets.row(
                                nature.node(),
                                Widgets.label(
                                        "Only the registration service decides what is aggregated. Take these up with the Supplier.",
                                        "muted")),
                        disagreements),
                tab(
                        "Numbering",
                        Widgets.row(
                                Widgets.label(
                                        "Each sender numbers its files and instructions, separately for each flow.",
                                        "muted"),
                                Widgets.spacer(),
                                setNumbers.button()),
                        numbers)));
        page = Widgets.page("Requests", List.of(), tabs);
    }

    private static Tab tab(String title, Node top, Node body) {
        return Widgets.tab(title, Widgets.style(Widgets.column(top, body), "tab-body"));
    }

    private DataTable<DecidedRequest> requests() {
        DataTable<DecidedRequest> made = new DataTable<>(
                context,
                "requests",
                "request",
                List.of(
                        ColumnSpec.<DecidedRequest>text(
                                "kind",
                                "Kind",
                                ColumnSpec.FLEXIBLE,
                                each -> each.request().kind().title()),
                        ColumnSpec.of(RequestListings.REQUESTS, "sender", 76),
                        ColumnSpec.of(RequestListings.REQUESTS, "mpan", 126).linkingSystems(),
                        ColumnSpec.of(RequestListings.REQUESTS, "from", 100),
                        ColumnSpec.of(RequestListings.REQUESTS, "state", 104)
                                .toned(each -> Optional.of(RequestDetail.tone(each)))));
        ObservableValue<Optional<String>> whyCannotAnswer = model.whyCannotAnswer(made.selectedIndexes());
        UiAction selectAll =
                UiAction.of("select-all", "Select all", made::selectAll).small();
        UiAction accept = UiAction.of(
                        "accept-selected",
                        "Accept selected…",
                        () -> dialogs.accept(made.selectedIndexes().size(), made.selection()))
                .small()
                .unless(whyCannotAnswer);
        UiAction reject = UiAction.of(
                        "reject-selected",
                        "Reject selected…",
                        () -> dialogs.reject(made.selectedIndexes().size(), made.selection()))
                .small()
                .unless(whyCannotAnswer);
        return made.newestFirst()
                .exporting(RequestListings.REQUESTS)
                .onSelect(each -> choose(Optional.of(each.request().id())))
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(each -> each.request().id()));
                    }
                })
                .whenEmpty(
                        Widgets.empty(
                                Feather.MAIL,
                                "No requests",
                                "Appointments, BM Unit allocations and reporting requests appear here as their files are taken in."))
                .with(Widgets.style(selectAll.plainButton(), Styles.FLAT), accept.button(), reject.button());
    }

    private void choose(Optional<Long> requestId) {
        model.choose(requestId);
        table.highlight(model::isChosen);
    }

    private void filtered() {
        choose(Optional.empty());
        list();
    }

    private void list() {
        table.show(model.listing(kind.value(), state.value(), text.getText()));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        list();
        disagreements.show(model.disagreements(nature.value()));
        numbers.show(model::nextNumbers);
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.Request request) {
            tabs.getSelectionModel().selectFirst();
            choose(Optional.of(request.id()));
        }
    }
}
