package hhda.ui.files;

import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;

/** Taking files in from the window, by menu, button or drop. */
public final class ReceiveActions {
    private ReceiveActions() {}

    public static void chooseFiles(ScreenContext context) {
        receive(context, context.dialogs().choosers().files("Take in files"));
    }

    public static void chooseFolder(ScreenContext context) {
        receive(
                context,
                context.dialogs().choosers().folder("Take in a folder").stream().toList());
    }

    /** Asks for files, and then for their MDD version and time of delivery. */
    public static void chooseFilesWithDetails(ScreenContext context) {
        List<Path> paths = context.dialogs().choosers().files("Take in files with details");
        if (paths.isEmpty()) {
            return;
        }
        TextField version = Widgets.id(new TextField(), "stated-version");
        version.setPromptText("From each table's name, zip or folder");
        TextField delivered = Widgets.id(new TextField(), "stated-delivered");
        delivered.setPromptText("Now, or a time such as 15 Jun 2026 09:30");
        String chosen = paths.size() == 1 ? paths.get(0).getFileName().toString() : Words.count(paths.size(), "file");
        new FormDialog(context.dialogs(), "Take in " + chosen)
                .text(
                        "State the version of MDD tables whose names lack it, or when files that you are carrying over were first delivered. Gate Closure goes by that time.")
                .field("MDD version", version)
                .field("Delivered", delivered)
                .explained(
                        context,
                        "Take in",
                        reason -> new ReceiveModel(context)
                                .receiveWithDetails(paths, version.getText(), delivered.getText(), reason));
    }

    public static void process(ScreenContext context) {
        new ReceiveModel(context).process();
    }

    public static void receive(ScreenContext context, List<Path> paths) {
        new ReceiveModel(context).receive(paths);
    }
}
