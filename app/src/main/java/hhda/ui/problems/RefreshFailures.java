package hhda.ui.problems;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import hhda.ui.kit.Context;
import hhda.ui.kit.DataTable;
import java.util.List;
import hhda.store.Listing;
import javafx.scene.Node;
import java.util.Optional;
import hhda.registration.RefreshFailure;
import hhda.ui.kit.Shown;
import atlantafx.base.theme.Styles;
import hhda.ui.kit.Ui;
import hhda.market.Words;

/** The Metering Systems that an accepted refresh failed for, some or all of which can be asked for again. */
final class RefreshFailures {
    private RefreshFailures() {}

    static Node of(Context context, ProblemDialogs dialogs, long refresh) {
        DataTable<RefreshFailure> table = new DataTable<>(context, "refresh-failures", "Refresh Failure", List.of(Shown.text("mpan", "MPAN", 126, RefreshFailure::mpan).linkingSystems(),
                Shown.<RefreshFailure>text("state", "State", 0, each -> Words.capitalise(Words.key(each.state()).replace('-', ' '))), Shown.text("requested", "Requested", 136, RefreshFailure::requested)));
        table.setPrefHeight(200);
        Button resend = Ui.id(Ui.style(Ui.button("Resend selected…", null, () -> dialogs.resendFailures(refresh, table.selectedIndexes().size(), table.selection())), Styles.SMALL), "resend-failures");
        return table.with(Ui.guarded(resend, Bindings.createObjectBinding(() -> context.bar().or(() -> Optional.of("Select some Metering Systems first.").filter(why -> table.selectedIndexes().isEmpty())),
                table.selectedIndexes()))).show(() -> Listing.of(context.workspace().problems().refreshFailures(refresh)));
    }
}
