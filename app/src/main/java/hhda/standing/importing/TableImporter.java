package hhda.standing.importing;

import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.FileReassessment;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.ledger.LedgerAction;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Carries out an import that was previewed: all of it, as one ledger entry, with the file kept as a received file. */
public record TableImporter(Transaction tx, StoredFiles storage) {

    /** The kind of the finding on a file that arrived, and that changes nothing until it is imported. */
    public static final String TO_IMPORT = "to-import";

    /** Gives the sentence for the status bar. */
    public String apply(ImportPlan previewed, List<List<String>> keyedAgain, String reason) {
        String why = Refusal.requireReason(reason);
        StandingStore store = new StandingStore(tx.sql(), Ledger.NOW);
        ImportPlan plan = ImportPlanner.plan(previewed.file(), previewed.match(), store);
        if (!plan.outcomes().equals(previewed.outcomes())) {
            throw new Refusal("Standing data has changed since the preview. Look at it again. Nothing was imported.");
        }
        Optional<String> obstacle = plan.whyCannotImport();
        if (obstacle.isPresent()) {
            throw new Refusal(obstacle.get());
        }
        SecondKeying secondKeying = SecondKeying.of(plan);
        secondKeying.check(keyedAgain);

        ReceivedFile evidence = receive(plan.file());
        String table = plan.match().kind().title();
        String note = "Imported into " + table + ": " + plan.summary() + ".";
        store.overlay(plan.stored().stream().map(RowOutcome.Stored::row).toList(), tx.entry());
        ReceivedFileStore files = new ReceivedFileStore(tx.sql());
        files.place(
                new ReceivedFile(evidence.id(), evidence.arrival(), FileArea.VALID, note, false, tx.now()), tx.entry());
        closeWaitingCopies(evidence, table);
        String done = table + ": imported " + plan.file().name() + ", with " + plan.summary() + ".";
        String cautions = plan.cautions().stream().map(caution -> " " + caution).collect(Collectors.joining());
        tx.record(evidence.change(
                        LedgerAction.STANDING_IMPORTED, done + columns(plan) + cautions + secondKeying.describe())
                .because(why));
        return done;
    }

    private ReceivedFile receive(ImportFile file) {
        StoredFiles.Stored stored;
        try (InputStream in = file.open()) {
            stored = storage.put(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        FileArrival arrival = new FileArrival(
                file.name(),
                stored.name(),
                null,
                stored.sha256(),
                stored.size(),
                FileArrival.IMPORT,
                null,
                null,
                false,
                null,
                tx.now(),
                null);
        ReceivedFile received = new ReceivedFileStore(tx.sql()).add(arrival, tx.entry());
        tx.record(received.change(
                LedgerAction.FILE_RECEIVED,
                file.name() + ", to be imported. " + Words.count(stored.size(), "byte") + ", SHA-256 "
                        + stored.sha256()));
        return received;
    }

    /** The same file may have arrived earlier, with a note that asks for this import. */
    private void closeWaitingCopies(ReceivedFile evidence, String table) {
        for (ReceivedFile waiting : WaitingTableStore.files(tx.sql())) {
            if (waiting.arrival().sha256().equals(evidence.arrival().sha256())) {
                new FileReassessment(tx, Set.of(TO_IMPORT))
                        .accept(
                                waiting,
                                "It has been imported into " + table + ", as file " + evidence.id() + ".",
                                List.of());
            }
        }
    }

    private static String columns(ImportPlan plan) {
        ColumnMatch match = plan.match();
        String sheet = plan.file().sheets().size() == 1
                ? ""
                : " of the sheet " + match.sheet().name();
        return " The columns" + sheet + " were "
                + Words.list(match.matched().stream()
                        .map(field ->
                                ColumnMatch.letters(match.columnOf(field).orElseThrow()) + " for " + field.title())
                        .toList())
                + ".";
    }
}
