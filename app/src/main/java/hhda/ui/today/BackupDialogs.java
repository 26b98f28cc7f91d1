package hhda.ui.today;

import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.scene.control.TextField;

/** Making a backup, and arranging daily ones, from the window. */
public final class BackupDialogs {
    private BackupDialogs() {}

    public static void ask(ScreenContext context) {
        BackupModel model = new BackupModel(context);
        context.dialogs()
                .choosers()
                .save("Back up the workspace", model.suggestedName(), List.of("zip"))
                .ifPresent(model::backUp);
    }

    public static void schedule(ScreenContext context) {
        BackupModel model = new BackupModel(context);
        TextField folder =
                Widgets.id(Widgets.grow(new TextField(model.dailyFolder().orElse(""))), "backup-folder");
        folder.setPromptText("Empty for no daily backups");
        TextField kept = Widgets.id(Widgets.width(new TextField(model.backupsKept()), 90), "backups-kept");
        new FormDialog(context.dialogs(), "Daily backups")
                .text(
                        "The first processing of each day leaves a backup in this folder, and deletes the oldest. Choose one on another disk.")
                .field("Folder", InputFields.folder(folder, context.dialogs().choosers(), "Folder for daily backups"))
                .field("How many to keep", kept)
                .focus(folder)
                .explained(context, "Save", reason -> model.schedule(folder.getText(), kept.getText(), reason));
    }

    public static void salvage(ScreenContext context) {
        context.dialogs()
                .choosers()
                .folder("Choose the damaged workspace")
                .ifPresent(folder -> new BackupModel(context)
                        .salvage(folder, summary -> context.dialogs().tell("Salvage", Widgets.text(summary))));
    }
}
