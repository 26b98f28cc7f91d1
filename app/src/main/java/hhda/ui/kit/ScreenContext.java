package hhda.ui.kit;

import hhda.ui.kit.widget.Widgets;
import hhda.workspace.Workspace;
import javafx.scene.control.Hyperlink;

/** An open workspace as views see it: what their models see, and the window's dialogs and preferences. */
public final class ScreenContext extends ModelContext {
    private final DialogHost dialogs;
    private final WindowPreferences preferences;

    public ScreenContext(
            Workspace workspace,
            WorkspaceState first,
            BackgroundWorker worker,
            DialogHost dialogs,
            WindowPreferences preferences) {
        super(workspace, first, worker, dialogs::fail);
        this.dialogs = dialogs;
        this.preferences = preferences;
    }

    public ScreenContext(
            OpenedWorkspace opened, BackgroundWorker worker, DialogHost dialogs, WindowPreferences preferences) {
        this(opened.workspace(), opened.state(), worker, dialogs, preferences);
    }

    public DialogHost dialogs() {
        return dialogs;
    }

    public WindowPreferences preferences() {
        return preferences;
    }

    public Hyperlink link(String text, Place target) {
        return Widgets.link(text, () -> go(target));
    }
}
