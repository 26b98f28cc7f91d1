package hhda.ui.runs;

import atlantafx.base.theme.Styles;
import hhda.aggregation.Account;
import hhda.aggregation.Anomaly;
import hhda.aggregation.Run;
import hhda.aggregation.RunWarning;
import hhda.aggregation.Summary;
import hhda.market.Dates;
import hhda.market.Direction;
import hhda.market.Edition;
import hhda.market.Words;
import hhda.report.table.Listings;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.SentFiles;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Tile;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One run's result: its account of Metering Systems, its totals, its exceptions and its files. */
record RunResult(Context context, RunsModel model, RunsModel.Result result) {
    static Tone tone(Run run) {
        return switch (run.state()) {
            case DONE -> Tone.GOOD;
            case TRIAL -> Tone.INFO;
            case INCOMPLETE -> Tone.QUIET;
        };
    }

    Node node() {
        Run run = result.run();
        Account account = run.account();
        HBox head = Ui.row(
                new VBox(
                        Ui.id(Ui.label("Run " + run.number() + ": " + run.order(), "heading"), "run-title"),
                        Ui.label(
                                Dates.show(run.started()) + " · " + run.user() + " · as known at entry " + run.knownAt()
                                        + " · edition " + run.edition().number(),
                                "caption")),
                Ui.spacer());
        if (account == null) {
            return Ui.column(
                    head,
                    Ui.callout(
                            "This run has not finished. If it was cancelled or cut short it left no files, and its number is not used again.",
                            Tone.QUIET));
        }
        head.getChildren().addAll(actions(run));
        Summary summary = result.summary();
        Summary.Shares shares = summary.shares(account);
        HBox tiles = Ui.row(
                Tile.of("total-import", "Import", Summary.rounded(summary.energy(Direction.IMPORT)), "MWh"),
                Tile.of("total-export", "Export", Summary.rounded(summary.energy(Direction.EXPORT)), "MWh"),
                Tile.of("share-actual", "Actual", shares.actual(), "%"),
                Tile.of("share-estimated", "Estimated", shares.estimated(), "%"),
                Tile.of("share-defaulted", "Defaulted", shares.defaulted(), "%"));
        TabPane tabs = Ui.style(
                Ui.grow(new TabPane(
                        Ui.tab("Totals", new RunTotals(context, result).node()),
                        Ui.tab("Exceptions (" + Words.number(account.exceptions()) + ")", exceptions()),
                        Ui.tab("Warnings (" + Words.number(result.warnings()) + ")", warnings()),
                        Ui.tab(
                                "Files (" + result.files().size() + ")",
                                SentFiles.table(context, "run-files", false).show(result.files())))),
                Styles.DENSE);
        return new VBox(8, head, tiles, Ui.id(Ui.text(account.toString()), "account"), tabs);
    }

    private List<Node> actions(Run run) {
        MenuButton compare = Ui.id(Ui.style(new MenuButton("Compare with"), Styles.SMALL), "compare");
        result.others()
                .forEach(other -> compare.getItems()
                        .add(Ui.item(
                                other.title(),
                                () -> model.compare(run, other, found -> CompareDialog.show(context, found)))));
        List<Node> actions = new ArrayList<>(List.of(
                Ui.guarded(
                        compare,
                        Optional.of("No other run of this day has finished.")
                                .filter(why -> result.others().isEmpty())),
                reproduce(run)));
        if (run.trial()) {
            actions.addAll(
                    0,
                    List.of(
                            Ui.badge("Trial", Tone.INFO),
                            context.forAnalysts(Ui.id(
                                    Ui.style(
                                            Ui.primary(
                                                    "Release…",
                                                    null,
                                                    () -> new Form(context.dialogs(), "Release run " + run.number())
                                                            .text(
                                                                    "Its files go to the outbox with the figures shown, whatever has arrived since."
                                                                            + (run.edition() == Edition.LATEST
                                                                                    ? ""
                                                                                    : " It was made by an earlier edition of the rules, so a new run may differ."))
                                                            .explained(
                                                                    context,
                                                                    "Release",
                                                                    reason -> model.release(run, reason))),
                                            Styles.SMALL),
                                    "release"))));
        }
        return actions;
    }

    private Button reproduce(Run run) {
        String same = "Computed again from the ledger as it stood at entry " + run.knownAt()
                + ". Its totals are the same"
                + (run.trial()
                        ? "."
                        : ", and so are its " + Words.count(result.files().size(), "file") + ", byte for byte.");
        Consumer<List<String>> tell = differences -> context.dialogs()
                .tell(
                        run.title(),
                        Ui.id(
                                differences.isEmpty()
                                        ? Ui.callout(same, Tone.GOOD)
                                        : Ui.callout(
                                                "It does not reproduce. "
                                                        + differences.stream()
                                                                .limit(5)
                                                                .collect(Collectors.joining(" ")),
                                                Tone.BAD),
                                "reproduced"));
        return Ui.id(
                Ui.style(Ui.button("Reproduce", null, () -> model.reproduce(run, tell)), Styles.SMALL), "reproduce");
    }

    private Node exceptions() {
        return new DataTable<>(
                        context,
                        "exceptions",
                        "exception",
                        List.of(
                                known(Shown.of(Listings.EXCEPTIONS, "mpan", 128)),
                                Shown.<Anomaly>text(
                                        "check",
                                        "What was found",
                                        0,
                                        each -> each.check().title()),
                                Shown.text("gspGroup", "GSP", 48, Anomaly::gspGroup),
                                Shown.of(Listings.EXCEPTIONS, "collector", 80),
                                Shown.of(Listings.EXCEPTIONS, "supplier", 76),
                                Shown.text("other", "Other", 64, Anomaly::other)))
                .exporting(Listings.EXCEPTIONS)
                .whenEmpty("No exceptions")
                .show(() -> context.workspace().runs().exceptions(result.run().number()));
    }

    private Node warnings() {
        return new DataTable<>(
                        context,
                        "warnings",
                        "warning",
                        List.of(
                                known(Shown.text("mpan", "MPAN", 128, RunWarning::mpan)),
                                Shown.text("message", "Warning", 0, RunWarning::message)))
                .whenEmpty("No warnings")
                .show(() -> context.workspace().runs().warnings(result.run().number()));
    }

    private <T> Shown<T> known(Shown<T> mpans) {
        return mpans.linkingSystems(result.run().knownAt());
    }
}
