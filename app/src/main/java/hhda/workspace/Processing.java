package hhda.workspace;

import hhda.exchange.Area;
import hhda.exchange.FileStore;
import hhda.exchange.ReceivedFile;
import hhda.exchange.Stage;
import hhda.exchange.inbound.Inbox;
import hhda.exchange.inbound.Salvage;
import hhda.exchange.inbound.StatedDetails;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.registration.processing.InstructionProcessor;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.audit.UserRole;
import hhda.workspace.host.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Takes files in and processes all that is due. */
public final class Processing {
    private final Office office;

    Processing(Office office) {
        this.office = office;
    }

    /** Takes in files, zips or folders, leaving the originals, and then processes. */
    public Processed receive(List<Path> paths, Progress progress) {
        return receive(paths, StatedDetails.NONE, progress);
    }

    /** The same, with what the analyst states about them. It does not apply to what is in the inbox. */
    public Processed receive(List<Path> paths, StatedDetails stated, Progress progress) {
        return office.exclusively(
                UserRole.ANALYST, () -> process(office.intake.receive(paths, stated, progress), progress));
    }

    /** Takes in the inbox, then processes files and instructions. With nothing due it changes nothing. */
    public Processed process(Progress progress) {
        return office.exclusively(UserRole.ANALYST, () -> process(List.of(), progress));
    }

    /** Puts in the inbox what a damaged workspace received after the backup that this one was restored from. */
    public Salvage salvage(Path damaged) {
        Folder other = new Folder(damaged);
        if (!Files.isDirectory(other.files())) {
            throw new Refusal(damaged + " is not a workspace: it has no stored files.");
        }
        return office.exclusively(
                UserRole.ANALYST,
                () -> Salvage.into(
                        office.inbox,
                        other.files(),
                        office.database.read(StoredFiles::inUse).keySet(),
                        office.identity.us()));
    }

    private Processed process(List<ReceivedFile> received, Progress progress) throws IOException {
        List<ReceivedFile> before = office.database.read(sql -> new FileStore(sql).in(Area.RECEIPT));
        List<String> left = new ArrayList<>();
        if (!Files.isDirectory(office.folder.inbox())) {
            Files.createDirectories(office.folder.inbox());
            left.add("The inbox had gone, and has been made again: " + office.folder.inbox());
        }
        Inbox.Taken taken = office.inbox.take(progress);
        left.addAll(taken.left());
        SortedMap<Long, ReceivedFile> files = new TreeMap<>();
        Stream.concat(received.stream(), taken.files().stream()).forEach(file -> files.put(file.id(), file));
        long entryBefore = office.database.read(sql -> new Ledger(sql).head().entry());
        InstructionProcessor.Tally tally = new InstructionProcessor.Tally(0, 0);
        for (Stage stage : Stage.values()) {
            office.receipt.process(stage, progress).forEach(file -> files.put(file.id(), file));
            if (stage == Stage.INSTRUCTIONS) {
                tally = new InstructionProcessor(office.database, office.errorLog).process(progress);
            }
        }
        left.addAll(new Agenda(office).raisedAfter(entryBefore));
        office.outbox.noteCollected();
        office.dailyBackup.makeIfDue(progress).ifPresent(left::add);
        return new Processed(
                List.copyOf(files.values()),
                files.values().stream()
                        .filter(file -> file.area() != Area.VALID && !before.contains(file))
                        .toList(),
                tally.applied(),
                tally.failed(),
                left);
    }
}
