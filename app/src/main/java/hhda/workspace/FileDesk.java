package hhda.workspace;

import hhda.aggregation.explain.WithdrawalEffect;
import hhda.exchange.Area;
import hhda.exchange.Arrival;
import hhda.exchange.Excerpt;
import hhda.exchange.FileStore;
import hhda.exchange.Finding;
import hhda.exchange.ReceivedFile;
import hhda.exchange.Unresolved;
import hhda.exchange.outbound.Notice;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentStore;
import hhda.exchange.sources.Interventions;
import hhda.exchange.sources.Move;
import hhda.exchange.sources.Plan;
import hhda.exchange.sources.Sequence;
import hhda.flow.FlowSource;
import hhda.flow.inspect.Inspector;
import hhda.flow.layout.Catalogue;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.store.Listing;
import hhda.store.Sql;
import hhda.store.Unavailable;
import hhda.store.audit.UserRole;
import hhda.store.disk.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Received files: where they are, what they hold, and the analyst's moves. */
public final class FileDesk {
    private static final int FINDINGS_IN_A_NOTICE = 200;

    private final Office office;

    /** A move out of a file's area, with why it cannot be made now if it cannot. */
    public record Offer(Move move, Optional<String> obstacle) {}

    FileDesk(Office office) {
        this.office = office;
    }

    public Listing<ReceivedFile> list(@Nullable Area area, String text) {
        return FileStore.list(office.database, area, text);
    }

    public ReceivedFile get(long id) {
        return office.database.read(sql -> new FileStore(sql).get(id));
    }

    public Map<Area, Integer> counts() {
        return office.database.read(sql -> new FileStore(sql).counts());
    }

    /** The files that still need an analyst. */
    public List<ReceivedFile> unresolved() {
        return office.database.read(Unresolved::files);
    }

    public Listing<Finding> findings(long id) {
        return FileStore.findings(office.database, id);
    }

    public List<Offer> offers(ReceivedFile file) {
        return office.database.read(sql -> Move.outOf(file.area()).stream()
                .map(move -> new Offer(move, Interventions.obstacle(sql, file, move)))
                .toList());
    }

    public void move(long id, Area to, String reason) {
        office.change(tx -> new Interventions(tx, reason).move(id, to));
    }

    public Plan plan(long id, Plan.Cause cause, long revised) {
        return office.database.read(sql -> plan(sql, id, cause, revised));
    }

    private static Plan plan(Sql sql, long id, Plan.Cause cause, long revised) {
        ReceivedFile file = new FileStore(sql).get(id);
        return Plan.of(
                file,
                file.arrival()
                        .instructionSource()
                        .map(source -> Sequence.of(sql, source))
                        .orElse(null),
                cause,
                revised);
    }

    /** Carries out the plan for a cause and, if asked, writes the P0035 for the file's sender. All of it happens or none. */
    public void resolve(long id, Plan.Cause cause, long revised, boolean notice, String reason) {
        List<Finding> findings = findings(id).page(null, 0, FINDINGS_IN_A_NOTICE);
        office.change(tx -> {
            ReceivedFile file = new FileStore(tx.sql()).get(id);
            Plan plan = plan(tx.sql(), id, cause, revised);
            new Interventions(tx, reason).carryOut(file, cause, plan);
            if (notice) {
                office.outbox.send(
                        tx,
                        office.stationery(tx),
                        Notice.invalidData(file, findings, request(file, cause, revised)),
                        null);
            }
        });
    }

    /** Tells a file's sender what is wrong with it, and moves nothing. */
    public SentFile writeNotice(long id) {
        List<Finding> findings = findings(id).page(null, 0, FINDINGS_IN_A_NOTICE);
        ReceivedFile file = get(id);
        if (findings.isEmpty() && file.area() == Area.VALID) {
            throw new Refusal("Nothing is wrong with " + file.arrival().name() + ".");
        }
        return office.write(tx -> office.outbox.send(
                tx,
                office.stationery(tx),
                Notice.invalidData(
                        new FileStore(tx.sql()).get(id),
                        findings,
                        "Please look into this and tell us how it will be put right."),
                null));
    }

    private static String request(ReceivedFile file, Plan.Cause cause, long revised) {
        boolean numbered = file.arrival().instructionSource().isPresent();
        return switch (cause) {
            case OURS -> "The fault is ours, and you need do nothing.";
            case SOURCE ->
                numbered
                        ? "Please send the revised file as number " + revised
                                + ". This file, and any others before that number, are void."
                        : "Please send a corrected file.";
            case TRANSMISSION ->
                file.area() == Area.RECEIPT
                        ? "Please send what is missing again, with the same sequence numbers."
                        : "Please send an exact copy of the file again"
                                + (numbered ? ", with the same sequence number." : ".");
        };
    }

    public Listing<SentFile> sent(String text) {
        return SentStore.list(office.database, text);
    }

    public SentFile writeAgain(long id, String reason) {
        return office.exclusively(UserRole.ANALYST, () -> office.outbox.writeAgain(id, reason));
    }

    public Excerpt excerpt(String stored, @Nullable String member, long firstLine, int count) {
        try (InputStream in = office.storage.open(stored, member)) {
            return Excerpt.read(in, firstLine, count);
        } catch (IOException e) {
            throw new Unavailable("The stored copy cannot be read. " + Disk.describe(e), e);
        }
    }

    /** An inspector for a received file, by the same layouts and checksum setting as loading. It reads nothing yet. */
    public Inspector inspector(Arrival arrival, Settings settings) {
        return new Inspector(
                new FlowSource(
                        arrival.name(), arrival.size(), () -> office.storage.open(arrival.stored(), arrival.member())),
                Catalogue.overriddenFrom(office.folder.flows()),
                !settings.is(Setting.USER_CHECKSUM, "ignore"),
                false);
    }

    /** Writes a received or sent file out again, byte for byte. */
    public void saveCopy(String stored, @Nullable String member, Path target) {
        try (InputStream in = office.storage.open(stored, member)) {
            Disk.replace(target, in::transferTo);
        } catch (IOException e) {
            throw new Refusal("The copy was not saved. " + Disk.describe(e), e);
        }
    }

    /** What withdrawing a file would change or, if it is withdrawn, what reinstating it would. Nothing is changed. */
    public WithdrawalEffect previewWithdrawal(long id, Progress progress) {
        return office.exclusively(
                UserRole.ANALYST,
                () -> office.database.rehearse(tx -> {
                    ReceivedFile file = new FileStore(tx.sql()).get(id);
                    long entry = tx.entry();
                    office.withdrawals(tx).setWithdrawn(id, !file.withdrawn(), "A preview");
                    return WithdrawalEffect.of(tx.sql(), file, entry, progress);
                }));
    }

    /** From now on, all is as if the file had never come. */
    public void withdraw(long id, String reason) {
        office.change(tx -> office.withdrawals(tx).setWithdrawn(id, true, reason));
    }

    public void reinstate(long id, String reason) {
        office.change(tx -> office.withdrawals(tx).setWithdrawn(id, false, reason));
    }
}
