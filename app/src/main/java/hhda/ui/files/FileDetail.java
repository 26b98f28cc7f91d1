package hhda.ui.files;

import atlantafx.base.theme.Styles;
import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.FileFinding;
import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.FileMove;
import hhda.market.Words;
import hhda.report.table.CommandListings;
import hhda.ui.inspector.InspectorModel;
import hhda.ui.inspector.InspectorView;
import hhda.ui.kit.ExportActions;
import hhda.ui.kit.Place;
import hhda.ui.kit.RawText;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.LedgerNotes;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.standing.ImportDialog;
import hhda.workspace.FileService;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One file: who sent it and when, why it is where it is, what can be done, and its findings, text and history. */
final class FileDetail {

    private final ScreenContext context;
    private final FilesModel model;
    private final FileDialogs dialogs;
    private final StackPane pane = Widgets.style(new StackPane(), "detail");
    private String lastTab = "";
    private Runnable stopReading = () -> {};

    private record Contents(Node node, LongConsumer goTo) {}

    FileDetail(ScreenContext context, FilesModel model, FileDialogs dialogs) {
        this.context = context;
        this.model = model;
        this.dialogs = dialogs;
        model.detail.subscribe(detail -> pane.getChildren()
                .setAll(detail.map(this::build)
                        .orElse(Widgets.empty(
                                Feather.FILE_TEXT,
                                "No file chosen",
                                "Choose a file to see where it came from and what became of it."))));
    }

    Node node() {
        return pane;
    }

    private Node build(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        FileArrival arrival = file.arrival();
        DetailGrid facts = new DetailGrid(2)
                .with("From", sender(arrival))
                .with("Delivered", arrival.delivered())
                .with("Flow", Objects.toString(arrival.flow(), "Unknown") + ", " + Words.count(arrival.size(), "byte"))
                .with("Processed", file.processed());
        Node save = UiAction.of(
                        "save-copy",
                        "Save a copy…",
                        () -> ExportActions.saveCopy(context, arrival.name(), arrival.stored(), arrival.member()))
                .small()
                .button();
        return Widgets.column(
                Widgets.row(
                        Widgets.label(arrival.name(), "heading"),
                        Widgets.spacer(),
                        save,
                        Widgets.id(Widgets.badge(file.state(), StatusTone.of(file)), "file-area")),
                facts,
                Widgets.id(
                        Widgets.callout(
                                model.note(detail), detail.waitsForImport() ? StatusTone.WARNING : StatusTone.of(file)),
                        "file-note"),
                actions(detail),
                tabs(detail));
    }

    private static @Nullable String sender(FileArrival arrival) {
        if (arrival.source() == null) {
            return null;
        }
        return arrival.source() + (arrival.sequence() == null ? "" : ", file " + arrival.sequence());
    }

    private Node actions(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        Optional<String> whyNot = detail.whyNotAllowed();
        FlowPane actions = new FlowPane(6, 6);
        actions.setMinHeight(Region.USE_PREF_SIZE);
        List<Node> buttons = actions.getChildren();
        if (detail.canImport()) {
            buttons.add(UiAction.of("import-file", "Import…", () -> ImportDialog.open(context, file.arrival()))
                    .icon(Feather.UPLOAD)
                    .primary()
                    .unless(whyNot)
                    .button());
        }
        if (detail.canResolve()) {
            buttons.add(UiAction.of("resolve", "Resolve…", () -> ResolveDialog.show(context, detail))
                    .icon(Feather.TOOL)
                    .primary()
                    .unless(whyNot)
                    .button());
        }
        for (FileService.Offer offer : detail.offers()) {
            FileMove move = offer.move();
            buttons.add(UiAction.of(
                            "flow-" + move.flow(), "To " + Words.key(move.to()) + "…", () -> dialogs.move(file, move))
                    .unless(whyNot)
                    .unless(offer.whyCannotMove())
                    .button());
        }
        if (detail.canWriteNotice()) {
            buttons.add(UiAction.of("write-notice", "Write P0035", () -> model.writeNotice(file))
                    .unless(whyNot)
                    .button());
        }
        if (file.area() == FileArea.VALID) {
            buttons.add(UiAction.of(
                            "withdraw",
                            file.withdrawn() ? "Reinstate…" : "Withdraw…",
                            () -> WithdrawDialog.open(context, file.id()))
                    .unless(whyNot)
                    .unless(detail.whyCannotWithdraw())
                    .button());
        }
        actions.setManaged(!actions.getChildren().isEmpty());
        return actions;
    }

    private Node tabs(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        Contents text = contents(detail);
        TabPane tabs = Widgets.style(Widgets.grow(new TabPane(Widgets.tab("Text", text.node()))), Styles.DENSE);
        if (!detail.findings().isEmpty()) {
            DataTable<FileFinding> findings = new DataTable<>(
                    context,
                    "findings",
                    "finding",
                    List.of(
                            ColumnSpec.of(CommandListings.FINDINGS, "line", 70),
                            ColumnSpec.of(CommandListings.FINDINGS, "severity", 76),
                            ColumnSpec.of(CommandListings.FINDINGS, "message", ColumnSpec.FLEXIBLE)));
            findings.onSelect(finding -> text.goTo().accept(Objects.requireNonNullElse(finding.line(), 1L)))
                    .show(model.findings(file));
            tabs.getTabs().add(Widgets.tab("Findings", findings));
        }
        detail.source().ifPresent(source -> {
            if (file.area() == FileArea.VALID) {
                tabs.getTabs().add(Widgets.tab("Instructions", instructions(file)));
            }
            tabs.getTabs()
                    .add(Widgets.tab(
                            "Its source",
                            Widgets.scroll(Widgets.style(SourcesPane.summary(context, source, dialogs), "tab-body"))));
        });
        tabs.getTabs().add(Widgets.tab("History", Widgets.scroll(LedgerNotes.of(detail.history()))));
        tabs.getTabs().stream().filter(tab -> tab.getText().equals(lastTab)).forEach(tabs.getSelectionModel()::select);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, tab) -> lastTab = tab.getText());
        return tabs;
    }

    /** An MDD table has no groups or items, so it is shown as text alone. */
    private Contents contents(FilesModel.Detail detail) {
        stopReading.run();
        FileArrival arrival = detail.file().arrival();
        if (arrival.isWorkbook()) {
            return new Contents(
                    Widgets.empty(
                            Feather.GRID,
                            "A workbook",
                            "Its cells cannot be shown as text. Save a copy, and open that in Excel or another spreadsheet."),
                    line -> {});
        }
        if (arrival.isTable()) {
            Map<Long, String> marks = detail.marks();
            RawText text = new RawText(context, arrival.stored(), arrival.member(), marks);
            text.goTo(marks.keySet().stream().findFirst().orElse(1L));
            return new Contents(text, text::goTo);
        }
        InspectorModel inspected = model.inspect(detail);
        stopReading = inspected::close;
        Node view = InspectorView.embedded(inspected, context.dialogs());
        inspected.start();
        return new Contents(view, inspected::goTo);
    }

    private Node instructions(ReceivedFile file) {
        return new DataTable<>(
                        context,
                        "file-instructions",
                        "instruction",
                        List.of(
                                ColumnSpec.of(CommandListings.INSTRUCTIONS, "number", 64)
                                        .linking(each -> Optional.of(new Place.Instruction(
                                                each.instruction().id()))),
                                ColumnSpec.of(CommandListings.INSTRUCTIONS, "type", 60),
                                ColumnSpec.of(CommandListings.INSTRUCTIONS, "mpan", 128)
                                        .linkingSystems(),
                                ColumnSpec.of(CommandListings.INSTRUCTIONS, "significantDate", ColumnSpec.FLEXIBLE),
                                ColumnSpec.of(CommandListings.INSTRUCTIONS, "state", 116)
                                        .toned(each -> Optional.of(
                                                StatusTone.of(each.status().state())))))
                .exporting(CommandListings.INSTRUCTIONS)
                .show(model.instructions(file));
    }
}
