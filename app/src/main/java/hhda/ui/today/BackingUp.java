package hhda.ui.today;

import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Ui;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;

/** Making a backup, and arranging daily ones, from the window. */
public final class BackingUp {
    private BackingUp() {}

    public static void ask(Context context) {
        Workspace workspace = context.workspace();
        context.dialogs()
                .choosers()
                .save(
                        "Back up the workspace",
                        workspace.identity().participant() + " "
                                + context.facts().today(),
                        List.of("zip"))
                .ifPresent(file -> context.change("Backing up", progress -> {
                    workspace.backUp(file, progress);
                    return "The backup " + file + " was written and checked.";
                }));
    }

    public static void schedule(Context context) {
        Settings settings = context.facts().settings();
        TextField folder = Ui.id(
                Ui.grow(new TextField(
                        settings.is(Setting.BACKUP_FOLDER, "none") ? "" : settings.get(Setting.BACKUP_FOLDER))),
                "backup-folder");
        folder.setPromptText("Empty for no daily backups");
        TextField kept = Ui.id(Ui.width(new TextField(settings.get(Setting.BACKUPS_KEPT)), 90), "backups-kept");
        new Form(context.dialogs(), "Daily backups")
                .text(
                        "The first processing of each day leaves a backup in this folder, and deletes the oldest. Choose one on another disk.")
                .field("Folder", Inputs.folder(folder, context.dialogs().choosers(), "Folder for daily backups"))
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

    public static void salvage(Context context) {
        context.dialogs()
                .choosers()
                .folder("Choose the damaged workspace")
                .ifPresent(folder -> context.worker()
                        .change(
                                "Salvaging",
                                progress -> context.workspace().processing().salvage(folder),
                                found -> context.dialogs().tell("Salvage", Ui.text(found.summary()))));
    }
}
