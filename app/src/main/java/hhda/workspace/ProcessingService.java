package hhda.workspace;

import hhda.exchange.FileArea;
import hhda.exchange.GatewayFolder;
import hhda.exchange.ProcessingStage;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.inbound.FileSalvage;
import hhda.exchange.inbound.Inbox;
import hhda.exchange.inbound.StatedDetails;
import hhda.ledger.UserRole;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.registration.processing.InstructionProcessor;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.disk.DiskFiles;
import hhda.workspace.gateway.GatewayStatus;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Takes files in and processes all that is due. */
public final class ProcessingService {
    private final WorkspaceServices services;

    ProcessingService(WorkspaceServices services) {
        this.services = services;
    }

    /** Takes in files, zips or folders, leaving the originals, and then processes. */
    public ProcessingResult receive(List<Path> paths, Progress progress) {
        return receive(paths, StatedDetails.NONE, progress);
    }

    /** The same, with what the analyst states about them. It does not apply to what is in the inbox. */
    public ProcessingResult receive(List<Path> paths, StatedDetails stated, Progress progress) {
        return services.exclusively(
                UserRole.ANALYST,
                () -> process(services.intake.receive(paths, stated, progress), Inbox.Patience.WAIT, progress));
    }

    /** Takes in the inbox, then processes files and instructions. With nothing due it changes nothing. */
    public ProcessingResult process(Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> process(List.of(), Inbox.Patience.WAIT, progress));
    }

    /** The same for a caller that looks again every few seconds, and so need not wait for a table to be still. */
    public ProcessingResult poll(Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> process(List.of(), Inbox.Patience.LEAVE, progress));
    }

    /** Puts in the inbox what a damaged workspace received after the backup that this one was restored from. */
    public FileSalvage salvage(Path damaged) {
        WorkspaceFolder other = new WorkspaceFolder(damaged);
        if (!Files.isDirectory(other.files())) {
            throw new Refusal(damaged + " is not a workspace: it has no stored files.");
        }
        return services.exclusively(
                UserRole.ANALYST,
                () -> FileSalvage.into(
                        services.inbox,
                        other.files(),
                        services.database.read(StoredFiles::inUse).keySet(),
                        services.identity.us()));
    }

    private ProcessingResult process(List<ReceivedFile> received, Inbox.Patience patience, Progress progress)
            throws IOException {
        List<ReceivedFile> before = services.database.read(sql -> new ReceivedFileStore(sql).in(FileArea.RECEIPT));
        List<String> left = new ArrayList<>();
        SortedMap<Long, ReceivedFile> files = new TreeMap<>();
        Stream.concat(received.stream(), takeInboxes(patience, left, progress).stream())
                .forEach(file -> files.put(file.id(), file));
        long entryBefore = services.database.read(sql -> new Ledger(sql).head().entry());
        InstructionProcessor.Tally tally = new InstructionProcessor.Tally(0, 0);
        for (ProcessingStage stage : ProcessingStage.values()) {
            services.receipt.process(stage, progress).forEach(file -> files.put(file.id(), file));
            if (stage == ProcessingStage.INSTRUCTIONS) {
                tally = new InstructionProcessor(services.database, services.errorLog).process(progress);
            }
        }
        left.addAll(new TodayAgenda(services).raisedAfter(entryBefore));
        services.outbox.publish();
        if (!services.outbox.held().isEmpty()) {
            left.add(services.outbox.held().sentence());
        }
        services.outbox.noteCollected();
        services.dailyBackup.makeIfDue(progress).ifPresent(left::add);
        return new ProcessingResult(
                List.copyOf(files.values()),
                files.values().stream()
                        .filter(file -> file.area() != FileArea.VALID && !before.contains(file))
                        .toList(),
                tally.applied(),
                tally.failed(),
                left);
    }

    /** The workspace's own inbox is always read, so that salvaged files, and those left when the setting changed, are not stranded. */
    private List<ReceivedFile> takeInboxes(Inbox.Patience patience, List<String> left, Progress progress)
            throws IOException {
        if (Files.notExists(services.folder.inbox(), LinkOption.NOFOLLOW_LINKS)) {
            DiskFiles.createDirectories(services.folder.inbox());
            left.add("The inbox had gone, and has been made again: " + services.folder.inbox());
        }
        GatewayStatus gateway = new GatewayService(services).status();
        gateway.confirmationNeeded().ifPresent(left::add);
        List<ReceivedFile> files = new ArrayList<>();
        for (Inbox inbox : gateway.inbox().kind() == GatewayFolder.Kind.CONFIRMED
                ? List.of(services.inbox, services.gatewayInbox)
                : List.of(services.inbox)) {
            Inbox.Taken taken = inbox.take(patience, progress);
            files.addAll(taken.files());
            taken.left().forEach(wait -> left.add(wait.sentence()));
        }
        return files;
    }
}
