package hhda.ui.manual;

import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.Objects;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import org.kordamp.ikonli.feather.Feather;

/** Says what the program is, and leads to the third-party notices. */
public record AboutDialog(BackgroundWorker worker, DialogHost dialogs) {
    public void show() {
        String version =
                Objects.toString(AboutDialog.class.getPackage().getImplementationVersion(), "(development build)");
        dialogs.tell(
                "HHDA Workbench " + version,
                Widgets.text(
                        "Half hourly data aggregation for Great Britain's electricity market. It is not Qualified under BSCP537, and some of its rules are assumptions: "
                                + "read “Check before going live” in the manual before its files go to Settlement."),
                UiAction.of(
                                "show-notices",
                                "Third-party notices",
                                () -> worker.read(ThirdPartyNotices::read, this::showNotices))
                        .button());
    }

    private void showNotices(String notices) {
        // A text area would lay out all of its thousands of lines at once.
        ListView<String> lines =
                new ListView<>(FXCollections.observableList(notices.lines().toList()));
        lines.setAccessibleText("Third-party notices");
        lines.setPrefHeight(600);
        dialogs.tell(
                "Third-party notices",
                900,
                Widgets.grow(Widgets.style(Widgets.id(lines, "notices"), "raw-text")),
                UiAction.of("copy-notices", "Copy all", () -> Widgets.copy(notices))
                        .icon(Feather.COPY)
                        .button());
        lines.requestFocus();
    }
}
