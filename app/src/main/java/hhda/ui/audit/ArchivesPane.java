package hhda.ui.audit;

import hhda.market.DateRange;
import hhda.market.Refusal;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import org.kordamp.ikonli.feather.Feather;

/** The days that are archived, with the way to archive more and to bring some back. */
final class ArchivesPane {
    private final ScreenContext context;
    private final ArchivesModel model;
    private final DataTable<ArchivesModel.ArchiveRow> table;

    ArchivesPane(ScreenContext context) {
        this.context = context;
        this.model = new ArchivesModel(context);
        this.table = new DataTable<>(
                context,
                "archives",
                "archive",
                List.of(
                        ColumnSpec.text("from", "First day", 110, ArchivesModel.ArchiveRow::from),
                        ColumnSpec.text("to", "Last day", 110, ArchivesModel.ArchiveRow::to),
                        ColumnSpec.text("name", "File", 280, ArchivesModel.ArchiveRow::name),
                        ColumnSpec.text("sha256", "SHA-256", ColumnSpec.FLEXIBLE, ArchivesModel.ArchiveRow::sha256)));
        table.whenEmpty(
                Widgets.empty(
                        Feather.ARCHIVE,
                        "No days are archived",
                        "A day can be, once it has had its RF run, that run's deadline has passed, and it is older than the setting archive-months."));
    }

    Node node() {
        UiAction archive = UiAction.of("archive", "Archive days…", () -> model.findOldEnough(this::archive))
                .icon(Feather.ARCHIVE)
                .unless(context.whyCannotAdminister());
        UiAction bringBack = UiAction.of("bring-back", "Bring an archive back…", this::bringBack)
                .icon(Feather.CORNER_UP_LEFT)
                .unless(context.whyCannotChange());
        return Widgets.style(Widgets.column(Widgets.row(archive.button(), bringBack.button()), table), "tab-body");
    }

    void refresh() {
        table.show(model.listing());
    }

    private void archive(Optional<DateRange> oldEnough) {
        DatePicker from =
                Widgets.id(InputFields.datePicker(oldEnough.map(DateRange::from).orElse(null)), "archive-from");
        DatePicker to =
                Widgets.id(InputFields.datePicker(oldEnough.map(DateRange::to).orElse(null)), "archive-to");
        new FormDialog(context.dialogs(), "Archive Settlement Days")
                .text(
                        "Their half-hourly data and files leave the workspace once the archive has been checked. It is then the only copy, so keep it safe."
                                + (oldEnough.isEmpty() ? " No day that is held is old enough yet." : ""))
                .add(Widgets.row(Widgets.labelled("First day", from), Widgets.labelled("Last day", to)))
                .explained(context, "Choose a file and archive", reason -> {
                    LocalDate first = InputFields.date(from);
                    LocalDate last = InputFields.date(to);
                    Path file = context.dialogs()
                            .choosers()
                            .save("Archive to", model.suggestedName(first, last), List.of("zip"))
                            .orElseThrow(() -> new Refusal("No file was chosen."));
                    return model.archive(first, last, file, reason);
                });
    }

    private void bringBack() {
        context.dialogs().choosers().files("Choose an archive").stream()
                .findFirst()
                .ifPresent(file -> new FormDialog(context.dialogs(), "Bring back " + file.getFileName())
                        .text("Its days can then be run, explained and reproduced again.")
                        .explained(context, "Bring back", reason -> model.bringBack(file, reason)));
    }
}
