package hhda.ui.today;

import hhda.market.Progress;
import hhda.standing.Setting;
import hhda.store.disk.TypedPath;
import hhda.ui.kit.ModelContext;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes a backup, arranges daily ones, and salvages from a damaged workspace. */
final class BackupModel {
    /** The value of the backup folder's setting that turns daily backups off. */
    private static final String NO_FOLDER = "none";

    private final ModelContext context;
    private final Workspace workspace;

    BackupModel(ModelContext context) {
        this.context = context;
        this.workspace = context.workspace();
    }

    String suggestedName() {
        return context.participant() + " " + context.state().today();
    }

    void backUp(Path file) {
        context.change(
                "Backing up", progress -> workspace.backUp(file, progress).summary());
    }

    /** The folder for daily backups, if they are on. */
    Optional<String> dailyFolder() {
        return context.state().settings().backupFolder();
    }

    String backupsKept() {
        return Integer.toString(context.state().settings().backupsKept());
    }

    /** The folder and number are as typed. A blank folder turns daily backups off. */
    Function<Progress, String> schedule(String typedFolder, String kept, String reason) {
        return progress -> {
            boolean off = typedFolder.isBlank() || typedFolder.strip().equals(NO_FOLDER);
            String folder =
                    off ? NO_FOLDER : TypedPath.parseFullFolder(typedFolder).toString();
            workspace.standing().set(Map.of(Setting.BACKUP_FOLDER, folder, Setting.BACKUPS_KEPT, kept.strip()), reason);
            return "Daily backups are " + (off ? "off." : "on.");
        };
    }

    void salvage(Path damaged, Consumer<String> summary) {
        context.worker()
                .change(
                        "Salvaging",
                        progress -> workspace.processing().salvage(damaged).summary(),
                        summary);
    }
}
