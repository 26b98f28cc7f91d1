package hhda.exchange.inbound;

import hhda.exchange.Area;
import hhda.exchange.FileStore;
import hhda.exchange.Finding;
import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.Source;
import hhda.exchange.sources.SourceStore;
import hhda.flow.Fault;
import hhda.store.Action;
import hhda.store.Transaction;
import java.util.List;

/** The moves that the engine makes by itself, each with its ledger entry. */
final class Placement {
    private Placement() {}

    static ReceivedFile accept(Transaction tx, ReceivedFile file, String note, boolean duplicate) {
        return place(
                tx,
                new ReceivedFile(file.id(), file.arrival(), Area.VALID, note, duplicate, tx.now()),
                Action.FILE_LOADED);
    }

    static ReceivedFile hold(Transaction tx, ReceivedFile file, String note) {
        return place(
                tx,
                new ReceivedFile(file.id(), file.arrival(), Area.RECEIPT, note, false, file.processed()),
                Action.FILE_WAITING);
    }

    /** Moves a file to the error area, and stops its source if it is an instruction file. */
    static ReceivedFile reject(Transaction tx, ReceivedFile file, String note, List<Fault> faults) {
        FileStore store = new FileStore(tx.sql());
        store.retireFindings(file.id(), tx.entry());
        faults.forEach(
                fault -> store.addFinding(file.id(), Finding.of(Finding.Severity.FAULT, "file", fault), tx.entry()));
        if (faults.isEmpty()) {
            store.addFinding(file.id(), new Finding(Finding.Severity.FAULT, "file", null, null, note), tx.entry());
        }
        ReceivedFile rejected = place(
                tx,
                new ReceivedFile(file.id(), file.arrival(), Area.ERROR, note, false, tx.now()),
                Action.FILE_REJECTED);
        SourceStore sources = new SourceStore(tx.sql());
        file.arrival()
                .instructionSource()
                .map(sources::get)
                .filter(Source::enabled)
                .ifPresent(source -> {
                    sources.put(source.enabled(false), tx.entry());
                    tx.record(file.change(
                            Action.SOURCE_DISABLED,
                            source.participant() + " was disabled because "
                                    + file.arrival().name() + " is in error."));
                });
        return rejected;
    }

    private static ReceivedFile place(Transaction tx, ReceivedFile file, Action action) {
        new FileStore(tx.sql()).place(file, tx.entry());
        tx.record(file.change(action, file.arrival().name() + ": " + file.note()));
        return file;
    }
}
