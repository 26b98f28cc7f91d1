package hhda.ui.inspector;

import hhda.flow.FileFault;
import hhda.flow.inspect.FlowRecord;
import hhda.market.Words;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/** A page's records nested as their layout nests them, each opening onto its faults and its named items. */
final class RecordTree extends TreeView<RecordTree.Row> {
    private static final int OPEN_UP_TO = 8;

    private final Map<Long, TreeItem<Row>> records = new HashMap<>();

    enum Look {
        RECORD,
        FAULTY_RECORD,
        ITEM,
        FAULTY_ITEM,
        FAULT
    }

    record Row(long line, Look look, String label, String text) {}

    RecordTree() {
        Widgets.style(this, "record-tree", atlantafx.base.theme.Tweaks.EDGE_TO_EDGE);
        setShowRoot(false);
        setFixedCellSize(22);
        setPrefHeight(100);
        setAccessibleText("The file's records");
        setCellFactory(tree -> new RowCell());
        setContextMenu(new ContextMenu(Widgets.item("Copy", this::copy)));
    }

    private void copy() {
        TreeItem<Row> item = getSelectionModel().getSelectedItem();
        if (item != null) {
            Widgets.copy(item.getValue().text());
        }
    }

    void show(InspectorModel.Shown shown) {
        records.clear();
        TreeItem<Row> root = new TreeItem<>();
        shown.page().entries().forEach(entry -> add(entry, root, shown));
        setRoot(root);
    }

    /** A page can start deep in the tree, so a record brings in those above it. */
    private TreeItem<Row> add(FlowRecord entry, TreeItem<Row> root, InspectorModel.Shown shown) {
        TreeItem<Row> known = records.get(entry.line());
        if (known != null) {
            return known;
        }
        List<FileFault> marks = shown.marks().getOrDefault(entry.line(), List.of());
        TreeItem<Row> record = new TreeItem<>(new Row(
                entry.line(),
                marks.isEmpty() ? Look.RECORD : Look.FAULTY_RECORD,
                entry.code() + "  " + entry.name(),
                entry.summary()));
        marks.forEach(mark -> record.getChildren()
                .add(new TreeItem<>(new Row(
                        entry.line(),
                        Look.FAULT,
                        "",
                        Words.capitalise(
                                entry.code().equals(mark.group()) ? mark.messageWithinRecord() : mark.message())))));
        for (FlowRecord.Value value : entry.values()) {
            boolean faulty = value.item() != null
                    && marks.stream()
                            .anyMatch(mark -> String.valueOf(value.item()).equals(mark.item()));
            record.getChildren()
                    .add(new TreeItem<>(new Row(
                            entry.line(),
                            faulty ? Look.FAULTY_ITEM : Look.ITEM,
                            value.name(),
                            value.text().isEmpty() ? "—" : value.shown())));
        }
        record.setExpanded(shown.page().entries().size() <= OPEN_UP_TO
                && entry.group() != null
                && !entry.group().groups().isEmpty());
        (entry.parent() == null ? root : add(entry.parent(), root, shown))
                .getChildren()
                .add(record);
        records.put(entry.line(), record);
        return record;
    }

    void reveal(long line) {
        TreeItem<Row> record = records.get(line);
        TreeItem<Row> selected = getSelectionModel().getSelectedItem();
        if (record == null
                || (selected != null
                        && selected.getValue() != null
                        && selected.getValue().line() == line)) {
            return;
        }
        for (TreeItem<Row> item = record;
                item != null;
                item = item.getParent()) { // The header is where every file opens, and its items would push the records
            // out of sight.
            item.setExpanded(item.isExpanded()
                    || line > 1
                    || item.getValue() == null
                    || item.getValue().look() != Look.RECORD);
        }
        getSelectionModel().select(record);
        scrollTo(Math.max(0, getRow(record) - 2));
    }

    private static final class RowCell extends TreeCell<Row> {
        RowCell() {
            // Long rows end in an ellipsis and a tooltip, in place of a scroll bar.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            getStyleClass().remove("faulty");
            if (row == null || empty) {
                setText(null);
                setGraphic(null);
                Widgets.tip(this, null);
                return;
            }
            boolean record = row.look() == Look.RECORD || row.look() == Look.FAULTY_RECORD;
            boolean faulty = row.look() != Look.RECORD && row.look() != Look.ITEM;
            Label label = Widgets.label(row.label(), record ? "subheading" : "muted");
            if (faulty) {
                label.setGraphic(StatusTone.BAD.icon());
                getStyleClass().add("faulty");
            }
            String whole = (row.label().isEmpty() ? "" : row.label() + ": ") + row.text();
            setGraphic(row.label().isEmpty() ? StatusTone.BAD.icon() : label);
            setGraphicTextGap(row.label().isEmpty() ? 4 : 10);
            setText(row.text());
            Widgets.tip(this, whole);
            setAccessibleText((faulty ? "Fault. " : "") + whole);
        }
    }
}
