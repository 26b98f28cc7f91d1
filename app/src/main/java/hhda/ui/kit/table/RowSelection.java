package hhda.ui.kit.table;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;

/** Whole rows, kept as bits. JavaFX's own model keeps an object for each, and takes minutes to sort 100,000 selected rows. */
final class RowSelection extends TableView.TableViewSelectionModel<Integer> {
    private final BitSet rows = new BitSet();
    private final Chosen chosen = new Chosen();
    private boolean pending;

    /** Only the row last chosen, which is what the table anchors a range to. */
    @SuppressWarnings("rawtypes") // As JavaFX declares it.
    private final ObservableList<TablePosition> lead = FXCollections.observableArrayList();

    RowSelection(TableView<Integer> table) {
        super(table);
        setSelectionMode(SelectionMode.MULTIPLE);
    }

    /** The selected indexes as they are now, which later changes leave alone. */
    List<Integer> snapshot() {
        return chosen.indexes;
    }

    void selectOnly(List<Integer> indexes) {
        rows.clear();
        indexes.forEach(rows::set);
        changed(rows.length() - 1);
    }

    private void changed(int last) {
        pending = false;
        rows.clear(getItemCount(), Math.max(getItemCount(), rows.length()));
        int row = isSelected(last) ? last : rows.length() - 1;
        if (row >= 0 && row != getSelectedIndex()) {
            focus(row);
        }
        chosen.become(rows.stream().toArray());
        lead.clear();
        if (row >= 0) {
            lead.add(new TablePosition<>(getTableView(), row, null));
        }
        setSelectedIndex(row);
    }

    @Override
    public ObservableList<Integer> getSelectedIndices() {
        return chosen;
    }

    @Override
    public ObservableList<Integer> getSelectedItems() {
        return chosen;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public ObservableList<TablePosition> getSelectedCells() {
        return lead;
    }

    @Override
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public boolean isSelected(int row) {
        return row >= 0 && rows.get(row);
    }

    @Override
    public boolean isSelected(int row, TableColumn<Integer, ?> column) {
        return isSelected(row);
    }

    @Override
    public void select(int row) {
        selectRange(row, row + 1);
    }

    @Override
    public void select(int row, TableColumn<Integer, ?> column) {
        select(row);
    }

    @Override
    public void selectIndices(int row, int... more) {
        select(row);
        IntStream.of(more).forEach(this::select);
    }

    @Override
    public void selectAll() {
        rows.set(0, getItemCount());
        changed(getSelectedIndex());
    }

    /** From the start, towards the end but not including it. */
    @Override
    public void selectRange(int start, int end) {
        if (start >= 0 && start != end) {
            int last = start < end ? end - 1 : Math.max(0, end + 1);
            rows.set(Math.min(start, last), Math.max(start, last) + 1);
            changed(last);
        }
    }

    @Override
    public void selectRange(int first, TableColumnBase<Integer, ?> from, int last, TableColumnBase<Integer, ?> to) {
        selectRange(first, first <= last ? last + 1 : last - 1);
    }

    @Override
    public void clearAndSelect(int row) {
        selectOnly(row < 0 ? List.of() : List.of(row));
    }

    @Override
    public void clearAndSelect(int row, TableColumn<Integer, ?> column) {
        clearAndSelect(row);
    }

    @Override
    public void clearSelection() {
        selectOnly(List.of());
    }

    @Override
    public void clearSelection(int row) {
        if (isSelected(row)) {
            rows.clear(row);
            // A shift-click clears every row outside its range one by one, so tell of them together.
            if (!pending) {
                pending = true;
                Platform.runLater(() -> {
                    if (pending) {
                        changed(getSelectedIndex());
                    }
                });
            }
        }
    }

    @Override
    public void clearSelection(int row, TableColumn<Integer, ?> column) {
        clearSelection(row);
    }

    @Override
    public void selectAboveCell() {
        selectPrevious();
    }

    @Override
    public void selectBelowCell() {
        selectNext();
    }

    @Override
    public void selectLeftCell() {}

    @Override
    public void selectRightCell() {}

    /** Tells of each change as one replacement, which costs the same however many rows it has. */
    private static final class Chosen extends ObservableListBase<Integer> {
        private List<Integer> indexes = List.of();

        @Override
        public Integer get(int index) {
            return indexes.get(index);
        }

        @Override
        public int size() {
            return indexes.size();
        }

        void become(int[] now) {
            List<Integer> before = indexes;
            indexes = new AbstractList<>() {
                @Override
                public Integer get(int index) {
                    return now[index];
                }

                @Override
                public int size() {
                    return now.length;
                }
            };
            fireChange(new ListChangeListener.Change<>(this) {
                private boolean read;

                @Override
                public boolean next() {
                    boolean first = !read;
                    read = true;
                    return first;
                }

                @Override
                public void reset() {
                    read = false;
                }

                @Override
                public int getFrom() {
                    return 0;
                }

                @Override
                public int getTo() {
                    return now.length;
                }

                @Override
                public List<Integer> getRemoved() {
                    return before;
                }

                @Override
                protected int[] getPermutation() {
                    return new int[0];
                }
            });
        }
    }
}
