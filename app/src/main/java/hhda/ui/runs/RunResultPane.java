package hhda.ui.runs;

import atlantafx.base.theme.Styles;
import hhda.aggregation.CheckResult;
import hhda.aggregation.EnergyBalance;
import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.Run;
import hhda.aggregation.RunCounts;
import hhda.aggregation.RunWarning;
import hhda.market.Dates;
import hhda.market.Edition;
import hhda.market.Words;
import hhda.report.table.CheckListings;
import hhda.report.table.CommandListings;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.SentFilesTable;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One run's result: its account of Metering Systems, its totals, its exceptions and its files. */
record RunResultPane(ScreenContext context, RunsModel model, RunsModel.Result result) {
    static StatusTone tone(Run run) {
        return switch (run.state()) {
            case DONE -> StatusTone.GOOD;
            case TRIAL -> StatusTone.INFO;
            case INCOMPLETE -> StatusTone.QUIET;
        };
    }

    Node node() {
        Run run = result.run();
        RunCounts counts = run.counts();
        HBox head = Widgets.row(
                new VBox(
                        Widgets.id(Widgets.label("Run " + run.number() + ": " + run.scope(), "heading"), "run-title"),
                        Widgets.label(
                                Dates.show(run.started()) + " · " + run.user() + " · as known at entry " + run.knownAt()
                                        + " · edition " + run.edition().number(),
                                "caption")),
                Widgets.spacer());
        if (counts == null) {
            return Widgets.column(
                    head,
                    Widgets.callout(
                            "This run has not finished. If it was cancelled or cut short it left no files, and its number is not used again.",
                            StatusTone.QUIET));
        }
        head.getChildren().addAll(actions(run));
        TabPane tabs = Widgets.style(Widgets.grow(new TabPane()), Styles.DENSE);
        Map<RunsModel.Part, Tab> parts = parts(run, counts);
        tabs.getTabs().addAll(parts.values());
        tabs.getSelectionModel().select(parts.get(model.part()));
        parts.forEach((part, tab) -> tab.selectedProperty().subscribe(selected -> {
            if (selected) {
                model.showPart(part);
            }
        }));
        return result.isHeld() ? new VBox(4, head, heldNotice(run), tabs) : new VBox(4, head, tabs);
    }

    private Map<RunsModel.Part, Tab> parts(Run run, RunCounts counts) {
        RunTotalsPane totals = new RunTotalsPane(context, model, result);
        Map<RunsModel.Part, Tab> parts = new EnumMap<>(RunsModel.Part.class);
        parts.put(RunsModel.Part.TOTALS, Widgets.tab("Totals", totals.node(counts)));
        parts.put(RunsModel.Part.PERIODS, Widgets.tab("By period", totals.chart()));
        // A run of the first release made no checks.
        result.balance().ifPresent(balance -> {
            Node findings = new FindingsPane(context, run.scope(), run.knownAt(), result.findings()).node();
            parts.put(
                    RunsModel.Part.FINDINGS,
                    counted("Findings", result.findings().size(), findings));
            parts.put(RunsModel.Part.BALANCE, Widgets.tab("Balance", balance(balance)));
        });
        parts.put(RunsModel.Part.EXCEPTIONS, counted("Exceptions", counts.exceptions(), exceptions()));
        parts.put(RunsModel.Part.WARNINGS, counted("Warnings", result.warnings(), warnings()));
        Node files = SentFilesTable.table(context, "run-files", false).show(result.files());
        parts.put(RunsModel.Part.FILES, counted("Files", result.files().size(), files));
        return parts;
    }

    private static Tab counted(String title, long count, Node content) {
        return Widgets.tab(title + " (" + Words.number(count) + ")", content);
    }

    private Node heldNotice(Run run) {
        String stops = CheckResult.describe(result.stops());
        Runnable ask = () -> new FormDialog(context.dialogs(), "Send run " + run.number() + " anyway")
                .text("Its files go to the outbox with " + result.energy() + ". Your explanation accepts its "
                        + Words.count(result.stops().size(), "stop finding") + ": " + stops + ".")
                .explained(context, "Send anyway", reason -> model.sendAnyway(run, reason));
        Node send = UiAction.of("send-anyway", "Send anyway…", ask)
                .small()
                .unless(context.whyCannotChange())
                .button();
        return Widgets.id(Widgets.callout("Held, and nothing was sent: " + stops + ".", StatusTone.BAD, send), "held");
    }

    private Node balance(EnergyBalance balance) {
        return new DataTable<>(
                        context,
                        "balance",
                        "line",
                        List.of(
                                ColumnSpec.of(CheckListings.BALANCE, "item", ColumnSpec.FLEXIBLE),
                                ColumnSpec.of(CheckListings.BALANCE, "mwh", 170)))
                .show(balance.lines());
    }

    private List<Node> actions(Run run) {
        MenuButton compare = Widgets.id(Widgets.style(new MenuButton("Compare with"), Styles.SMALL), "compare");
        result.others()
                .forEach(other -> compare.getItems()
                        .add(Widgets.item(
                                other.title(),
                                () -> model.compare(run, other, found -> CompareDialog.show(context, found)))));
        List<Node> actions =
                new ArrayList<>(List.of(Widgets.guarded(compare, result.whyCannotCompare()), reproduce(run)));
        if (run.trial() && !result.isHeld()) {
            UiAction release = UiAction.of("release", "Release…", () -> askToRelease(run))
                    .primary()
                    .small()
                    .unless(context.whyCannotChange());
            actions.addAll(0, List.of(Widgets.badge("Trial", StatusTone.INFO), release.button()));
        }
        return actions;
    }

    private void askToRelease(Run run) {
        String caution = run.edition() == Edition.LATEST
                ? ""
                : " It was made by an earlier edition of the rules, so a new run may differ.";
        new FormDialog(context.dialogs(), "Release run " + run.number())
                .text("Its files go to the outbox with " + result.energy() + ", whatever has arrived since." + caution)
                .explained(context, "Release", reason -> model.release(run, reason));
    }

    private Node reproduce(Run run) {
        String same = "Computed again from the ledger as it stood at entry " + run.knownAt()
                + ". Its totals are the same"
                + (run.trial()
                        ? "."
                        : ", and so are its " + Words.count(result.files().size(), "file") + ", byte for byte.");
        Consumer<List<String>> tell = differences -> context.dialogs()
                .tell(
                        run.title(),
                        Widgets.id(
                                differences.isEmpty()
                                        ? Widgets.callout(same, StatusTone.GOOD)
                                        : Widgets.callout(
                                                "It does not reproduce. "
                                                        + differences.stream()
                                                                .limit(5)
                                                                .collect(Collectors.joining(" ")),
                                                StatusTone.BAD),
                                "reproduced"));
        return UiAction.of("reproduce", "Reproduce", () -> model.reproduce(run, tell))
                .small()
                .button();
    }

    private Node exceptions() {
        return new DataTable<>(
                        context,
                        "exceptions",
                        "exception",
                        List.of(
                                known(ColumnSpec.of(CommandListings.EXCEPTIONS, "mpan", 128)),
                                ColumnSpec.<ExceptionRecord>text(
                                        "check",
                                        "What was found",
                                        ColumnSpec.FLEXIBLE,
                                        each -> each.check().title()),
                                ColumnSpec.text("gspGroup", "GSP", 48, ExceptionRecord::gspGroup),
                                ColumnSpec.of(CommandListings.EXCEPTIONS, "collector", 80),
                                ColumnSpec.of(CommandListings.EXCEPTIONS, "supplier", 76),
                                ColumnSpec.text("other", "Other", 64, ExceptionRecord::other)))
                .exporting(CommandListings.EXCEPTIONS)
                .whenEmpty("No exceptions")
                .show(model.exceptions(result.run()));
    }

    private Node warnings() {
        return new DataTable<>(
                        context,
                        "warnings",
                        "warning",
                        List.of(
                                known(ColumnSpec.text("mpan", "MPAN", 128, RunWarning::mpan)),
                                ColumnSpec.text("message", "Warning", ColumnSpec.FLEXIBLE, RunWarning::message)))
                .whenEmpty("No warnings")
                .show(model.warnings(result.run()));
    }

    private <T> ColumnSpec<T> known(ColumnSpec<T> mpans) {
        return mpans.linkingSystems(result.run().knownAt());
    }
}
