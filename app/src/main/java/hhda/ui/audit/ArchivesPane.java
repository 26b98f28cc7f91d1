package hhda.ui.audit;

import hhda.market.DateRange;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.report.table.CommandListings;
import hhda.store.archive.Archive;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.ArchiveService;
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
    private final ArchiveService desk;
    private final DataTable<Archive> table;

    ArchivesPane(ScreenContext context) {
        this.context = context;
        this.desk = context.workspace().archives();
        this.table = new DataTable<>(
                context,
                "archives",
                "archive",
                List.of(
                        ColumnSpec.of(CommandListings.ARCHIVES, "from", 110),
                        ColumnSpec.of(CommandListings.ARCHIVES, "to", 110),
                        ColumnSpec.of(CommandListings.ARCHIVES, "name", 280),
                        ColumnSpec.of(CommandListings.ARCHIVES, "sha256", 0)));
        table.whenEmpty(Widgets.empty(
                Feather.ARCHIVE,
                "No days are archived",
                "A day can be, once it has had its RF run and is older than the setting archive-months."));
    }

    Node node() {
        return Widgets.style(
                Widgets.column(
                        Widgets.row(
                                Widgets.guarded(
                                        Widgets.id(
                                                Widgets.button(
                                                        "Archive days…",
                                                        Feather.ARCHIVE,
                                                        () -> context.worker().read(desk::oldEnough, this::archive)),
                                                "archive"),
                                        context.stateProperty().map(ModelContext.WorkspaceState::whyCannotAdminister)),
                                context.forAnalysts(Widgets.id(
                                        Widgets.button(
                                                "Bring an archive back…", Feather.CORNER_UP_LEFT, this::bringBack),
                                        "bring-back"))),
                        table),
                "tab-body");
    }

    void refresh() {
        table.show(() -> PagedQuery.of(desk.list()));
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
                            .save(
                                    "Archive to",
                                    context.workspace().identity().participant() + " " + first + " to " + last,
                                    List.of("zip"))
                            .orElseThrow(() -> new Refusal("No file was chosen."));
                    return progress -> "The data "
                            + desk.archive(first, last, file, reason, progress).days() + " is in " + file + ".";
                });
    }

    private void bringBack() {
        context.dialogs().choosers().files("Choose an archive").stream()
                .findFirst()
                .ifPresent(file -> new FormDialog(context.dialogs(), "Bring back " + file.getFileName())
                        .text("Its days can then be run, explained and reproduced again.")
                        .explained(
                                context,
                                "Bring back",
                                reason -> progress -> "The data "
                                        + desk.bringBack(file, reason, progress).days() + " is back."));
    }
}
