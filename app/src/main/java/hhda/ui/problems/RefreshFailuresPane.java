package hhda.ui.problems;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.registration.store.RefreshFailure;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** The Metering Systems that an accepted refresh failed for, some or all of which can be asked for again. */
final class RefreshFailuresPane {
    private RefreshFailuresPane() {}

    static Node of(ScreenContext context, ProblemDialogs dialogs, long refresh) {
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
                                0,
                                each -> Words.capitalise(Words.key(each.state()).replace('-', ' '))),
                        ColumnSpec.text("requested", "Requested", 136, RefreshFailure::requested)));
        table.setPrefHeight(200);
        Button resend = Widgets.id(
                Widgets.style(
                        Widgets.button(
                                "Resend selected…",
                                null,
                                () -> dialogs.resendFailures(
                                        refresh, table.selectedIndexes().size(), table.selection())),
                        Styles.SMALL),
                "resend-failures");
        return table.with(Widgets.guarded(
                        resend,
                        Bindings.createObjectBinding(
                                () -> context.whyNotAllowed()
                                        .or(() -> Optional.of("Select some Metering Systems first.")
                                                .filter(why ->
                                                        table.selectedIndexes().isEmpty())),
                                table.selectedIndexes())))
                .show(() -> PagedQuery.of(context.workspace().problems().refreshFailures(refresh)));
    }
}
