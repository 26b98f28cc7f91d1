package hhda.ui.problems;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.registration.store.RefreshFailure;
import hhda.store.Listing;
import hhda.ui.kit.Context;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Ui;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** The Metering Systems that an accepted refresh failed for, some or all of which can be asked for again. */
final class RefreshFailures {
    private RefreshFailures() {}

    static Node of(Context context, ProblemDialogs dialogs, long refresh) {
        DataTable<RefreshFailure> table = new DataTable<>(
                context,
                "refresh-failures",
                "Refresh Failure",
                List.of(
                        Shown.text("mpan", "MPAN", 126, RefreshFailure::mpan).linkingSystems(),
                        Shown.<RefreshFailure>text(
                                "state",
                                "State",
                                0,
                                each -> Words.capitalise(Words.key(each.state()).replace('-', ' '))),
                        Shown.text("requested", "Requested", 136, RefreshFailure::requested)));
        table.setPrefHeight(200);
        Button resend = Ui.id(
                Ui.style(
                        Ui.button(
                                "Resend selected…",
                                null,
                                () -> dialogs.resendFailures(
                                        refresh, table.selectedIndexes().size(), table.selection())),
                        Styles.SMALL),
                "resend-failures");
        return table.with(Ui.guarded(
                        resend,
                        Bindings.createObjectBinding(
                                () -> context.bar()
                                        .or(() -> Optional.of("Select some Metering Systems first.")
                                                .filter(why ->
                                                        table.selectedIndexes().isEmpty())),
                                table.selectedIndexes())))
                .show(() -> Listing.of(context.workspace().problems().refreshFailures(refresh)));
    }
}
