package hhda.ui.kit;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.export.ExportFormat;
import hhda.report.table.ExportableRows;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Asks where to save something, and saves it in the background. Anyone may export, an auditor too. */
public final class ExportActions {
    private ExportActions() {}

    /** Saves a table, which takes its title from its id. */
    public static void save(ScreenContext context, String name, ExportableRows<?> sheet) {
        ask(
                context,
                name,
                Stream.of(ExportFormat.values()).map(ExportFormat::extension).toList(),
                (file, progress) -> {
                    context.workspace()
                            .reports()
                            .exportTable(Words.capitalise(name.replace('-', ' ')), sheet, file, progress);
                    return "Saved " + file;
                });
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
