package hhda.ui.kit;

import hhda.market.Progress;
import hhda.report.export.ExportFormat;
import hhda.report.table.ExportableRows;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks where to save something, and saves it in the background. Anyone may export, an auditor too. */
public final class ExportActions {
    private ExportActions() {}

    /** Saves a table, which takes its title from its id. */
    public static void save(ScreenContext context, String name, ExportableRows<?> sheet) {
        List<String> extensions =
                Stream.of(ExportFormat.values()).map(ExportFormat::extension).toList();
        context.dialogs()
                .choosers()
                .save("Save", name, extensions)
                .ifPresent(file -> new ExportModel(context).saveTable(name, sheet, file));
    }

    /** Saves a file that was received or sent, byte for byte. */
    public static void saveCopy(ScreenContext context, String name, String stored, @Nullable String member) {
        context.dialogs()
                .choosers()
                .save("Save", name, List.of())
                .ifPresent(file -> new ExportModel(context).saveCopy(stored, member, file));
    }

    public static void save(ScreenContext context, String name, List<String> extensions, Consumer<Path> writer) {
        ask(context, name, extensions, (file, progress) -> {
            writer.accept(file);
            return "Saved " + file;
        });
    }

    /** For a writer that can be cancelled, and that gives the sentence for the status bar. */
    public static void ask(
            ScreenContext context, String name, List<String> extensions, BiFunction<Path, Progress, String> writer) {
        context.dialogs()
                .choosers()
                .save("Save", name, extensions)
                .ifPresent(file ->
                        context.change("Saving " + file.getFileName(), progress -> writer.apply(file, progress)));
    }
}
