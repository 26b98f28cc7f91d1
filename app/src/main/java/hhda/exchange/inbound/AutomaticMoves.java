package hhda.exchange.inbound;

import hhda.exchange.FileArea;
import hhda.exchange.FileFinding;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.sources.InstructionSource;
import hhda.exchange.sources.SourceStore;
import hhda.flow.FileFault;
import hhda.ledger.LedgerAction;
import hhda.store.Transaction;
import java.util.List;
import java.util.Optional;

/** HH 2.4.1: the moves between areas that processing makes by itself, each with its ledger entry. */
final class AutomaticMoves {
    private AutomaticMoves() {}

    static ReceivedFile accept(Transaction tx, ReceivedFile file, String note, boolean duplicate) {
        return place(
                tx,
                new ReceivedFile(file.id(), file.arrival(), FileArea.VALID, note, duplicate, tx.now()),
                LedgerAction.FILE_LOADED);
    }

    static ReceivedFile hold(Transaction tx, ReceivedFile file, String note) {
        return place(
                tx,
                new ReceivedFile(file.id(), file.arrival(), FileArea.RECEIPT, note, false, file.processed()),
                LedgerAction.FILE_WAITING);
    }

    /** HH 2.4.1: moves a file to the error area, and disables its source if it is an instruction file. */
    static ReceivedFile reject(Transaction tx, ReceivedFile file, String note, List<FileFault> faults) {
        ReceivedFileStore store = new ReceivedFileStore(tx.sql());
        store.retireFindings(file.id(), tx.entry());
        faults.forEach(fault ->
                store.addFinding(file.id(), FileFinding.of(FileFinding.Severity.FAULT, "file", fault), tx.entry()));
        if (faults.isEmpty()) {
            store.addFinding(
                    file.id(), new FileFinding(FileFinding.Severity.FAULT, "file", null, null, note), tx.entry());
        }
        ReceivedFile rejected = place(
                tx,
                new ReceivedFile(file.id(), file.arrival(), FileArea.ERROR, note, false, tx.now()),
                LedgerAction.FILE_REJECTED);
        SourceStore sources = new SourceStore(tx.sql());
        Optional<InstructionSource> source = file.arrival().instructionSource().map(sources::get);
        if (source.isPresent() && source.get().enabled()) {
            sources.put(source.get().enabled(false), tx.entry());
            tx.record(file.change(
                    LedgerAction.SOURCE_DISABLED,
                    source.get().participant() + " was disabled because "
                            + file.arrival().name() + " is in error."));
        }
        return rejected;
    }

    private static ReceivedFile place(Transaction tx, ReceivedFile file, LedgerAction action) {
        new ReceivedFileStore(tx.sql()).place(file, tx.entry());
        tx.record(file.change(action, file.arrival().name() + ": " + file.note()));
        return file;
    }
}
