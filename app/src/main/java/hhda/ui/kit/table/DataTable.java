package hhda.ui.kit.table;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.report.export.TextFormat;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.ExportActions;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A table over a listing of any length: paged and sorted at its source, and able to copy and export itself. */
public final class DataTable<T> extends VBox {
    /** Not :focus-within, which a table's current row sets whether or not the table has the keyboard. */
    private static final PseudoClass HAS_KEYS = PseudoClass.getPseudoClass("has-keys");

    private final ScreenContext context;
    private final String noun;
    private final List<ColumnSpec<T>> columns;
    private final TableView<Integer> table = new TableView<>();
    private final RowSelection selection = new RowSelection(table);
    private final Label count = Widgets.label("", "muted");
    private final HBox footer = Widgets.style(Widgets.row(count, Widgets.spacer()), "table-footer");
    private final IntegerProperty arrivals = new SimpleIntegerProperty();
    private final StackPane empty = new StackPane();
    private final LatestRead fetch;
    private PagedRows<T> pages = new PagedRows<>(PagedQuery.of(List.of()), null, 0);
    private Supplier<PagedQuery<T>> source = () -> PagedQuery.of(List.of());
    private List<ReportColumn<T>> exported;
    private Consumer<T> onSelect = row -> {};
    private Consumer<Optional<T>> onLoad = first -> {};
    private Predicate<T> highlighted = row -> false;
    private boolean newestFirst;
    private boolean reloading;

    /** The id also names the remembered column widths, and the noun is what a row is. */
    public DataTable(ScreenContext context, String id, String noun, List<ColumnSpec<T>> columns) {
        this.context = context;
        this.noun = noun;
        this.columns = columns;
        this.exported = columns.stream().map(ColumnSpec::column).toList();
        this.fetch = new LatestRead(context);
        Widgets.grow(Widgets.style(Widgets.id(this, id), "data-table"));
        Widgets.style(table, Styles.DENSE, atlantafx.base.theme.Tweaks.EDGE_TO_EDGE);
        table.setAccessibleText("Table: a row for each " + noun);
        // Until the first read, nothing is known to be empty.
        table.setPlaceholder(new Label());
        table.setFixedCellSize(26);
        table.setMinHeight(56);
        table.setPrefHeight(120);
        table.setSelectionModel(selection);
        selection.selectedIndexProperty().addListener(changed -> selected());
        columns.forEach(shown -> table.getColumns().add(column(shown)));
        RememberedColumnWidths.manage(table, columns, id, context.preferences());
        table.setSortPolicy(sorted -> {
            reload();
            return true;
        });
        table.setContextMenu(new ContextMenu(Widgets.item("Copy", this::copy), Widgets.item("Export…", this::export)));
        table.setOnKeyPressed(this::keyPressed);
        table.focusedProperty().subscribe(focused -> pseudoClassStateChanged(HAS_KEYS, focused));
        footer.getChildren()
                .add(UiAction.of("Export this table", this::export)
                        .iconOnly(Feather.DOWNLOAD)
                        .style("export")
                        .button());
        getChildren().addAll(Widgets.grow(table), footer);
    }

    private TableColumn<Integer, Integer> column(ColumnSpec<T> shown) {
        TableColumn<Integer, Integer> column = new TableColumn<>(shown.column().title());
        column.setUserData(shown.column().key());
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(each -> new DataCell<>(context, shown, this::row, arrivals));
        if (shown.column().numeric()) {
            column.getStyleClass().add("numeric");
        }
        return column;
    }

    private Optional<T> row(int index) {
        pages.want(index, context.worker(), () -> {
            redraw();
            selected();
        });
        return Optional.ofNullable(pages.peek(index));
    }

    /** TableView's own refresh would build and style every cell again. */
    private void redraw() {
        arrivals.set(arrivals.get() + 1);
    }

    public DataTable<T> whenEmpty(Node placeholder) {
        empty.getChildren().setAll(placeholder);
        return this;
    }

    public DataTable<T> whenEmpty(String sentence) {
        return whenEmpty(Widgets.label(sentence, "muted"));
    }

    public DataTable<T> newestFirst() {
        newestFirst = true;
        return this;
    }

    /** Exports more than there is room to show. */
    public DataTable<T> exporting(List<ReportColumn<T>> all) {
        exported = all;
        return this;
    }

    public DataTable<T> onSelect(Consumer<T> action) {
        onSelect = action;
        return this;
    }

    /** Called after each read with the first row, unless a highlighted row is among those read. */
    public DataTable<T> onLoad(Consumer<Optional<T>> action) {
        onLoad = action;
        return this;
    }

    /** Puts controls in the footer. */
    public DataTable<T> with(Node... controls) {
        footer.getChildren().addAll(2, List.of(controls));
        return this;
    }

    public DataTable<T> show(Supplier<PagedQuery<T>> listing) {
        source = listing;
        reload();
        return this;
    }

    public DataTable<T> show(List<T> rows) {
        return show(() -> PagedQuery.of(rows));
    }

    /** Marks the row that the detail is showing, now and after each read. */
    public void highlight(Predicate<T> which) {
        highlighted = which;
        T current = pages.peek(selection.getSelectedIndex());
        if (current == null || !which.test(current)) {
            OptionalInt index = pages.find(which);
            selectSilently(index.stream().boxed().toList());
            index.ifPresentOrElse(this::reveal, () -> table.scrollTo(0));
        }
    }

    private void reveal(int index) {
        table.scrollTo(Math.max(0, index - 3));
    }

    public ObservableList<Integer> selectedIndexes() {
        return selection.getSelectedIndices();
    }

    public void selectAll() {
        selection.selectAll();
    }

    /** A way to get the selected rows, which may have to read them and so belongs off the JavaFX thread. */
    public Supplier<List<T>> selection() {
        return pages.at(selection.snapshot());
    }

    public void reload() {
        Supplier<PagedQuery<T>> listing = source;
        PagedQuery.Order<T> order = order();
        int around = selection.getSelectedIndex();
        fetch.run(() -> new PagedRows<>(listing.get(), order, around), fresh -> {
            // The same indexes may now be other rows, so a selection survives only if every row in it is unchanged.
            List<Integer> before = selection.snapshot();
            boolean same = before.size() > 1
                    && before.stream()
                            .allMatch(index ->
                                    pages.peek(index) != null && Objects.equals(pages.peek(index), fresh.peek(index)));
            pages = fresh;
            table.setPlaceholder(empty);
            reloading = true;
            resize(fresh.count);
            OptionalInt index = fresh.find(highlighted);
            selectSilently(same ? before : index.stream().boxed().toList());
            if (before.isEmpty()) {
                index.ifPresent(this::reveal);
            }
            table.getColumns()
                    .forEach(column -> column.setSortable(fresh.listing.sortsBy((String) column.getUserData())));
            redraw();
            count.setText(Words.count(
                    fresh.count,
                    noun,
                    noun.endsWith("y") && !noun.endsWith("ay") ? noun.replaceFirst("y$", "ies") : noun + "s"));
            if (index.isEmpty()) {
                onLoad.accept(Optional.ofNullable(fresh.peek(0)));
            }
        });
    }

    private void resize(int size) {
        if (size != table.getItems().size()) {
            List<TableColumn<Integer, ?>> sort = List.copyOf(table.getSortOrder());
            Callback<TableView<Integer>, Boolean> policy = table.getSortPolicy();
            // New items clear the sort order, and each change to that would ask for another read.
            table.setSortPolicy(sorted -> true);
            table.setItems(FXCollections.observableList(new Indexes(size)));
            table.getSortOrder().setAll(sort);
            table.setSortPolicy(policy);
        }
    }

    private void selectSilently(List<Integer> indexes) {
        reloading = true;
        selection.selectOnly(indexes);
        reloading = false;
    }

    private PagedQuery.@Nullable Order<T> order() {
        if (table.getSortOrder().isEmpty()) {
            return newestFirst
                    ? new PagedQuery.Order<>("", columns.get(0).column().comparator(), true)
                    : null;
        }
        TableColumn<Integer, ?> sorted = table.getSortOrder().get(0);
        ReportColumn<T> column =
                CommandListings.pick(columns.stream().map(ColumnSpec::column).toList(), (String) sorted.getUserData());
        return new PagedQuery.Order<>(
                column.key(), column.comparator(), sorted.getSortType() == TableColumn.SortType.DESCENDING);
    }

    private void selected() {
        T row = pages.peek(selection.getSelectedIndex());
        if (row != null && !reloading) {
            onSelect.accept(row);
        }
    }

    private void keyPressed(KeyEvent key) {
        T row = pages.peek(selection.getSelectedIndex());
        if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
            copy();
        } else if (key.getCode() == KeyCode.ENTER && row != null) {
            columns.stream()
                    .flatMap(shown -> shown.link().apply(row).stream())
                    .findFirst()
                    .ifPresent(action -> action.accept(context));
        }
    }

    private void copy() {
        Supplier<List<T>> rows = selection();
        context.worker()
                .read(
                        () -> rows.get().stream()
                                .map(row -> columns.stream()
                                        .map(shown -> TextFormat.inert(shown.column(), row)
                                                .replaceAll("\\s", " "))
                                        .collect(Collectors.joining("\t")))
                                .collect(Collectors.joining("\n")),
                        Widgets::copy);
    }

    private void export() {
        PagedRows<T> shown = pages;
        ExportActions.save(
                context, getId(), new ExportableRows<>(exported, action -> shown.listing.forEach(shown.order, action)));
    }

    /** The numbers from 0, taking no memory. */
    private static final class Indexes extends AbstractList<Integer> implements RandomAccess {
        private final int size;

        Indexes(int size) {
            this.size = size;
        }

        @Override
        public Integer get(int index) {
            return Objects.checkIndex(index, size);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
