package hhda.ui.kit;

import hhda.report.Export;
import hhda.report.Sheet;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Asks where to save something, and saves it in the background. Anyone may export, an auditor too. */
public final class Exports {
    private Exports() {}

    static void save(Context context, String name, Sheet<?> sheet) {
        save(context, name, List.of("csv", "json"), file -> Export.write(sheet, file));
    }

    public static void save(Context context, String name, List<String> extensions, Consumer<Path> writer) {
        context.dialogs()
                .choosers()
                .save("Save", name, extensions)
                .ifPresent(file -> context.change("Saving " + file.getFileName(), progress -> {
                    writer.accept(file);
                    return "Saved " + file;
                }));
    }
}
