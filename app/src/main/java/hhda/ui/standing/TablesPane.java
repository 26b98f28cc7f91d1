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
import hhda.ui.kit.widget.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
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
        kinds.getItems()
                .setAll(Stream.of(StandingKind.values())
                        .filter(kind ->
                                kind.isFor(context.workspace().identity().market()))
                        .toList());
        kinds.setCellFactory(list -> new KindCell());
        kinds.setAccessibleText("The tables of standing data");
        kinds.setFixedCellSize(32);
        kinds.getSelectionModel().select(model.kind.get());
        kinds.getSelectionModel().selectedItemProperty().addListener((property, before, kind) -> {
            if (kind != null) {
                model.kind.set(kind);
                model.search.set("");
            }
        });
        model.counts.addListener((property, before, now) -> kinds.refresh());
        model.clockDisputes.addListener((property, before, now) -> flag(now));
        Stream.<ObservableValue<?>>of(model.kind, model.search, model.role)
                .forEach(filter -> filter.addListener((property, before, now) -> {
                    model.chosen.set(Optional.empty());
                    show();
                }));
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
        flags.getChildren()
                .setAll(disputes.stream()
                        .limit(1)
                        .map(first -> Widgets.callout(
                                Words.capitalise(first) + "."
                                        + (disputes.size() > 1
                                                ? " Clock changes has " + (disputes.size() - 1) + " more like it."
                                                : ""),
                                StatusTone.WARNING))
                        .toList());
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
        return Widgets.row(
                search,
                role,
                Widgets.spacer(),
                Widgets.guarded(
                        onRow("History", "row-history", dialogs::history),
                        model.chosen.map(
                                row -> row.isPresent() ? Optional.empty() : Optional.of("Choose a row first."))),
                Widgets.guarded(onRow("Change…", "change-row", dialogs::change), model.editBar()),
                Widgets.showWhen(
                        Widgets.guarded(onRow("End…", "end-row", dialogs::end), model.editBar()),
                        model.kind.map(StandingKind::isDated)),
                Widgets.guarded(onRow("Remove…", "remove-row", dialogs::remove), model.editBar()),
                context.forAnalysts(Widgets.id(
                        Widgets.primary("Add…", Feather.PLUS, () -> dialogs.add(model.kind.get())), "add-row")));
    }

    private Button onRow(String text, String id, Consumer<StandingRow> action) {
        return Widgets.id(Widgets.button(text, null, () -> model.chosen.get().ifPresent(action)), id);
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
                .whenEmpty(Widgets.empty(
                        Feather.DATABASE,
                        "No rows",
                        "Clear the search, take in Market Domain Data on the Files screen, or add a row by hand."));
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
