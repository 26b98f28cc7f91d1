package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** Taking files in from the window, by menu, button or drop. */
public final class Receiving {
    private Receiving() {}

    public static void chooseFiles(Context context) {
        receive(context, context.dialogs().choosers().files("Take in files"));
    }

    public static void chooseFolder(Context context) {
        receive(
                context,
                context.dialogs().choosers().folder("Take in a folder").stream().toList());
    }

    public static void process(Context context) {
        context.change(
                "Processing",
                progress -> context.workspace().processing().process(progress).summary());
    }

    /** If one of the files needs the analyst, it goes there. */
    public static void receive(Context context, List<Path> paths) {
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
