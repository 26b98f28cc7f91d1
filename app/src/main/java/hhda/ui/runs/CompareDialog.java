package hhda.ui.runs;

import atlantafx.base.theme.Styles;
import hhda.aggregation.Summary;
import hhda.aggregation.explain.Movement;
import hhda.aggregation.explain.RunComparison;
import hhda.report.table.Column;
import hhda.ui.kit.Context;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The totals that moved between two runs and, for all of them or a chosen one, the Metering Systems that moved them and why. */
final class CompareDialog {
    private CompareDialog() {}

    static void show(Context context, RunComparison found) {
        String title = "From run " + found.before().number() + " ("
                + found.before().order().code() + ") to run " + found.after().number() + " ("
                + found.after().order().code() + "), for "
                + found.after().order().day();
        if (found.movements().isEmpty()) {
            context.dialogs()
                    .tell(title, Ui.callout("Nothing moved: every total is the same in both runs.", Tone.GOOD));
            return;
        }
        DataTable<RunComparison.Shift> shifts = new DataTable<>(
                context,
                "shifts",
                "total",
                List.of(
                        Shown.<RunComparison.Shift>text(
                                "total",
                                "Total that moved",
                                0,
                                shift -> shift.key().sentAs()),
                        Shown.<RunComparison.Shift>text(
                                "holds", "Holds", 190, shift -> shift.key().meaning()),
                        Shown.number("before", "Before, MWh", 120, shift -> Summary.rounded(shift.before())),
                        Shown.number("after", "After, MWh", 120, shift -> Summary.rounded(shift.after())),
                        Shown.number("change", "Change, MWh", 120, shift -> Summary.rounded(shift.change()))));
        ObjectProperty<Optional<RunComparison.Shift>> chosen = new SimpleObjectProperty<>(Optional.empty());
        Function<Boolean, Column.Getter<Movement>> change = loss -> movement -> movement.mwh(key -> key.loss() == loss
                        && chosen.get().map(shift -> shift.holds(key)).orElse(true))
                .setScale(6, RoundingMode.HALF_UP);
        DataTable<Movement> movements = new DataTable<>(
                context,
                "movements",
                "Metering System",
                List.of(
                        Shown.text("mpan", "Moved by", 130, Movement::mpan)
                                .linkingSystems(found.after().knownAt()),
                        Shown.text("why", "Why", 0, Movement::why),
                        Shown.number("energy", "Energy, MWh", 120, change.apply(false)),
                        Shown.number("losses", "Losses, MWh", 120, change.apply(true))));
        chosen.subscribe(shift -> movements.show(shift.map(found::behind).orElse(found.movements())));
        movements.with(Ui.showWhen(
                Ui.style(
                        Ui.button("Show those behind every total", null, () -> chosen.set(Optional.empty())),
                        Styles.SMALL),
                chosen.map(Optional::isPresent)));
        shifts.onSelect(shift -> chosen.set(Optional.of(shift))).show(found.shifts());
        Stream.of(shifts, movements).forEach(table -> table.setPrefHeight(250));
        context.dialogs().tell(title, 940, shifts, movements);
    }
}
