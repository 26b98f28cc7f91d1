package hhda.ui.problems;

import hhda.market.Words;
import hhda.registration.problem.RefreshFailure;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.UiAction;
import java.util.List;
import javafx.scene.Node;

/** The Metering Systems that an accepted refresh failed for, some or all of which can be asked for again. */
final class RefreshFailuresPane {
    private RefreshFailuresPane() {}

    static Node of(ScreenContext context, ProblemsModel model, ProblemDialogs dialogs, long refresh) {
        DataTable<RefreshFailure> table = new DataTable<>(
                context,
                "refresh-failures",
                "Refresh Failure",
                List.of(
                        ColumnSpec.text("mpan", "MPAN", 126, RefreshFailure::mpan)
                                .linkingSystems(),
                        ColumnSpec.<RefreshFailure>text(
                                "state",
                                "State",
                                ColumnSpec.FLEXIBLE,
                                each -> Words.capitalise(Words.key(each.state()).replace('-', ' '))),
                        ColumnSpec.text("requested", "Requested", 136, RefreshFailure::requested)));
        table.setPrefHeight(200);
        UiAction resend = UiAction.of(
                        "resend-failures",
                        "Resend selected…",
                        () -> dialogs.resendFailures(
                                refresh, table.selectedIndexes().size(), table.selection()))
                .small()
                .unless(model.whyCannotActOn(table.selectedIndexes(), "Select some Metering Systems first."));
        return table.with(resend.button()).show(() -> model.refreshFailures(refresh));
    }
}
