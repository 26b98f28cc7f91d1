package hhda.ui.audit;

import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Verifying the workspace from the window. */
final class VerifyDialogs {
    private VerifyDialogs() {}

    static void askForReport(ScreenContext context) {
        TextField entry = Widgets.id(Widgets.width(new TextField(), 140), "printed-entry");
        TextField hash = Widgets.id(new TextField(), "printed-hash");
        FormDialog form = new FormDialog(context.dialogs(), "Verify against a report");
        form.width(640)
                .text(
                        "Every report gives the ledger's latest entry and its hash. If the ledger still has them, nothing up to that entry has been rewritten since.")
                .field("Ledger entry", entry)
                .field("Hash, or at least its first 12 characters", hash)
                .show(
                        "Verify",
                        () -> new VerifyModel(context)
                                .verifyAgainst(
                                        entry.getText(),
                                        hash.getText(),
                                        found -> {
                                            form.close();
                                            tell(context, found);
                                        },
                                        form::refuse));
    }

    static void start(ScreenContext context) {
        new VerifyModel(context).verify(found -> tell(context, found));
    }

    private static void tell(ScreenContext context, VerifyModel.Outcome found) {
        boolean sound = found.faults().isEmpty();
        ListView<String> faults =
                Widgets.id(new ListView<>(FXCollections.observableArrayList(found.faults())), "faults");
        faults.setPrefHeight(280);
        faults.setCellFactory(list -> new Wrapping());
        context.dialogs()
                .tell(
                        "Verification",
                        760,
                        Widgets.id(
                                Widgets.callout(found.sentence(), sound ? StatusTone.GOOD : StatusTone.BAD),
                                "verified"),
                        sound
                                ? new VBox()
                                : Widgets.column(
                                        faults,
                                        Widgets.button(
                                                "Copy the faults",
                                                Feather.COPY,
                                                () -> Widgets.copy(String.join("\n", found.faults())))));
    }

    private static final class Wrapping extends ListCell<String> {
        @Override
        protected void updateItem(@Nullable String fault, boolean empty) {
            super.updateItem(fault, empty);
            setText(empty ? null : fault);
            setWrapText(true);
            setPrefWidth(0);
            setStyle("-fx-cell-size: -1; -fx-padding: 6 8");
        }
    }
}
