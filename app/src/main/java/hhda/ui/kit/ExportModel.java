package hhda.ui.kit;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.table.ExportableRows;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a table or a stored file to where the user chose. Anyone may export, an auditor too. */
public final class ExportModel {
    private final ModelContext context;

    public ExportModel(ModelContext context) {
        this.context = context;
    }

    /** The table takes its title from its id. */
    void saveTable(String id, ExportableRows<?> rows, Path file) {
        String title = Words.capitalise(id.replace('-', ' '));
        save(file, progress -> context.workspace().reports().exportTable(title, rows, file, progress));
    }

    /** The member is the file's name within a stored zip, if it came in one. */
    void saveCopy(String stored, @Nullable String member, Path file) {
        save(file, progress -> context.workspace().files().saveCopy(stored, member, file));
    }

    private void save(Path file, Consumer<Progress> writer) {
        context.change("Saving " + file.getFileName(), progress -> {
            writer.accept(progress);
            return "Saved " + file;
        });
    }
}
