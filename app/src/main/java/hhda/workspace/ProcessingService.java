package hhda.workspace;

import hhda.exchange.FileArea;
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
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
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
                UserRole.ANALYST, () -> process(services.intake.receive(paths, stated, progress), progress));
    }

    /** Takes in the inbox, then processes files and instructions. With nothing due it changes nothing. */
    public ProcessingResult process(Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> process(List.of(), progress));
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

    private ProcessingResult process(List<ReceivedFile> received, Progress progress) throws IOException {
        List<ReceivedFile> before = services.database.read(sql -> new ReceivedFileStore(sql).in(FileArea.RECEIPT));
        List<String> left = new ArrayList<>();
        if (!Files.isDirectory(services.folder.inbox())) {
            Files.createDirectories(services.folder.inbox());
            left.add("The inbox had gone, and has been made again: " + services.folder.inbox());
        }
        Inbox.Taken taken = services.inbox.take(progress);
        left.addAll(taken.left());
        SortedMap<Long, ReceivedFile> files = new TreeMap<>();
        Stream.concat(received.stream(), taken.files().stream()).forEach(file -> files.put(file.id(), file));
        long entryBefore = services.database.read(sql -> new Ledger(sql).head().entry());
        InstructionProcessor.Tally tally = new InstructionProcessor.Tally(0, 0);
        for (ProcessingStage stage : ProcessingStage.values()) {
            services.receipt.process(stage, progress).forEach(file -> files.put(file.id(), file));
            if (stage == ProcessingStage.INSTRUCTIONS) {
                tally = new InstructionProcessor(services.database, services.errorLog).process(progress);
            }
        }
        left.addAll(new TodayAgenda(services).raisedAfter(entryBefore));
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
}
