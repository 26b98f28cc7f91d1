package hhda.ui.files;

import hhda.exchange.FileArea;
import hhda.exchange.FileFinding;
import hhda.exchange.ReceivedFile;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.sources.FileMove;
import hhda.exchange.sources.ResolutionPlan;
import hhda.ledger.LedgerEntry;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.store.LedgerFilter;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ScreenContext;
import hhda.workspace.FileService;
import hhda.workspace.SourceService;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the Files screen shows and does. */
public final class FilesModel {
    private static final int MARKED_LINES = 5000;
    private static final int HISTORY_SHOWN = 200;

    final ObjectProperty<Optional<FileArea>> area = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty search = new SimpleStringProperty("");
    final ObjectProperty<Map<FileArea, Integer>> counts = new SimpleObjectProperty<>(Map.of());
    final ObjectProperty<List<SourceService.State>> sources = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Optional<Detail>> detail = new SimpleObjectProperty<>(Optional.empty());

    private final ScreenContext context;
    private final Workspace workspace;
    private final LatestRead overview;
    private final LatestRead details;
    private long chosen;

    /** Everything about one file. */
    record Detail(
            ReceivedFile file,
            List<FileService.Offer> offers,
            List<FileFinding> findings,
            List<LedgerEntry> history,
            Optional<SourceService.State> source,
            Optional<String> whyNotAllowed) {}

    public FilesModel(ScreenContext context) {
        this.context = context;
        this.workspace = context.workspace();
        this.overview = new LatestRead(context);
        this.details = new LatestRead(context);
    }

    Supplier<PagedQuery<ReceivedFile>> listing() {
        FileArea only = area.get().orElse(null);
        String text = search.get();
        return () -> workspace.files().list(only, text);
    }

    Supplier<PagedQuery<SentFile>> sent(String text) {
        return () -> workspace.files().sent(text);
    }

    boolean hasChoice() {
        return chosen != 0;
    }

    void refresh() {
        overview.run(
                () -> Map.entry(workspace.files().counts(), workspace.sources().all()), read -> {
                    counts.set(read.getKey());
                    sources.set(read.getValue());
                });
        choose(chosen);
    }

    /** Shows a file, or none for 0. */
    void choose(long id) {
        chosen = id;
        Optional<String> bar = context.whyNotAllowed();
        details.run(() -> id == 0 ? Optional.<Detail>empty() : Optional.of(read(id, bar)), detail::set);
    }

    private Detail read(long id, Optional<String> bar) {
        ReceivedFile file = workspace.files().get(id);
        return new Detail(
                file,
                workspace.files().offers(file),
                workspace.files().findings(id).page(null, 0, MARKED_LINES),
                workspace.audit().list(LedgerFilter.ofFile(id)).page(null, 0, HISTORY_SHOWN),
                file.arrival().instructionSource().map(workspace.sources()::get),
                bar);
    }

    Function<Progress, String> move(ReceivedFile file, FileMove move, String reason) {
        return progress -> {
            workspace.files().move(file.id(), move.to(), reason);
            return file.arrival().name() + " was moved to " + Words.key(move.to()) + ".";
        };
    }

    Function<Progress, String> setEnabled(Participant source, boolean enabled, String reason) {
        return progress -> {
            workspace.sources().setEnabled(source, enabled, reason);
            return source
                    + (enabled
                            ? " is enabled. "
                                    + workspace.processing().process(progress).summary()
                            : " is disabled.");
        };
    }

    Function<Progress, String> start(Participant source, long file, long instruction, String reason) {
        return progress -> {
            workspace.sources().start(source, file, instruction, reason);
            return source + " goes on from file " + file + ". "
                    + workspace.processing().process(progress).summary();
        };
    }

    Function<Progress, String> requestRefresh(Participant source, boolean full, String reason) {
        return progress -> {
            workspace.sources().recordRefreshRequest(source, full, reason);
            return "The request to " + source + " is recorded.";
        };
    }

    Function<Progress, String> resolve(
            ReceivedFile file, ResolutionPlan.Cause cause, long revised, boolean notice, String reason) {
        return progress -> {
            workspace.files().resolve(file.id(), cause, revised, notice, reason);
            return "Done" + (notice ? ", and the P0035 is in the outbox. " : ". ")
                    + workspace.processing().process(progress).summary();
        };
    }

    void writeNotice(ReceivedFile file) {
        context.change(
                "Writing the notice",
                progress -> workspace.files().writeNotice(file.id()).name() + " is in the outbox.");
    }
}
