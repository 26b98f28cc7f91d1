package hhda.ui.cases;

import hhda.aggregation.cases.CaseGroup;
import hhda.aggregation.cases.CaseKey;
import hhda.aggregation.cases.ExceptionCase;
import hhda.market.Words;
import hhda.report.table.CaseListings;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.CaseService;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Cases on the left and one on the right, with the parties to chase on a tab of their own. */
public final class CasesScreen implements Screen {
    private final ScreenContext context;
    private final CasesModel model;
    private final CaseDialogs dialogs;
    private final CaseFilters filters;
    private final DataTable<ExceptionCase> table;
    private final DataTable<CaseGroup> groups;
    private final DataTable<CaseService.PartyToChase> parties;
    private final VBox lists;
    private final Tab chaseTab;
    private final VBox page;
    private Optional<CaseGroup.Key> group = Optional.empty();

    public CasesScreen(ScreenContext context) {
        this.context = context;
        this.model = new CasesModel(context);
        this.dialogs = new CaseDialogs(context, model);
        this.table = cases();
        this.groups = groups();
        this.parties = parties();
        this.lists = new VBox(8, table);
        this.filters = new CaseFilters(model, this::filtered);
        this.chaseTab = tab(
                "Chase lists",
                Widgets.text(
                        "Each party's list has only its own days of the cases that are not closed. It is written as a workbook and a PDF, for you to pass on.",
                        "muted"),
                parties);
        chaseTab.selectedProperty().addListener(changed -> listParties());
        page = Widgets.page(
                "Exceptions",
                List.of(),
                Widgets.grow(new TabPane(
                        tab(
                                "Cases",
                                filters.node(),
                                Widgets.split(lists, new CasePane(context, model, dialogs).node(), 0.655)),
                        chaseTab)));
    }

    private static Tab tab(String title, Node top, Node body) {
        return Widgets.tab(title, Widgets.style(Widgets.column(top, body), "tab-body"));
    }

    private DataTable<ExceptionCase> cases() {
        List<ReportColumn<ExceptionCase>> all =
                CaseListings.cases(context.state().today());
        DataTable<ExceptionCase> made = new DataTable<>(
                context,
                "cases",
                "case",
                List.of(
                        ColumnSpec.of(all, "mpan", 122).linkingSystems(),
                        ColumnSpec.of(all, "check", ColumnSpec.FLEXIBLE),
                        ColumnSpec.of(all, "days", 50),
                        ColumnSpec.of(all, "mwh", 88),
                        ColumnSpec.of(all, "nextDeadline", 112),
                        ColumnSpec.of(all, "owner", 62),
                        ColumnSpec.of(all, "state", 90).toned(each -> Optional.of(CasePane.tone(each)))));
        ObservableValue<Optional<String>> whyNot = model.whyCannotActOn(made.selectedIndexes());
        Stream<UiAction> onSelected = Stream.of(
                UiAction.of("take-selected", "Take", () -> dialogs.take(made.selection())),
                UiAction.of(
                        "note-selected",
                        "Note…",
                        () -> dialogs.note(made.selectedIndexes().size(), made.selection())),
                UiAction.of(
                        "wait-selected",
                        "Wait…",
                        () -> dialogs.waitOn(made.selectedIndexes().size(), made.selection())),
                UiAction.of(
                        "close-selected",
                        "Close…",
                        () -> dialogs.close(made.selectedIndexes().size(), made.selection())));
        return made.exporting(all)
                .onSelect(each -> choose(Optional.of(each.key())))
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(ExceptionCase::key));
                    }
                })
                .whenEmpty(Widgets.empty(
                        Feather.FLAG,
                        "No such cases",
                        "A Metering System's exception becomes a case here once its day has been run."))
                .with(Stream.concat(
                                Stream.of(selectAll(made, "select-all-cases")),
                                onSelected.map(
                                        action -> action.small().unless(whyNot).button()))
                        .toArray(Node[]::new));
    }

    private static Node selectAll(DataTable<?> rows, String id) {
        return UiAction.of(id, "Select all", rows::selectAll).small().flat().button();
    }

    private DataTable<CaseGroup> groups() {
        DataTable<CaseGroup> made = new DataTable<>(
                context,
                "case-groups",
                "group",
                List.of(
                        ColumnSpec.<CaseGroup>text(
                                "name",
                                "Group",
                                ColumnSpec.FLEXIBLE,
                                each -> each.key().name()),
                        ColumnSpec.number("cases", "Cases", 80, CaseGroup::cases),
                        ColumnSpec.number("mwh", "MWh", 110, CaseGroup::mwh),
                        ColumnSpec.<CaseGroup>text(
                                "since",
                                "Oldest since",
                                120,
                                each -> each.since().orElse(null))));
        made.setMaxHeight(190);
        return made.whenEmpty("No groups")
                .onSelect(each -> chooseGroup(Optional.of(each.key())))
                .onLoad(first -> chooseGroup(first.map(CaseGroup::key)));
    }

    private DataTable<CaseService.PartyToChase> parties() {
        DataTable<CaseService.PartyToChase> made = new DataTable<>(
                context,
                "chase-parties",
                "party",
                List.of(
                        ColumnSpec.<CaseService.PartyToChase>text(
                                "party",
                                "Party",
                                ColumnSpec.FLEXIBLE,
                                each -> Words.capitalise(each.list().recipient())),
                        ColumnSpec.<CaseService.PartyToChase>number(
                                "cases",
                                "Cases",
                                100,
                                each -> each.list().keys().size()),
                        ColumnSpec.<CaseService.PartyToChase>number(
                                "mwh", "MWh at stake", 140, each -> each.list().mwh()),
                        ColumnSpec.<CaseService.PartyToChase>text(
                                "lastSent",
                                "Last sent",
                                170,
                                each -> each.lastSent().orElse(null))));
        UiAction chase = UiAction.of("chase-selected", "Write their chase lists", () -> {
                    Supplier<List<CaseService.PartyToChase>> selected = made.selection();
                    dialogs.chase(() -> selected.get().stream()
                            .map(each -> each.list().party())
                            .toList());
                })
                .small()
                .primary()
                .unless(model.whyCannotActOn(made.selectedIndexes()));
        return made.whenEmpty("Nobody has an open case").with(selectAll(made, "select-all-parties"), chase.button());
    }

    private void choose(Optional<CaseKey> key) {
        model.choose(key);
        table.highlight(model::isChosen);
    }

    private void chooseGroup(Optional<CaseGroup.Key> key) {
        if (filters.grouping().isPresent() && !key.equals(group)) {
            group = key;
            groups.highlight(each -> group.equals(Optional.of(each.key())));
            choose(Optional.empty());
            table.show(model.listing(filters.filter(group)));
        }
    }

    private void filtered() {
        group = Optional.empty();
        lists.getChildren().setAll(filters.grouping().isPresent() ? List.of(groups, table) : List.of(table));
        choose(Optional.empty());
        list();
    }

    private void list() {
        filters.grouping().ifPresent(by -> groups.show(model.groups(filters.filter(Optional.empty()), by)));
        table.show(model.listing(filters.filter(group)));
    }

    private void listParties() {
        if (chaseTab.isSelected()) {
            parties.show(model::partiesToChase);
        }
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        list();
        listParties();
    }
}
