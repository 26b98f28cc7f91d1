package hhda.ui.files;

import atlantafx.base.theme.Styles;
import hhda.aggregation.Run;
import hhda.aggregation.explain.WithdrawalEffect;
import hhda.exchange.ReceivedFile;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.report.table.CommandListings;
import hhda.report.table.ReportColumn;
import hhda.report.table.RunListings;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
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
    public static void open(ScreenContext context, long file) {
        WithdrawModel model = new WithdrawModel(context);
        model.preview(file, effect -> show(context, model, effect));
    }

    private static void show(ScreenContext context, WithdrawModel model, WithdrawalEffect effect) {
        ReceivedFile file = effect.file();
        String verb = file.withdrawn() ? "Reinstate" : "Withdraw";
        FormDialog form = new FormDialog(
                        context.dialogs(), verb + " " + file.arrival().name())
                .width(820)
                .text(
                        file.withdrawn()
                                ? "From now on the file counts again, in its old place among the others."
                                : "From now on, all is as if the file had never come. It stays on record, and you can reinstate it.")
                .add(Widgets.id(
                        Widgets.callout(
                                effect.describeFigures() + " " + effect.describeRuns(),
                                effect.runs().isEmpty() ? StatusTone.INFO : StatusTone.WARNING),
                        "withdrawal-effect"));
        effect.describeRejected()
                .forEach(sentence -> form.add(Widgets.callout("Afterwards, " + sentence, StatusTone.WARNING)));
        if (!effect.days().isEmpty() || !effect.runs().isEmpty()) {
            form.add(tables(context, effect));
        }
        form.explained(context, verb, reason -> model.withdrawOrReinstate(file, reason));
    }

    private static TabPane tables(ScreenContext context, WithdrawalEffect effect) {
        List<ReportColumn<WithdrawalEffect.Change<LocalDate>>> byDay =
                RunListings.changes("date", "Settlement Day", "systems", "Systems");
        List<ReportColumn<WithdrawalEffect.Change<Mpan>>> bySystem =
                RunListings.changes("mpan", "MPAN", "days", "Days");
        DataTable<Run> runs = new DataTable<>(
                context,
                "withdrawal-runs",
                "run",
                List.of(
                        ColumnSpec.of(CommandListings.RUNS, "run", 70)
                                .linking(run -> Optional.of(new Place.Run(run.number()))),
                        ColumnSpec.of(CommandListings.RUNS, "date", ColumnSpec.FLEXIBLE),
                        ColumnSpec.of(CommandListings.RUNS, "code", 70)));
        TabPane tabs = new TabPane(
                Widgets.tab(
                        "Days (" + Words.number(effect.days().size()) + ")",
                        new DataTable<>(
                                        context,
                                        "withdrawal-days",
                                        "day",
                                        shown(byDay, ColumnSpec.of(byDay.get(0), ColumnSpec.FLEXIBLE)))
                                .show(effect.days())),
                Widgets.tab(
                        "Metering Systems (" + Words.number(effect.systems().size()) + ")",
                        new DataTable<>(
                                        context,
                                        "withdrawal-systems",
                                        "Metering System",
                                        shown(
                                                bySystem,
                                                ColumnSpec.of(bySystem.get(0), ColumnSpec.FLEXIBLE)
                                                        .linkingSystems()))
                                .show(effect.systems())),
                Widgets.tab(
                        "Sent runs (" + Words.number(effect.runs().size()) + ")",
                        runs.whenEmpty("No sent run is affected").show(effect.runs())));
        tabs.setPrefHeight(TABLE_HEIGHT);
        return Widgets.style(tabs, Styles.DENSE);
    }

    private static <T> List<ColumnSpec<T>> shown(List<ReportColumn<T>> columns, ColumnSpec<T> first) {
        return Stream.concat(
                        Stream.of(first, ColumnSpec.of(columns.get(1), 80)),
                        columns.stream().skip(2).map(column -> ColumnSpec.of(column, 132)))
                .toList();
    }
}
