package hhda.ui.runs;

import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.RunComparison;
import hhda.aggregation.explain.SystemMovement;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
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

    static void show(ScreenContext context, RunComparison found) {
        String title = "From run " + found.before().number() + " ("
                + found.before().scope().code() + ") to run " + found.after().number() + " ("
                + found.after().scope().code() + "), for "
                + found.after().scope().day();
        if (found.movements().isEmpty()) {
            context.dialogs()
                    .tell(
                            title,
                            Widgets.callout("Nothing moved: every total is the same in both runs.", StatusTone.GOOD));
            return;
        }
        DataTable<RunComparison.Shift> shifts = new DataTable<>(
                context,
                "shifts",
                "total",
                List.of(
                        ColumnSpec.<RunComparison.Shift>text(
                                "total",
                                "Total that moved",
                                ColumnSpec.FLEXIBLE,
                                shift -> shift.key().sentAs()),
                        ColumnSpec.<RunComparison.Shift>text(
                                "holds", "Holds", 190, shift -> shift.key().meaning()),
                        ColumnSpec.number("before", "Before, MWh", 120, shift -> TotalsSummary.rounded(shift.before())),
                        ColumnSpec.number("after", "After, MWh", 120, shift -> TotalsSummary.rounded(shift.after())),
                        ColumnSpec.number(
                                "change", "Change, MWh", 120, shift -> TotalsSummary.rounded(shift.change()))));
        ObjectProperty<Optional<RunComparison.Shift>> chosen = new SimpleObjectProperty<>(Optional.empty());
        Function<Boolean, ReportColumn.Getter<SystemMovement>> change =
                loss -> movement -> movement.mwh(key -> key.loss() == loss
                                && chosen.get().map(shift -> shift.holds(key)).orElse(true))
                        .setScale(6, RoundingMode.HALF_UP);
        DataTable<SystemMovement> movements = new DataTable<>(
                context,
                "movements",
                "Metering System",
                List.of(
                        ColumnSpec.text("mpan", "Moved by", 130, SystemMovement::mpan)
                                .linkingSystems(found.after().knownAt()),
                        ColumnSpec.text("why", "Why", ColumnSpec.FLEXIBLE, SystemMovement::why),
                        ColumnSpec.number("energy", "Energy, MWh", 120, change.apply(false)),
                        ColumnSpec.number("losses", "Losses, MWh", 120, change.apply(true))));
        chosen.subscribe(shift -> movements.show(shift.map(found::behind).orElse(found.movements())));
        movements.with(Widgets.showWhen(
                UiAction.of("Show those behind every total", () -> chosen.set(Optional.empty()))
                        .small()
                        .button(),
                chosen.map(Optional::isPresent)));
        shifts.onSelect(shift -> chosen.set(Optional.of(shift))).show(found.shifts());
        Stream.of(shifts, movements).forEach(table -> table.setPrefHeight(250));
        context.dialogs().tell(title, 940, shifts, movements);
    }
}
