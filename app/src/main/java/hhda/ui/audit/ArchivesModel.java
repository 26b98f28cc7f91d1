package hhda.ui.audit;

import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.paging.PagedQuery;
import hhda.ui.kit.ModelContext;
import hhda.workspace.ArchiveService;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lists the archived days, archives more and brings some back. */
final class ArchivesModel {
    private final ModelContext context;
    private final ArchiveService archives;

    record ArchiveRow(LocalDate from, LocalDate to, String name, String sha256) {}

    ArchivesModel(ModelContext context) {
        this.context = context;
        this.archives = context.workspace().archives();
    }

    Supplier<PagedQuery<ArchiveRow>> listing() {
        return () -> PagedQuery.of(archives.list().stream()
                .map(each -> new ArchiveRow(each.days().from(), each.days().to(), each.name(), each.sha256()))
                .toList());
    }

    /** Finds the days held that are old enough to archive, if any are. */
    void findOldEnough(Consumer<Optional<DateRange>> then) {
        context.worker().read(archives::oldEnough, then);
    }

    String suggestedName(LocalDate first, LocalDate last) {
        return context.participant() + " " + first + " to " + last;
    }

    Function<Progress, String> archive(LocalDate first, LocalDate last, Path file, String reason) {
        return progress -> "The data "
                + archives.archive(first, last, file, reason, progress).days() + " is in " + file + ".";
    }

    Function<Progress, String> bringBack(Path file, String reason) {
        return progress ->
                "The data " + archives.bringBack(file, reason, progress).days() + " is back.";
    }
}
