package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.inbound.StatedDetails;
import hhda.market.Dates;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import java.nio.file.Path;
import java.util.Comparator;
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

    /** Asks for files, and then for what they cannot say themselves. */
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
                .explained(context, "Take in", reason -> {
                    StatedDetails stated = new StatedDetails(
                            version.getText().isBlank() ? null : FormDialog.number(version, "The MDD version"),
                            delivered.getText().isBlank()
                                    ? null
                                    : Dates.parseTime(delivered.getText().strip()),
                            reason);
                    return progress -> context.workspace()
                            .processing()
                            .receive(paths, stated, progress)
                            .summary();
                });
    }

    public static void process(ScreenContext context) {
        context.change(
                "Processing",
                progress -> context.workspace().processing().process(progress).summary());
    }

    /** If one of the files needs the analyst, it goes there. */
    public static void receive(ScreenContext context, List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        context.worker()
                .change(
                        "Taking in files",
                        progress -> context.workspace().processing().receive(paths, progress),
                        processed -> {
                            context.worker()
                                    .message()
                                    .set((processed.summary() + " " + String.join(" ", processed.left())).strip());
                            context.sync();
                            processed.stuck().stream()
                                    .max(Comparator.comparingLong(ReceivedFile::id))
                                    .ifPresent(file -> context.go(new Place.File(file.id())));
                        });
    }
}
