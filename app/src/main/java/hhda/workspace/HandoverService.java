package hhda.workspace;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.ledger.UserRole;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.workspace.handover.HandoverContents;
import hhda.workspace.handover.HandoverRecipient;
import hhda.workspace.handover.HandoverResult;
import hhda.workspace.handover.HandoverWriter;
import hhda.workspace.handover.HandoverZip;
import hhda.workspace.handover.RegisteredDaysStore;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** BSCP503 1.2: handing a Supplier its data, or the Panel everything. */
public final class HandoverService {
    private final WorkspaceServices services;

    HandoverService(WorkspaceServices services) {
        this.services = services;
    }

    /** The Suppliers that we hold anything of. */
    public List<ParticipantId> suppliers() {
        return services.database.read(RegisteredDaysStore::suppliers);
    }

    /**
     * The zip takes its name only when it is whole and in the ledger. Writing it can take minutes, so the lock is taken
     * only at the end, and a scheduled run is not held up.
     */
    public HandoverResult make(HandoverRecipient recipient, Path target, Progress progress) {
        services.whyNotAllowed(UserRole.ANALYST).ifPresent(obstacle -> {
            throw new Refusal(obstacle);
        });
        checkKnown(recipient);
        Path file = checkPlace(target);
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        // Ctrl+C ends the program without unwinding this thread.
        draft.toFile().deleteOnExit();
        try {
            try {
                HandoverResult result = write(recipient, draft, file, progress);
                return services.exclusively(UserRole.ANALYST, () -> publish(draft, result));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw notMade(e);
        } catch (UncheckedIOException e) {
            throw notMade(Objects.requireNonNull(e.getCause()));
        }
    }

    private static WorkspaceUnavailable notMade(IOException cause) {
        return new WorkspaceUnavailable("The hand-over was not made. " + DiskFiles.describe(cause), cause);
    }

    private void checkKnown(HandoverRecipient recipient) {
        List<ParticipantId> known = suppliers();
        if (recipient instanceof HandoverRecipient.Supplier && known.stream().noneMatch(recipient::maySee)) {
            throw new Refusal("We hold no registration or request of " + recipient.title() + "."
                    + (known.isEmpty() ? "" : " We hold those of " + Words.list(known) + "."));
        }
    }

    private Path checkPlace(Path target) {
        Path file = services.folder.outside(target);
        if (services.gateway.inbox().contains(file) || services.gateway.outbox().contains(file)) {
            throw new Refusal("Save it outside the inbox and the outbox, where it would be taken for a flow.");
        }
        if (Files.exists(file) && !HandoverZip.isOne(file)) {
            throw new Refusal(file + " is not a hand-over, so it was not overwritten.");
        }
        return file;
    }

    private HandoverResult write(HandoverRecipient recipient, Path draft, Path file, Progress progress)
            throws IOException {
        MessageDigest digest = DiskFiles.sha256();
        AtomicReference<HandoverContents> contents = new AtomicReference<>();
        DiskFiles.write(draft, out -> contents.set(writeTo(new DigestOutputStream(out, digest), recipient, progress)));
        return new HandoverResult(
                file, HexFormat.of().formatHex(digest.digest()), Objects.requireNonNull(contents.get()));
    }

    private HandoverContents writeTo(OutputStream out, HandoverRecipient recipient, Progress progress) {
        return services.database.read(sql -> {
            try {
                return new HandoverWriter(sql, services.storage, recipient, progress)
                        .write(out, services.host.clock().instant());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The ledger comes first, so that data never leaves unrecorded. */
    private HandoverResult publish(Path draft, HandoverResult result) throws IOException {
        services.database.change(tx -> tx.record(
                LedgerChange.of(LedgerAction.HANDOVER_MADE, result.summary() + " SHA-256 " + result.sha256())));
        DiskFiles.move(draft, result.file());
        return result;
    }
}
