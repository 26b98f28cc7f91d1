package hhda.ui.files;

import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.FileFinding;
import hhda.exchange.FileWithdrawals;
import hhda.exchange.ReceivedFile;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.sources.FileMove;
import hhda.flow.inspect.FlowInspector;
import hhda.ledger.LedgerEntry;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.market.WorkingDays;
import hhda.paging.PagedQuery;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionFilter;
import hhda.standing.importing.TableImporter;
import hhda.store.LedgerFilter;
import hhda.ui.inspector.InspectorModel;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.FileService;
import hhda.workspace.SourceService;
import hhda.workspace.Workspace;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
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

    private final ModelContext context;
    private final Workspace workspace;
    private final LatestRead overview;
    private final LatestRead details;
    private OptionalLong chosen = OptionalLong.empty();

    /** Everything about one file. */
    record Detail(
            ReceivedFile file,
            List<FileService.Offer> offers,
            List<FileFinding> findings,
            List<LedgerEntry> history,
            Optional<SourceService.State> source,
            Optional<String> whyNotAllowed) {
        boolean canResolve() {
            return file.area() == FileArea.ERROR || (file.area() == FileArea.RECEIPT && source.isPresent());
        }

        /** A workbook is always on offer, since it may hold several tables, or one under headings that we do not know. */
        boolean canImport() {
            boolean isReceivedWorkbook = file.arrival().isWorkbook()
                    && FileArrival.MDD.equals(file.arrival().flow());
            return isReceivedWorkbook || waitsForImport();
        }

        boolean waitsForImport() {
            return !file.withdrawn()
                    && findings.stream().anyMatch(finding -> finding.kind().equals(TableImporter.TO_IMPORT));
        }

        boolean canWriteNotice() {
            return file.arrival().source() != null && !findings.isEmpty();
        }

        Optional<String> whyCannotWithdraw() {
            return FileWithdrawals.whyCannotWithdraw(file);
        }

        /** What is wrong, by line. */
        Map<Long, String> marks() {
            Map<Long, String> marks = new TreeMap<>();
            for (FileFinding finding : findings) {
                if (finding.line() != null) {
                    marks.merge(finding.line(), finding.message(), (one, other) -> one + "\n" + other);
                }
            }
            return marks;
        }
    }

    public FilesModel(ModelContext context) {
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

    Supplier<PagedQuery<FileFinding>> findings(ReceivedFile file) {
        return () -> workspace.files().findings(file.id());
    }

    Supplier<PagedQuery<InstructionWithStatus>> instructions(ReceivedFile file) {
        return () -> workspace.problems().list(InstructionFilter.ALL.inFile(file.id()));
    }

    InspectorModel inspect(Detail shown) {
        FlowInspector inspector = workspace
                .files()
                .inspector(shown.file().arrival(), context.state().settings());
        return new InspectorModel(context.worker(), inspector, shown.marks(), context::mention);
    }

    /** Why the file is where it is, with the time that is left to deal with it. */
    String note(Detail shown) {
        ReceivedFile file = shown.file();
        if (file.withdrawn()) {
            return "This file is withdrawn, so new runs go without it. History says who withdrew it and why.";
        }
        if (shown.source().isEmpty()) {
            return file.note();
        }
        // BSCP503 3.2.1: two working days to validate an instruction file, and two more to report a fault in it.
        Instant delivered = file.arrival().delivered();
        if (file.area() == FileArea.RECEIPT) {
            return file.note() + " Time to validate it: " + timeLeft(delivered) + ".";
        }
        if (file.area() == FileArea.ERROR && !shown.source().get().enabled()) {
            return file.note() + " Time to report it: "
                    + timeLeft(Objects.requireNonNullElse(file.processed(), delivered)) + ".";
        }
        return file.note();
    }

    private String timeLeft(Instant since) {
        WorkingDays calendar = context.state().calendar();
        LocalDate deadline = calendar.after(SettlementDay.dateAt(since), InstructionWithStatus.DAYS_TO_REPORT);
        return calendar.left(context.state().today(), deadline).toLowerCase(Locale.ROOT);
    }

    boolean hasChoice() {
        return chosen.isPresent();
    }

    void refresh() {
        overview.run(
                () -> Map.entry(workspace.files().counts(), workspace.sources().all()), read -> {
                    counts.set(read.getKey());
                    sources.set(read.getValue());
                });
        choose(chosen);
    }

    void choose(OptionalLong id) {
        chosen = id;
        Optional<String> whyNotAllowed = context.whyNotAllowed();
        details.run(
                () -> id.isPresent() ? Optional.of(read(id.getAsLong(), whyNotAllowed)) : Optional.<Detail>empty(),
                detail::set);
    }

    private Detail read(long id, Optional<String> whyNotAllowed) {
        ReceivedFile file = workspace.files().get(id);
        return new Detail(
                file,
                workspace.files().offers(file),
                workspace.files().findings(id).page(null, 0, MARKED_LINES),
                workspace.audit().list(LedgerFilter.ofFile(id)).page(null, 0, HISTORY_SHOWN),
                file.arrival().instructionSource().map(workspace.sources()::get),
                whyNotAllowed);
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

    void writeNotice(ReceivedFile file) {
        context.change(
                "Writing the notice",
                progress -> workspace.files().writeNotice(file.id()).name() + " is in the outbox.");
    }
}
