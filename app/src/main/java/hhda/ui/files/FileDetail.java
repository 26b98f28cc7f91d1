package hhda.ui.files;

import atlantafx.base.theme.Styles;
import hhda.exchange.Area;
import hhda.exchange.Arrival;
import hhda.exchange.Finding;
import hhda.exchange.ReceivedFile;
import hhda.exchange.Withdrawals;
import hhda.exchange.sources.Move;
import hhda.flow.inspect.Inspector;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.registration.instruction.Tracked;
import hhda.registration.store.InstructionFilter;
import hhda.report.table.Listings;
import hhda.ui.inspector.InspectorModel;
import hhda.ui.inspector.InspectorView;
import hhda.ui.kit.Context;
import hhda.ui.kit.Exports;
import hhda.ui.kit.Place;
import hhda.ui.kit.RawText;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Facts;
import hhda.ui.kit.widget.LedgerNotes;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import hhda.workspace.FileDesk;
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

    private final Context context;
    private final FilesModel model;
    private final FileDialogs dialogs;
    private final StackPane pane = Ui.style(new StackPane(), "detail");
    private String lastTab = "";
    private Runnable stopReading = () -> {};

    private record Contents(Node node, LongConsumer goTo) {}

    FileDetail(Context context, FilesModel model, FileDialogs dialogs) {
        this.context = context;
        this.model = model;
        this.dialogs = dialogs;
        model.detail.subscribe(detail -> pane.getChildren()
                .setAll(detail.map(this::build)
                        .orElse(Ui.empty(
                                Feather.FILE_TEXT,
                                "No file chosen",
                                "Choose a file to see where it came from and what became of it."))));
    }

    Node node() {
        return pane;
    }

    private Node build(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        Arrival arrival = file.arrival();
        Facts facts = new Facts(2)
                .with(
                        "From",
                        arrival.source() == null
                                ? null
                                : arrival.source() + (arrival.sequence() == null ? "" : ", file " + arrival.sequence()))
                .with("Delivered", arrival.delivered())
                .with("Flow", Objects.toString(arrival.flow(), "Unknown") + ", " + Words.count(arrival.size(), "byte"))
                .with("Processed", file.processed());
        Button save = Ui.id(
                Ui.style(
                        Ui.button(
                                "Save a copy…",
                                null,
                                () -> Exports.save(
                                        context,
                                        arrival.name(),
                                        List.of(),
                                        target -> context.workspace()
                                                .files()
                                                .saveCopy(arrival.stored(), arrival.member(), target))),
                        Styles.SMALL),
                "save-copy");
        return Ui.column(
                Ui.row(
                        Ui.label(arrival.name(), "heading"),
                        Ui.spacer(),
                        save,
                        Ui.id(Ui.badge(file.state(), Tone.of(file)), "file-area")),
                facts,
                Ui.id(Ui.callout(note(detail), Tone.of(file)), "file-note"),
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
        WorkingDays calendar = context.facts().calendar();
        boolean open = file.area() == Area.RECEIPT
                || (file.area() == Area.ERROR
                        && detail.source().filter(source -> !source.enabled()).isPresent());
        if (detail.source().isEmpty() || !open) {
            return "";
        }
        Instant since = file.area() == Area.RECEIPT
                ? file.arrival().delivered()
                : Objects.requireNonNullElse(file.processed(), file.arrival().delivered());
        return (file.area() == Area.RECEIPT ? " Time to validate it: " : " Time to report it: ")
                + calendar.left(
                                context.facts().today(),
                                calendar.after(SettlementDay.dateAt(since), Tracked.DAYS_TO_REPORT))
                        .toLowerCase(Locale.ROOT)
                + ".";
    }

    private Node actions(FilesModel.Detail detail) {
        ReceivedFile file = detail.file();
        Arrival arrival = file.arrival();
        FlowPane actions = new FlowPane(6, 6);
        actions.setMinHeight(Region.USE_PREF_SIZE);
        if (file.area() == Area.ERROR
                || (file.area() == Area.RECEIPT && detail.source().isPresent())) {
            actions.getChildren()
                    .add(Ui.guarded(
                            Ui.id(
                                    Ui.primary(
                                            "Resolve…",
                                            Feather.TOOL,
                                            () -> new ResolveDialog(context, model, detail).show()),
                                    "resolve"),
                            detail.bar()));
        }
        for (FileDesk.Offer offer : detail.offers()) {
            Move move = offer.move();
            actions.getChildren()
                    .add(Ui.guarded(
                            Ui.id(
                                    Ui.button("To " + Words.key(move.to()) + "…", null, () -> dialogs.move(file, move)),
                                    "flow-" + move.flow()),
                            detail.bar().or(offer::obstacle)));
        }
        if (arrival.source() != null && !detail.findings().isEmpty()) {
            actions.getChildren()
                    .add(Ui.guarded(
                            Ui.id(Ui.button("Write P0035", null, () -> model.writeNotice(file)), "write-notice"),
                            detail.bar()));
        }

        if (file.area() == Area.VALID) {
            actions.getChildren()
                    .add(Ui.guarded(
                            Ui.id(
                                    Ui.button(
                                            file.withdrawn() ? "Reinstate…" : "Withdraw…",
                                            null,
                                            () -> WithdrawDialog.open(context, file.id())),
                                    "withdraw"),
                            detail.bar().or(() -> Withdrawals.obstacle(file))));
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
        TabPane tabs = Ui.style(Ui.grow(new TabPane(Ui.tab("Text", text.node()))), Styles.DENSE);
        if (!detail.findings().isEmpty()) {
            DataTable<Finding> findings = new DataTable<>(
                    context,
                    "findings",
                    "finding",
                    List.of(
                            Shown.of(Listings.FINDINGS, "line", 70),
                            Shown.of(Listings.FINDINGS, "severity", 76),
                            Shown.of(Listings.FINDINGS, "message", 0)));
            findings.onSelect(finding -> text.goTo().accept(Objects.requireNonNullElse(finding.line(), 1L)))
                    .show(() -> context.workspace().files().findings(file.id()));
            tabs.getTabs().add(Ui.tab("Findings", findings));
        }
        detail.source().ifPresent(source -> {
            if (file.area() == Area.VALID) {
                tabs.getTabs().add(Ui.tab("Instructions", instructions(file)));
            }
            tabs.getTabs()
                    .add(Ui.tab(
                            "Its source",
                            Ui.scroll(Ui.style(SourcesPane.summary(context, source, dialogs), "tab-body"))));
        });
        tabs.getTabs().add(Ui.tab("History", Ui.scroll(LedgerNotes.of(detail.history()))));
        tabs.getTabs().stream().filter(tab -> tab.getText().equals(lastTab)).forEach(tabs.getSelectionModel()::select);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, tab) -> lastTab = tab.getText());
        return tabs;
    }

    /** An MDD table has no groups or items, so it is shown as text alone. */
    private Contents contents(Arrival arrival, Map<Long, String> marks) {
        stopReading.run();
        if (Arrival.MDD.equals(arrival.flow())) {
            RawText text = new RawText(context, arrival.stored(), arrival.member(), marks);
            text.goTo(marks.keySet().stream().findFirst().orElse(1L));
            return new Contents(text, text::goTo);
        }
        Inspector inspector =
                context.workspace().files().inspector(arrival, context.facts().settings());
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
                                Shown.of(Listings.INSTRUCTIONS, "number", 64)
                                        .linking(each -> Optional.of(new Place.Instruction(
                                                each.instruction().id()))),
                                Shown.of(Listings.INSTRUCTIONS, "type", 60),
                                Shown.of(Listings.INSTRUCTIONS, "mpan", 128).linkingSystems(),
                                Shown.of(Listings.INSTRUCTIONS, "significantDate", 0),
                                Shown.of(Listings.INSTRUCTIONS, "state", 116)
                                        .toned(each -> Optional.of(
                                                Tone.of(each.status().state())))))
                .exporting(Listings.INSTRUCTIONS)
                .show(() -> context.workspace().problems().list(InstructionFilter.ALL.inFile(file.id())));
    }
}
