package hhda.ui.standing;

import hhda.market.MarketRole;
import hhda.market.Words;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The list of tables on the left, and one table's rows on the right with the means to edit them. */
final class TablesPane {
    private static final List<MarketRole> ROLES = List.of(
            MarketRole.SUPPLIER,
            MarketRole.HHDC,
            MarketRole.DISTRIBUTOR,
            MarketRole.SMRA,
            MarketRole.SVAA,
            MarketRole.HHDA);

    private final ScreenContext context;
    private final TablesModel model;
    private final ListView<StandingKind> kinds = Widgets.id(new ListView<>(), "kinds");
    private final Map<StandingKind, DataTable<StandingRowWithOrigin>> tables = new EnumMap<>(StandingKind.class);
    private final StackPane holder = Widgets.grow(new StackPane());
    private final VBox flags = Widgets.id(new VBox(), "clock-flags");
    private final HBox pane;

    TablesPane(ScreenContext context, TablesModel model) {
        this.context = context;
        this.model = model;
        kinds.getItems().setAll(model.kinds());
        kinds.setCellFactory(list -> new KindCell());
        kinds.setAccessibleText("The tables of standing data");
        kinds.setFixedCellSize(32);
        kinds.getSelectionModel().select(model.kind.get());
        kinds.getSelectionModel().selectedItemProperty().addListener((property, before, kind) -> {
            if (kind != null) {
                model.kind.set(kind);
            }
        });
        model.kind.addListener(
                (property, before, now) -> kinds.getSelectionModel().select(now));
        model.counts.addListener((property, before, now) -> kinds.refresh());
        model.clockDisputes.addListener((property, before, now) -> flag(now));
        Stream.<ObservableValue<?>>of(model.kind, model.search, model.role)
                .forEach(filter -> filter.addListener((property, before, now) -> show()));
        Label purpose = Widgets.text("", "muted");
        purpose.textProperty().bind(model.kind.map(model::purpose));
        Widgets.showWhen(flags, model.clockDisputes.map(disputes -> !disputes.isEmpty()));
        VBox right = Widgets.grow(Widgets.column(toolbar(), purpose, holder));
        right.setMinWidth(0);
        right.setPrefWidth(100);
        HBox body = Widgets.grow(new HBox(12, Widgets.width(kinds, 244), right));
        pane = Widgets.style(new HBox(Widgets.grow(Widgets.column(flags, body))), "tab-body");
    }

    Node node() {
        return pane;
    }

    void refresh() {
        model.refresh();
        show();
    }

    private void flag(List<String> disputes) {
        flags.getChildren().clear();
        if (!disputes.isEmpty()) {
            String others = disputes.size() > 1 ? " Clock changes has " + (disputes.size() - 1) + " more like it." : "";
            flags.getChildren()
                    .add(Widgets.callout(Words.capitalise(disputes.get(0)) + "." + others, StatusTone.WARNING));
        }
    }

    private Node toolbar() {
        TextField search = Widgets.id(Widgets.width(Widgets.search("Search this table"), 190), "standing-search");
        search.textProperty().bindBidirectional(model.search);
        Node role = Widgets.showWhen(
                new FilterBox<MarketRole>(
                                "role", "Any role", each -> Words.capitalise(each.title()), 170, model.role::set)
                        .offer(ROLES)
                        .node(),
                model.kind.map(kind -> kind == StandingKind.ROLE));
        KeyingDialogs dialogs = new KeyingDialogs(context, model);
        UiAction history = onRow("row-history", "History", dialogs::history).unless(model.whyNoRow());
        UiAction change = editRow("change-row", "Change…", dialogs::change);
        UiAction end = editRow("end-row", "End…", dialogs::end);
        UiAction remove = editRow("remove-row", "Remove…", dialogs::remove);
        UiAction add = UiAction.of("add-row", "Add…", () -> dialogs.add(model.kind.get()))
                .icon(Feather.PLUS)
                .primary()
                .unless(context.whyCannotChange());
        return Widgets.row(
                search,
                role,
                Widgets.spacer(),
                history.button(),
                change.button(),
                Widgets.showWhen(end.button(), model.kind.map(StandingKind::isDated)),
                remove.button(),
                add.button());
    }

    private UiAction editRow(String id, String label, Consumer<StandingRow> action) {
        return onRow(id, label, action).unless(context.whyCannotChange()).unless(model.whyNoRow());
    }

    private UiAction onRow(String id, String label, Consumer<StandingRow> action) {
        return UiAction.of(id, label, () -> model.chosen.get().ifPresent(action));
    }

    private void show() {
        DataTable<StandingRowWithOrigin> table = tables.computeIfAbsent(model.kind.get(), this::table);
        if (!holder.getChildren().contains(table)) {
            holder.getChildren().setAll(table);
        }
        table.show(model.listing());
    }

    private DataTable<StandingRowWithOrigin> table(StandingKind kind) {
        DataTable<StandingRowWithOrigin> table =
                new DataTable<>(context, "standing-" + Words.key(kind), "row", RowColumns.of(kind));
        table.highlight(held -> model.chosen.get().equals(Optional.of(held.row())));
        return table.exporting(RowColumns.exported(kind))
                .onSelect(held -> model.chosen.set(Optional.of(held.row())))
                .onLoad(first -> model.chosen.set(Optional.empty()))
                .whenEmpty(
                        Widgets.empty(
                                Feather.DATABASE,
                                "No rows",
                                "Clear the search, take in Market Domain Data on the Files screen, import a table, or add a row by hand."));
    }

    private final class KindCell extends ListCell<StandingKind> {
        @Override
        protected void updateItem(@Nullable StandingKind kind, boolean empty) {
            super.updateItem(kind, empty);
            // With no width of its own a cell takes the list's, and no scroll bar appears.
            setPrefWidth(0);
            if (kind == null || empty) {
                setGraphic(null);
                return;
            }
            Label count = Widgets.label(Words.number(model.counts.get().getOrDefault(kind, 0)), "caption");
            count.setMinWidth(USE_PREF_SIZE);
            HBox row = Widgets.id(
                    Widgets.row(Widgets.label(kind.title()), Widgets.spacer(), count), "kind-" + Words.key(kind));
            row.setSpacing(2);
            setGraphic(row);
            setAccessibleText(kind.title() + ", " + count.getText() + " rows");
        }
    }
}
