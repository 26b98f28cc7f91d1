package hhda.ui.today;

import hhda.ui.kit.Context;
import hhda.workspace.Workspace;
import java.util.List;

/** Making a backup from the window. */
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
}
