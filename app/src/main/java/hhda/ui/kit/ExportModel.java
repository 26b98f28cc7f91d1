package hhda.ui.kit;

import hhda.market.Words;
import hhda.report.export.ExportFormat;
import hhda.report.table.ExportableRows;
import java.nio.file.Path;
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
        context.change("Saving " + file.getFileName(), progress -> {
            context.workspace().reports().exportTable(title, rows, file, progress);
            return "Saved " + file
                    + (ExportFormat.of(file) == ExportFormat.CSV ? ". " + ExportFormat.EXCEL_ADVICE : "");
        });
    }

    /** The member is the file's name within a stored zip, if it came in one. */
    void saveCopy(String stored, @Nullable String member, Path file) {
        context.change("Saving " + file.getFileName(), progress -> {
            context.workspace().files().saveCopy(stored, member, file);
            return "Saved " + file;
        });
    }
}
