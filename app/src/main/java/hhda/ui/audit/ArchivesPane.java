package hhda.ui.audit;

import hhda.market.DateRange;
import hhda.market.Refusal;
import hhda.report.table.Listings;
import hhda.store.Listing;
import hhda.store.archive.Archive;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Ui;
import hhda.workspace.ArchiveDesk;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import org.kordamp.ikonli.feather.Feather;

/** The days that are archived, with the way to archive more and to bring some back. */
final class ArchivesPane {
    private final Context context;
    private final ArchiveDesk desk;
    private final DataTable<Archive> table;

    ArchivesPane(Context context) {
        this.context = context;
        this.desk = context.workspace().archives();
        this.table = new DataTable<>(
                context,
                "archives",
                "archive",
                List.of(
                        Shown.of(Listings.ARCHIVES, "from", 110),
                        Shown.of(Listings.ARCHIVES, "to", 110),
                        Shown.of(Listings.ARCHIVES, "name", 280),
                        Shown.of(Listings.ARCHIVES, "sha256", 0)));
        table.whenEmpty(Ui.empty(
                Feather.ARCHIVE,
                "No days are archived",
                "A day can be, once it has had its RF run and is older than the setting archive-months."));
    }

    Node node() {
        return Ui.style(
                Ui.column(
                        Ui.row(
                                Ui.guarded(
                                        Ui.id(
                                                Ui.button(
                                                        "Archive days…",
                                                        Feather.ARCHIVE,
                                                        () -> context.worker().read(desk::oldEnough, this::archive)),
                                                "archive"),
                                        context.factsProperty().map(Context.Facts::barToAdministrator)),
                                context.forAnalysts(Ui.id(
                                        Ui.button("Bring an archive back…", Feather.CORNER_UP_LEFT, this::bringBack),
                                        "bring-back"))),
                        table),
                "tab-body");
    }

    void refresh() {
        table.show(() -> Listing.of(desk.list()));
    }

    private void archive(Optional<DateRange> oldEnough) {
        DatePicker from = Ui.id(Inputs.datePicker(oldEnough.map(DateRange::from).orElse(null)), "archive-from");
        DatePicker to = Ui.id(Inputs.datePicker(oldEnough.map(DateRange::to).orElse(null)), "archive-to");
        new Form(context.dialogs(), "Archive Settlement Days")
                .text(
                        "Their half-hourly data and files leave the workspace once the archive has been checked. It is then the only copy, so keep it safe."
                                + (oldEnough.isEmpty() ? " No day that is held is old enough yet." : ""))
                .add(Ui.row(Ui.labelled("First day", from), Ui.labelled("Last day", to)))
                .explained(context, "Choose a file and archive", reason -> {
                    LocalDate first = Inputs.date(from);
                    LocalDate last = Inputs.date(to);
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
                .ifPresent(file -> new Form(context.dialogs(), "Bring back " + file.getFileName())
                        .text("Its days can then be run, explained and reproduced again.")
                        .explained(
                                context,
                                "Bring back",
                                reason -> progress -> "The data "
                                        + desk.bringBack(file, reason, progress).days() + " is back."));
    }
}
