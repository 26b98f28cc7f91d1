package hhda.report.table;

import hhda.flow.Fault;
import hhda.flow.inspect.Entry;
import hhda.flow.inspect.Inspection;
import hhda.flow.inspect.Inspector;
import hhda.market.Progress;
import java.util.List;
import java.util.regex.Pattern;

/** An inspected file's faults and contents, as sheets. */
public final class FlowSheets {
    private static final Pattern ITEM = Pattern.compile("(J[0-9]{4}) (.*)");

    private static final List<Column<Fault>> FAULTS = List.of(
            Column.number("line", "Line", Fault::line),
            Column.of("group", "Group", Fault::group),
            Column.of(
                    "item",
                    "Item",
                    fault -> fault.item() == null
                            ? null
                            : ITEM.matcher(fault.item()).replaceFirst("$1")),
            Column.of(
                    "message",
                    "Message",
                    fault -> fault.item() == null || !ITEM.matcher(fault.item()).matches()
                            ? fault.cause()
                            : ITEM.matcher(fault.item()).replaceFirst("$2") + ": " + fault.cause()));

    private static final List<Column<Cell>> CONTENTS = List.of(
            Column.number("line", "Line", cell -> cell.entry().line()),
            Column.number(
                    "parent",
                    "Under line",
                    cell -> cell.entry().parent() == null
                            ? null
                            : cell.entry().parent().line()),
            Column.of("group", "Group", cell -> cell.entry().code()),
            Column.of("groupName", "Group name", cell -> cell.entry().name()),
            Column.of(
                    "item",
                    "Item",
                    cell -> cell.value().item() == null
                                    || cell.value().item().id().isEmpty()
                            ? null
                            : cell.value().item().id()),
            Column.of("itemName", "Item name", cell -> cell.value().name()),
            Column.of(
                    "value",
                    "Value",
                    cell -> cell.value().text().isEmpty() ? null : cell.value().text()),
            Column.number("quantity", "Quantity", cell -> cell.value().quantity()));

    private record Cell(Entry entry, Entry.Value value) {}

    private FlowSheets() {}

    public static Sheet<?> faults(Inspection inspection) {
        return Sheet.of(FAULTS, inspection.faults());
    }

    /** A row for each item of each record. */
    public static Sheet<?> contents(Inspector inspector, Progress progress) {
        return new Sheet<>(
                CONTENTS,
                action -> inspector.forEach(progress, entry -> {
                    List<Entry.Value> values = entry.values();
                    (values.isEmpty() ? List.of(new Entry.Value(null, entry.text())) : values)
                            .forEach(value -> action.accept(new Cell(entry, value)));
                }));
    }
}
