package hhda.ui.today;

import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;

/** Making a backup, and arranging daily ones, from the window. */
public final class BackupDialogs {
    private BackupDialogs() {}

    public static void ask(ScreenContext context) {
        Workspace workspace = context.workspace();
        context.dialogs()
                .choosers()
                .save(
                        "Back up the workspace",
                        workspace.identity().participant() + " "
                                + context.state().today(),
                        List.of("zip"))
                .ifPresent(file -> context.change("Backing up", progress -> {
                    workspace.backUp(file, progress);
                    return "The backup " + file + " was written and checked.";
                }));
    }

    public static void schedule(ScreenContext context) {
        Settings settings = context.state().settings();
        TextField folder = Widgets.id(
                Widgets.grow(new TextField(
                        settings.is(Setting.BACKUP_FOLDER, "none") ? "" : settings.get(Setting.BACKUP_FOLDER))),
                "backup-folder");
        folder.setPromptText("Empty for no daily backups");
        TextField kept =
                Widgets.id(Widgets.width(new TextField(settings.get(Setting.BACKUPS_KEPT)), 90), "backups-kept");
        new FormDialog(context.dialogs(), "Daily backups")
                .text(
                        "The first processing of each day leaves a backup in this folder, and deletes the oldest. Choose one on another disk.")
                .field("Folder", InputFields.folder(folder, context.dialogs().choosers(), "Folder for daily backups"))
                .field("How many to keep", kept)
                .focus(folder)
                .explained(context, "Save", reason -> {
                    Map<Setting, String> wanted = Map.of(
                            Setting.BACKUP_FOLDER,
                            folder.getText().isBlank()
                                    ? "none"
                                    : folder.getText().strip(),
                            Setting.BACKUPS_KEPT,
                            kept.getText().strip());
                    return progress -> {
                        context.workspace().standing().set(wanted, reason);
                        return "Daily backups are " + (wanted.containsValue("none") ? "off." : "on.");
                    };
                });
    }

    public static void salvage(ScreenContext context) {
        context.dialogs()
                .choosers()
                .folder("Choose the damaged workspace")
                .ifPresent(folder -> context.worker()
                        .change(
                                "Salvaging",
                                progress -> context.workspace().processing().salvage(folder),
                                found -> context.dialogs().tell("Salvage", Widgets.text(found.summary()))));
    }
}
