package hhda.standing.mdd;

import hhda.exchange.FileArrival;
import hhda.exchange.FileReassessment;
import hhda.exchange.FileWithdrawals;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.FlowReader;
import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import hhda.flow.layout.FlowCatalogue;
import hhda.market.Market;
import hhda.market.Refusal;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Settings;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Works standing data out again after one of its files is withdrawn or reinstated. The files that count and the changes
 * made by hand are played in memory, in their first order, and only the difference is written.
 */
public record StandingReplay(StoredFiles storage, FlowCatalogue catalogue, Market market)
        implements FileWithdrawals.StandingRebuilder {
    @Override
    public void rebuild(Transaction tx, ReceivedFile changed) {
        StandingChangeStore history = new StandingChangeStore(tx.sql());
        long firstEntry = history.firstAffectedEntry();
        long lastOfFirstRelease = history.lastEntryOfFirstRelease();
        InMemoryStandingTables tables = new InMemoryStandingTables(new StandingStore(tx.sql(), firstEntry - 1));

        SortedMap<Long, Runnable> steps = new TreeMap<>();
        history.keyedFrom(firstEntry).forEach(change -> steps.put(change.entry(), () -> change.replayOn(tables)));
        history.loadsFrom(firstEntry)
                .forEach(load ->
                        steps.put(load.entry(), () -> reload(tx, load, load.entry() <= lastOfFirstRelease, tables)));
        steps.headMap(lastOfFirstRelease + 1).values().forEach(Runnable::run);
        tables.forgetYearsInNames();
        steps.tailMap(lastOfFirstRelease + 1).values().forEach(Runnable::run);

        tables.writeTo(new StandingStore(tx.sql(), Ledger.NOW), tx.entry());
    }

    private void reload(
            Transaction tx, StandingChangeStore.FileLoad load, boolean byFirstRelease, InMemoryStandingTables tables) {
        ReceivedFile file = new ReceivedFileStore(tx.sql()).get(load.file());
        FileArrival arrival = file.arrival();
        FlowSource source =
                new FlowSource(arrival.name(), arrival.size(), () -> storage.open(arrival.stored(), arrival.member()));
        try {
            if (FileArrival.MDD.equals(arrival.flow())) {
                reloadTable(tx, file, source, load.entry(), byFirstRelease, tables);
            } else {
                try (LineReader lines = new LineReader(source.opener().open())) {
                    reloadFlow(tx, file, lines, load, tables);
                }
            }
        } catch (FaultyFile unreadable) {
            throw new Refusal(
                    "Standing data cannot be worked out again, because file " + file.id() + ", " + arrival.name()
                            + ", no longer fits its layout: "
                            + unreadable.faults().get(0) + ". Nothing was changed.",
                    unreadable);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void reloadTable(
            Transaction tx,
            ReceivedFile file,
            FlowSource source,
            long entry,
            boolean byFirstRelease,
            InMemoryStandingTables tables)
            throws IOException {
        MddWarnings warnings = new MddWarnings();
        ArrivedTable table = new ArrivedTable(source, file.arrival(), market, warnings);
        Optional<String> note = byFirstRelease
                ? table.exportTable(tables, entry).map(update -> tables.loadAsFirstRelease(update, file.arrival()))
                : Optional.of(table.applyTo(tables, entry));
        // No other file bears on one that is for importing, and its note may by now say that it was imported.
        if (note.isPresent() && !warnings.asksForImport()) {
            new FileReassessment(tx, MddWarnings.KINDS).accept(file, note.get(), warnings.findings());
        }
    }

    private void reloadFlow(
            Transaction tx,
            ReceivedFile file,
            LineReader lines,
            StandingChangeStore.FileLoad load,
            InMemoryStandingTables tables)
            throws IOException {
        // Its sender and its checksum were accepted when it first loaded, and that stays decided.
        FlowReader reader = new FlowReader(lines, catalogue);
        reader.ignoreUserChecksum();
        MddSet set = new MddSetReader(reader, market, Settings.read(tx.sql(), load.entry())).read();
        MddWarnings warnings = new MddWarnings();
        MddUpdate update = new MddUpdate(set, tables, load.entry(), SettlementDay.dateAt(load.time()), warnings);
        FileReassessment reassessment = new FileReassessment(tx, MddWarnings.KINDS);
        try {
            String loaded = update.apply(reader.header().flow());
            reassessment.accept(file, "Loaded " + loaded + ".", warnings.findings());
        } catch (FaultyFile baseMissing) {
            FileFault fault = baseMissing.faults().get(0);
            reassessment.reject(
                    file,
                    "It no longer counts, since a file that it needs was withdrawn. "
                            + Words.capitalise(fault.toString()) + ".",
                    fault);
        }
    }
}
