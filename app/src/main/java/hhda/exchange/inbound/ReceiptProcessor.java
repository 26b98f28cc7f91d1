package hhda.exchange.inbound;

import hhda.exchange.FileArea;
import hhda.exchange.ProcessingStage;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.sources.FileSequence;
import hhda.exchange.sources.SourceStore;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.store.Database;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** HH 2.4.1: works through the receipt area, one stage at a time. Instruction files go in strict order for each source. */
public final class ReceiptProcessor {
    private final Database database;
    private final FileLoader loader;

    public ReceiptProcessor(Database database, FileLoader loader) {
        this.database = database;
        this.loader = loader;
    }

    /** Gives every file of the stage that was in receipt, as it now stands. */
    public List<ReceivedFile> process(ProcessingStage stage, Progress progress) {
        List<ReceivedFile> due = database.read(sql -> new ReceivedFileStore(sql).in(FileArea.RECEIPT)).stream()
                .filter(file -> loader.stageOf(file) == stage)
                .toList();
        if (stage != ProcessingStage.INSTRUCTIONS) {
            return due.stream()
                    .sorted(order(stage, due))
                    .map(file -> loader.load(file, progress))
                    .toList();
        }
        due.stream()
                .flatMap(file -> file.arrival().instructionSource().stream())
                .distinct()
                // Agents before collectors, whose instructions are checked against our appointments.
                .sorted(Comparator.comparing(source -> !source.role().equals(MarketRole.SMRA)))
                .forEach(source -> process(source, progress));
        return database.read(sql -> due.stream()
                .map(file -> new ReceivedFileStore(sql).get(file.id()))
                .toList());
    }

    /** MDD that came together goes by version, and requests by flow and number, whatever the files are called. */
    private Comparator<ReceivedFile> order(ProcessingStage stage, List<ReceivedFile> due) {
        if (stage == ProcessingStage.MDD || stage == ProcessingStage.STANDING) {
            Map<Long, OptionalLong> versions =
                    due.stream().collect(Collectors.toMap(ReceivedFile::id, loader::versionOf));
            // Files with no version come first.
            return Comparator.comparingLong(
                    file -> Objects.requireNonNull(versions.get(file.id())).orElse(Long.MIN_VALUE));
        }
        return stage == ProcessingStage.REQUESTS
                ? Comparator.comparing((ReceivedFile file) ->
                                String.valueOf(file.arrival().flow()))
                        .thenComparing(FileSequence.BY_NUMBER)
                : Comparator.comparingLong(ReceivedFile::id);
    }

    private void process(Participant source, Progress progress) {
        // A disabled source's files lie untouched, so that a resent copy can wait beside the one that it replaces.
        if (sequence(source).source().enabled()) {
            rejectDuplicates(sequence(source));
        }
        boolean moved = true;
        while (moved) {
            moved = moveNextFile(sequence(source), progress);
        }
        FileSequence left = sequence(source);
        for (ReceivedFile file : left.waiting()) {
            String note = file.arrival().title() + " is waiting "
                    + (left.source().enabled()
                            ? "for " + FileSequence.describe(left.missingBefore(file)) + "."
                            : "because " + source + " is disabled.");
            if (!note.equals(file.note())) {
                database.change(tx -> AutomaticMoves.hold(tx, file, note));
            }
        }
    }

    /** HH 2.4.1: a file goes to error if another from its source, outside the corrupt area, has its number. */
    private void rejectDuplicates(FileSequence sequence) {
        database.change(tx -> sequence.waiting()
                .forEach(file -> sequence.twins(file).stream()
                        .findFirst()
                        .ifPresent(twin -> AutomaticMoves.reject(
                                tx,
                                file,
                                file.arrival().title() + " has the same number as "
                                        + twin.arrival().name() + " (id " + twin.id() + ")"
                                        + (twin.arrival()
                                                        .sha256()
                                                        .equals(file.arrival().sha256())
                                                ? ", and is an exact copy of it."
                                                : ", and differs from it."),
                                List.of()))));
    }

    /** Moves one file out of receipt, if any can go. BSCP503 4.1: none is loaded out of sequence. */
    private boolean moveNextFile(FileSequence sequence, Progress progress) {
        if (!sequence.source().enabled()) {
            return false;
        }
        long first = sequence.source().firstFile();
        for (ReceivedFile file : sequence.waiting()) {
            Long number = file.arrival().sequence();
            if (number == null || sequence.isNext(file)) {
                loader.load(file, progress);
                return true;
            }
            if (number < first) {
                database.change(tx -> AutomaticMoves.reject(
                        tx,
                        file,
                        file.arrival().title() + " comes before " + first
                                + ", the number that this source starts from.",
                        List.of()));
                return true;
            }
        }
        return false;
    }

    private FileSequence sequence(Participant source) {
        return database.read(sql -> new SourceStore(sql).sequenceOf(source));
    }
}
