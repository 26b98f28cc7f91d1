package hhda.report.table;

import hhda.flow.FileFault;
import hhda.flow.inspect.FlowInspector;
import hhda.flow.inspect.FlowRecord;
import hhda.flow.inspect.InspectionResult;
import hhda.market.Progress;
import java.util.List;
import java.util.regex.Pattern;

/** An inspected file's faults and contents, as sheets. */
public final class InspectionListings {
    private static final Pattern ITEM = Pattern.compile("(J[0-9]{4}) (.*)");

    private static final List<ReportColumn<FileFault>> FAULTS = List.of(
            ReportColumn.number("line", "Line", FileFault::line),
            ReportColumn.of("group", "Group", FileFault::group),
            ReportColumn.of(
                    "item",
                    "Item",
                    fault -> fault.item() == null
                            ? null
                            : ITEM.matcher(fault.item()).replaceFirst("$1")),
            ReportColumn.of(
                    "message",
                    "Message",
                    fault -> fault.item() == null || !ITEM.matcher(fault.item()).matches()
                            ? fault.cause()
                            : ITEM.matcher(fault.item()).replaceFirst("$2") + ": " + fault.cause()));

    private static final List<ReportColumn<Cell>> CONTENTS = List.of(
            ReportColumn.number("line", "Line", cell -> cell.entry().line()),
            ReportColumn.number(
                    "parent",
                    "Under line",
                    cell -> cell.entry().parent() == null
                            ? null
                            : cell.entry().parent().line()),
            ReportColumn.of("group", "Group", cell -> cell.entry().code()),
            ReportColumn.of("groupName", "Group name", cell -> cell.entry().name()),
            ReportColumn.of(
                    "item",
                    "Item",
                    cell -> cell.value().item() == null
                                    || cell.value().item().id().isEmpty()
                            ? null
                            : cell.value().item().id()),
            ReportColumn.of("itemName", "Item name", cell -> cell.value().name()),
            ReportColumn.of(
                    "value",
                    "Value",
                    cell -> cell.value().text().isEmpty() ? null : cell.value().text()),
            ReportColumn.number("quantity", "Quantity", cell -> cell.value().quantity()));

    private record Cell(FlowRecord entry, FlowRecord.Value value) {}

    private InspectionListings() {}

    public static ExportableRows<?> faults(InspectionResult inspection) {
        return ExportableRows.of(FAULTS, inspection.faults());
    }

    /** A row for each item of each record. */
    public static ExportableRows<?> contents(FlowInspector inspector, Progress progress) {
        return new ExportableRows<>(
                CONTENTS,
                action -> inspector.forEach(progress, entry -> {
                    List<FlowRecord.Value> values = entry.values();
                    (values.isEmpty() ? List.of(new FlowRecord.Value(null, entry.text())) : values)
                            .forEach(value -> action.accept(new Cell(entry, value)));
                }));
    }
}
