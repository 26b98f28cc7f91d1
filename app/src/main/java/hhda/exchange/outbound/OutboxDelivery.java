package hhda.exchange.outbound;

import hhda.exchange.GatewayFolder;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Moves staged files into the outbox, whole and once, wherever a kill falls. Within one volume that is a rename.
 * Otherwise a file is copied to a hidden draft beside its place, marked as drafted in the workspace, and the draft
 * renamed. The mark tells a file that the gateway has already collected from one that was never delivered.
 */
final class OutboxDelivery {
    static final String STAGING = "leaving";
    static final String DRAFTED = "drafted";

    private static final Logger LOG = Logger.getLogger(OutboxDelivery.class.getName());
    private static final String DRAFTS = ".hhda-drafts";

    private final Supplier<GatewayFolder> folder;
    private final Path staging;
    private final Path drafted;
    private final Path heldFile;

    OutboxDelivery(Supplier<GatewayFolder> folder, Path work) {
        this.folder = folder;
        this.staging = work.resolve(STAGING);
        this.drafted = work.resolve(DRAFTED);
        this.heldFile = work.resolve("outbox-held");
    }

    Path staging() {
        return staging;
    }

    HeldFiles held() {
        return HeldFiles.read(heldFile);
    }

    /** The names of the files that are staged or drafted, whether or not they were committed. */
    Set<String> undelivered() throws IOException {
        return Stream.concat(DiskFiles.listIfPresent(staging).stream(), DiskFiles.listIfPresent(drafted).stream())
                .map(file -> file.getFileName().toString())
                .collect(Collectors.toSet());
    }

    /** It looks in the order in which a file moves, so a move made meanwhile cannot hide it. */
    boolean hasLeft(String name, Path outbox) {
        return Stream.of(staging, drafted, outbox).allMatch(place -> Files.notExists(place.resolve(name)));
    }

    void discard(String name) throws IOException {
        Files.deleteIfExists(staging.resolve(name));
        Files.deleteIfExists(drafted.resolve(name));
    }

    /** Delivers files in order. One that is stuck holds back only its own later versions, which must not arrive before it. */
    void deliver(List<SentFile> files) throws IOException {
        HeldFiles before = held();
        HeldFiles now = files.isEmpty() ? HeldFiles.NONE : deliver(files, folder.get(), before.isEmpty());
        if (!now.equals(before)) {
            now.save(heldFile);
        }
    }

    private HeldFiles deliver(List<SentFile> files, GatewayFolder gateway, boolean retry) {
        Path outbox;
        try {
            outbox = gateway.open();
            restageLostDrafts(outbox);
        } catch (IOException e) {
            return new HeldFiles(files.stream().map(SentFile::name).toList(), DiskFiles.describe(e));
        }
        List<SentFile> stuck = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (SentFile file : files) {
            if (stuck.stream().anyMatch(file::isVersionOf)) {
                stuck.add(file);
                continue;
            }
            try {
                deliver(file.name(), outbox, gateway.kind(), retry && stuck.isEmpty());
            } catch (IOException e) {
                stuck.add(file);
                reasons.add(reason(outbox.resolve(file.name()), e));
            }
        }
        DiskFiles.sync(outbox);
        removeDrafts(outbox.resolve(DRAFTS));
        return stuck.isEmpty()
                ? HeldFiles.NONE
                : new HeldFiles(stuck.stream().map(SentFile::name).toList(), reasons.get(0));
    }

    /** We leave the folder of drafts until every mark has gone, so if it is missing someone has thrown the drafts away. */
    private void restageLostDrafts(Path outbox) throws IOException {
        if (Files.notExists(outbox.resolve(DRAFTS)) && Files.isDirectory(outbox)) {
            for (Path mark : DiskFiles.listIfPresent(drafted)) {
                DiskFiles.move(mark, DiskFiles.createDirectories(staging).resolve(mark.getFileName()));
            }
        }
    }

    private static String reason(Path target, IOException failure) {
        return Files.exists(target)
                ? target + " is there already, and cannot be replaced. Close it if another program has it open."
                : DiskFiles.describe(failure);
    }

    private void deliver(String name, Path outbox, GatewayFolder.Kind kind, boolean retry) throws IOException {
        Path staged = staging.resolve(name);
        Path target = outbox.resolve(name);
        if (Files.exists(drafted.resolve(name))) {
            finishDraft(name, outbox, retry);
        }
        if (Files.notExists(staged)) {
            return;
        }
        if (Files.isRegularFile(target) && Files.mismatch(staged, target) < 0) {
            Files.delete(staged);
            return;
        }
        // A gateway's folder always gets a copy, because a renamed file would keep the workspace's permissions.
        if (kind != GatewayFolder.Kind.OWN || !renamed(staged, target, retry)) {
            DiskFiles.write(
                    DiskFiles.createDirectories(outbox.resolve(DRAFTS)).resolve(name + ".part"),
                    out -> Files.copy(staged, out));
            DiskFiles.sync(outbox.resolve(DRAFTS));
            DiskFiles.move(staged, DiskFiles.createDirectories(drafted).resolve(name));
            if (Files.notExists(outbox.resolve(DRAFTS).resolve(name + ".part"))) {
                DiskFiles.move(drafted.resolve(name), staged);
                throw new NoSuchFileException(
                        name, null, "Something removed its draft from " + outbox.resolve(DRAFTS) + ".");
            }
            finishDraft(name, outbox, retry);
        }
    }

    private static boolean renamed(Path staged, Path target, boolean retry) throws IOException {
        try {
            DiskFiles.rename(staged, target, retry);
            return true;
        } catch (AtomicMoveNotSupportedException onAnotherVolume) {
            return false;
        }
    }

    private void finishDraft(String name, Path outbox, boolean retry) throws IOException {
        Path drafts = outbox.resolve(DRAFTS);
        Path draft = drafts.resolve(name + ".part");
        // A share that has dropped makes the draft seem to have gone, but its folder too.
        boolean delivered = Files.notExists(draft) && Files.isDirectory(drafts);
        if (!delivered) {
            DiskFiles.rename(draft, outbox.resolve(name), retry);
            DiskFiles.sync(outbox);
        }
        Files.delete(drafted.resolve(name));
    }

    private void removeDrafts(Path drafts) {
        try {
            if (Files.isDirectory(drafts) && DiskFiles.listIfPresent(drafted).isEmpty()) {
                DiskFiles.sync(drafted);
                DiskFiles.deleteTree(drafts);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The folder of drafts is left for the next delivery", e);
        }
    }

    /** Stages again a file that is still in the workspace's own outbox. */
    void takeBack(String name, Path outbox) throws IOException {
        Files.move(
                outbox.resolve(name),
                DiskFiles.createDirectories(staging).resolve(name),
                StandardCopyOption.REPLACE_EXISTING);
    }
}
