package hhda.workspace;

import hhda.aggregation.explain.WithdrawalEffect;
import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.FileExcerpt;
import hhda.exchange.FileFinding;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.UnresolvedFileStore;
import hhda.exchange.outbound.PrintableNotice;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentFileStore;
import hhda.exchange.sources.FileInterventions;
import hhda.exchange.sources.FileMove;
import hhda.exchange.sources.ResolutionPlan;
import hhda.exchange.sources.SourceStore;
import hhda.flow.FlowSource;
import hhda.flow.inspect.FlowInspector;
import hhda.flow.layout.FlowCatalogue;
import hhda.ledger.UserRole;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.standing.Settings;
import hhda.store.SqlSession;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Received files: where they are, what they hold, and the analyst's moves. */
public final class FileService {
    private static final int FINDINGS_IN_A_NOTICE = 200;

    private final WorkspaceServices services;

    /** A move out of a file's area, with why it cannot be made now if it cannot. */
    public record Offer(FileMove move, Optional<String> whyCannotMove) {}

    FileService(WorkspaceServices services) {
        this.services = services;
    }

    public PagedQuery<ReceivedFile> list(@Nullable FileArea area, String text) {
        return ReceivedFileStore.list(services.database, area, text);
    }

    public ReceivedFile get(long id) {
        return services.database.read(sql -> new ReceivedFileStore(sql).get(id));
    }

    public Map<FileArea, Integer> counts() {
        return services.database.read(sql -> new ReceivedFileStore(sql).counts());
    }

    /** The files that still need an analyst. */
    public List<ReceivedFile> unresolved() {
        return services.database.read(UnresolvedFileStore::files);
    }

    public PagedQuery<FileFinding> findings(long id) {
        return ReceivedFileStore.findings(services.database, id);
    }

    public List<Offer> offers(ReceivedFile file) {
        return services.database.read(sql -> FileMove.outOf(file.area()).stream()
                .map(move -> new Offer(move, FileInterventions.whyCannotMove(sql, file, move)))
                .toList());
    }

    public void move(long id, FileArea to, String reason) {
        services.change(tx -> new FileInterventions(tx, reason).move(id, to));
    }

    public ResolutionPlan plan(long id, ResolutionPlan.Cause cause, long revised) {
        return services.database.read(sql -> plan(sql, id, cause, revised));
    }

    private static ResolutionPlan plan(SqlSession sql, long id, ResolutionPlan.Cause cause, long revised) {
        ReceivedFile file = new ReceivedFileStore(sql).get(id);
        return ResolutionPlan.of(
                file,
                file.arrival()
                        .instructionSource()
                        .map(new SourceStore(sql)::sequenceOf)
                        .orElse(null),
                cause,
                revised);
    }

    /** Carries out the plan for a cause and, if asked, writes the P0035 for the file's sender. All of it happens or none. */
    public void resolve(long id, ResolutionPlan.Cause cause, long revised, boolean notice, String reason) {
        List<FileFinding> findings = findings(id).page(null, 0, FINDINGS_IN_A_NOTICE);
        services.change(tx -> {
            ReceivedFile file = new ReceivedFileStore(tx.sql()).get(id);
            ResolutionPlan plan = plan(tx.sql(), id, cause, revised);
            new FileInterventions(tx, reason).carryOut(file, cause, plan);
            if (notice) {
                services.outbox.send(
                        tx,
                        services.stationery(tx),
                        PrintableNotice.invalidData(file, findings, request(file, cause, revised)),
                        null);
            }
        });
    }

    /** Tells a file's sender what is wrong with it, and moves nothing. */
    public SentFile writeNotice(long id) {
        List<FileFinding> findings = findings(id).page(null, 0, FINDINGS_IN_A_NOTICE);
        ReceivedFile file = get(id);
        if (findings.isEmpty() && file.area() == FileArea.VALID) {
            throw new Refusal("Nothing is wrong with " + file.arrival().name() + ".");
        }
        return services.write(tx -> services.outbox.send(
                tx,
                services.stationery(tx),
                PrintableNotice.invalidData(
                        new ReceivedFileStore(tx.sql()).get(id),
                        findings,
                        "Please look into this and tell us how it will be put right."),
                null));
    }

    private static String request(ReceivedFile file, ResolutionPlan.Cause cause, long revised) {
        boolean numbered = file.arrival().instructionSource().isPresent();
        return switch (cause) {
            case OURS -> "The fault is ours, and you need do nothing.";
            case SOURCE ->
                numbered
                        ? "Please send the revised file as number " + revised
                                + ". This file, and any others before that number, are void."
                        : "Please send a corrected file.";
            case TRANSMISSION -> {
                if (file.area() == FileArea.RECEIPT) {
                    yield "Please send what is missing again, with the same sequence numbers.";
                }
                yield "Please send an exact copy of the file again"
                        + (numbered ? ", with the same sequence number." : ".");
            }
        };
    }

    public PagedQuery<SentFile> sent(String text) {
        return SentFileStore.list(services.database, text);
    }

    public SentFile writeAgain(long id, String reason) {
        return services.exclusively(UserRole.ANALYST, () -> services.outbox.writeAgain(id, reason));
    }

    public FileExcerpt excerpt(String stored, @Nullable String member, long firstLine, int count) {
        try (InputStream in = services.storage.open(stored, member)) {
            return FileExcerpt.read(in, firstLine, count);
        } catch (IOException e) {
            throw new WorkspaceUnavailable("The stored copy cannot be read. " + DiskFiles.describe(e), e);
        }
    }

    /** An inspector for a received file, by the same layouts and checksum setting as loading. It reads nothing yet. */
    public FlowInspector inspector(FileArrival arrival, Settings settings) {
        return new FlowInspector(
                new FlowSource(
                        arrival.name(),
                        arrival.size(),
                        () -> services.storage.open(arrival.stored(), arrival.member())),
                FlowCatalogue.overriddenFrom(services.folder.flows()),
                settings.checksUserChecksum(),
                false);
    }

    /** Writes a received or sent file out again, byte for byte. */
    public void saveCopy(String stored, @Nullable String member, Path target) {
        try (InputStream in = services.storage.open(stored, member)) {
            DiskFiles.replace(target, in::transferTo);
        } catch (IOException e) {
            throw new Refusal("The copy was not saved. " + DiskFiles.describe(e), e);
        }
    }

    /** What withdrawing a file would change or, if it is withdrawn, what reinstating it would. Nothing is changed. */
    public WithdrawalEffect previewWithdrawal(long id, Progress progress) {
        return services.exclusively(
                UserRole.ANALYST,
                () -> services.database.rehearse(tx -> {
                    ReceivedFile file = new ReceivedFileStore(tx.sql()).get(id);
                    long entry = tx.entry();
                    services.withdrawals(tx).setWithdrawn(id, !file.withdrawn(), "A preview");
                    return WithdrawalEffect.of(tx.sql(), file, entry, progress);
                }));
    }

    /** From now on, all is as if the file had never come. */
    public void withdraw(long id, String reason) {
        services.change(tx -> services.withdrawals(tx).setWithdrawn(id, true, reason));
    }

    public void reinstate(long id, String reason) {
        services.change(tx -> services.withdrawals(tx).setWithdrawn(id, false, reason));
    }
}
