package hhda.ui.files;

import atlantafx.base.theme.Styles;
import hhda.aggregation.Run;
import hhda.aggregation.explain.WithdrawalEffect;
import hhda.exchange.ReceivedFile;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.report.table.Column;
import hhda.report.table.Listings;
import hhda.report.table.RunListings;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.Place;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.TabPane;

/** Shows what withdrawing or reinstating a file changes, and does it once that has been explained. */
public final class WithdrawDialog {
    private static final double TABLE_HEIGHT = 250;

    private WithdrawDialog() {}

    /** Works the effect out first, which can be cancelled. */
    public static void open(Context context, long file) {
        context.worker()
                .change(
                        "Working out what would change",
                        progress -> context.workspace().files().previewWithdrawal(file, progress),
                        effect -> show(context, effect));
    }

    private static void show(Context context, WithdrawalEffect effect) {
        ReceivedFile file = effect.file();
        String verb = file.withdrawn() ? "Reinstate" : "Withdraw";
        Form form = new Form(context.dialogs(), verb + " " + file.arrival().name())
                .width(820)
                .text(
                        file.withdrawn()
                                ? "From now on the file counts again, in its old place among the others."
                                : "From now on, all is as if the file had never come. It stays on record, and you can reinstate it.")
                .add(Ui.id(
                        Ui.callout(
                                effect.describeFigures() + " " + effect.describeRuns(),
                                effect.runs().isEmpty() ? Tone.INFO : Tone.WARNING),
                        "withdrawal-effect"));
        effect.describeRejected().forEach(sentence -> form.add(Ui.callout("Afterwards, " + sentence, Tone.WARNING)));
        if (!effect.days().isEmpty() || !effect.runs().isEmpty()) {
            form.add(tables(context, effect));
        }
        form.explained(context, verb, reason -> progress -> {
            if (file.withdrawn()) {
                context.workspace().files().reinstate(file.id(), reason);
                return file.arrival().name() + " is reinstated.";
            }
            context.workspace().files().withdraw(file.id(), reason);
            return file.arrival().name() + " is withdrawn.";
        });
    }

    private static TabPane tables(Context context, WithdrawalEffect effect) {
        List<Column<WithdrawalEffect.Change<LocalDate>>> byDay =
                RunListings.changes("date", "Settlement Day", "systems", "Systems");
        List<Column<WithdrawalEffect.Change<Mpan>>> bySystem = RunListings.changes("mpan", "MPAN", "days", "Days");
        DataTable<Run> runs = new DataTable<>(
                context,
                "withdrawal-runs",
                "run",
                List.of(
                        Shown.of(Listings.RUNS, "run", 70).linking(run -> Optional.of(new Place.Run(run.number()))),
                        Shown.of(Listings.RUNS, "date", 0),
                        Shown.of(Listings.RUNS, "code", 70)));
        TabPane tabs = new TabPane(
                Ui.tab(
                        "Days (" + Words.number(effect.days().size()) + ")",
                        new DataTable<>(context, "withdrawal-days", "day", shown(byDay, Shown.of(byDay.get(0), 0)))
                                .show(effect.days())),
                Ui.tab(
                        "Metering Systems (" + Words.number(effect.systems().size()) + ")",
                        new DataTable<>(
                                        context,
                                        "withdrawal-systems",
                                        "Metering System",
                                        shown(
                                                bySystem,
                                                Shown.of(bySystem.get(0), 0).linkingSystems()))
                                .show(effect.systems())),
                Ui.tab(
                        "Sent runs (" + Words.number(effect.runs().size()) + ")",
                        runs.whenEmpty("No sent run is affected").show(effect.runs())));
        tabs.setPrefHeight(TABLE_HEIGHT);
        return Ui.style(tabs, Styles.DENSE);
    }

    private static <T> List<Shown<T>> shown(List<Column<T>> columns, Shown<T> first) {
        return Stream.concat(
                        Stream.of(first, Shown.of(columns.get(1), 80)),
                        columns.stream().skip(2).map(column -> Shown.of(column, 132)))
                .toList();
    }
}
