package hhda.ui.files;

import atlantafx.base.theme.Styles;
import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.FileFinding;
import hhda.exchange.FileWithdrawals;
import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.FileMove;
import hhda.flow.inspect.FlowInspector;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionFilter;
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
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.FileService;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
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
                .with(
                        "From",
                        arrival.source() == null
                                ? null
                                : arrival.source() + (arrival.sequence() == null ? "" : ", file " + arrival.sequence()))
                .with("Delivered", arrival.delivered())
                .with("Flow", Objects.toString(arrival.flow(), "Unknown") + ", " + Words.count(arrival.size(), "byte"))
                .with("Processed", file.processed());
        Button save = Widgets.id(
                Widgets.style(
                        Widgets.button(
                                "Save a copy…",
                                null,
                                () -> ExportActions.save(
                                        context,
                                        arrival.name(),
                                        List.of(),
                                        target -> context.workspace()
                                                .files()
                                                .saveCopy(arrival.stored(), arrival.member(), target))),
                        Styles.SMALL),
                "save-copy");
        return Widgets.column(
                Widgets.row(
                        Widgets.label(arrival.name(), "heading"),
                        Widgets.spacer(),
                        save,
                        Widgets.id(Widgets.badge(file.state(), StatusTone.of(file)), "file-area")),
                facts,
                Widgets.id(Widgets.callout(note(detail), StatusTone.of(file)), "file-note"),
                actions(detail),
                tabs(detail));
    }

    private String note(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        return file.withdrawn()
                ? "This file is withdrawn, so new runs go without it. History says who withdrew it and why."
                : file.note() + deadline(detail);
    }

    /** BSCP503 gives two working days to validate an instruction file, and two more to report a fault in it. */
    private String deadline(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        WorkingDays calendar = context.state().calendar();
        boolean open = file.area() == FileArea.RECEIPT
                || (file.area() == FileArea.ERROR
                        && detail.source().filter(source -> !source.enabled()).isPresent());
        if (detail.source().isEmpty() || !open) {
            return "";
        }
        Instant since = file.area() == FileArea.RECEIPT
                ? file.arrival().delivered()
                : Objects.requireNonNullElse(file.processed(), file.arrival().delivered());
        return (file.area() == FileArea.RECEIPT ? " Time to validate it: " : " Time to report it: ")
                + calendar.left(
                                context.state().today(),
                                calendar.after(SettlementDay.dateAt(since), InstructionWithStatus.DAYS_TO_REPORT))
                        .toLowerCase(Locale.ROOT)
                + ".";
    }

    private Node actions(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        FileArrival arrival = file.arrival();
        FlowPane actions = new FlowPane(6, 6);
        actions.setMinHeight(Region.USE_PREF_SIZE);
        if (file.area() == FileArea.ERROR
                || (file.area() == FileArea.RECEIPT && detail.source().isPresent())) {
            actions.getChildren()
                    .add(Widgets.guarded(
                            Widgets.id(
                                    Widgets.primary(
                                            "Resolve…",
                                            Feather.TOOL,
                                            () -> new ResolveDialog(context, model, detail).show()),
                                    "resolve"),
                            detail.whyNotAllowed()));
        }
        for (FileService.Offer offer : detail.offers()) {
            FileMove move = offer.move();
            actions.getChildren()
                    .add(Widgets.guarded(
                            Widgets.id(
                                    Widgets.button(
                                            "To " + Words.key(move.to()) + "…", null, () -> dialogs.move(file, move)),
                                    "flow-" + move.flow()),
                            detail.whyNotAllowed().or(offer::whyCannotMove)));
        }
        if (arrival.source() != null && !detail.findings().isEmpty()) {
            actions.getChildren()
                    .add(Widgets.guarded(
                            Widgets.id(
                                    Widgets.button("Write P0035", null, () -> model.writeNotice(file)), "write-notice"),
                            detail.whyNotAllowed()));
        }

        if (file.area() == FileArea.VALID) {
            actions.getChildren()
                    .add(Widgets.guarded(
                            Widgets.id(
                                    Widgets.button(
                                            file.withdrawn() ? "Reinstate…" : "Withdraw…",
                                            null,
                                            () -> WithdrawDialog.open(context, file.id())),
                                    "withdraw"),
                            detail.whyNotAllowed().or(() -> FileWithdrawals.whyCannotWithdraw(file))));
        }
        actions.setManaged(!actions.getChildren().isEmpty());
        return actions;
    }

    private Node tabs(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        Map<Long, String> marks = new TreeMap<>();
        detail.findings().stream()
                .filter(finding -> finding.line() != null)
                .forEach(finding -> marks.merge(finding.line(), finding.message(), (one, other) -> one + "\n" + other));
        Contents text = contents(file.arrival(), marks);
        TabPane tabs = Widgets.style(Widgets.grow(new TabPane(Widgets.tab("Text", text.node()))), Styles.DENSE);
        if (!detail.findings().isEmpty()) {
            DataTable<FileFinding> findings = new DataTable<>(
                    context,
                    "findings",
                    "finding",
                    List.of(
                            ColumnSpec.of(CommandListings.FINDINGS, "line", 70),
                            ColumnSpec.of(CommandListings.FINDINGS, "severity", 76),
                            ColumnSpec.of(CommandListings.FINDINGS, "message", 0)));
            findings.onSelect(finding -> text.goTo().accept(Objects.requireNonNullElse(finding.line(), 1L)))
                    .show(() -> context.workspace().files().findings(file.id()));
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
    private Contents contents(FileArrival arrival, Map<Long, String> marks) {
        stopReading.run();
        if (FileArrival.MDD.equals(arrival.flow())) {
            RawText text = new RawText(context, arrival.stored(), arrival.member(), marks);
            text.goTo(marks.keySet().stream().findFirst().orElse(1L));
            return new Contents(text, text::goTo);
        }
        FlowInspector inspector =
                context.workspace().files().inspector(arrival, context.state().settings());
        InspectorModel inspected = new InspectorModel(context.worker(), inspector, marks, context::mention);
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
                                ColumnSpec.of(CommandListings.INSTRUCTIONS, "significantDate", 0),
                                ColumnSpec.of(CommandListings.INSTRUCTIONS, "state", 116)
                                        .toned(each -> Optional.of(
                                                StatusTone.of(each.status().state())))))
                .exporting(CommandListings.INSTRUCTIONS)
                .show(() -> context.workspace().problems().list(InstructionFilter.ALL.inFile(file.id())));
    }
}
