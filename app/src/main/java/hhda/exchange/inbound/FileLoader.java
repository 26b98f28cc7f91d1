package hhda.exchange.inbound;

import hhda.exchange.BelievedHeaderTimes;
import hhda.exchange.FileArrival;
import hhda.exchange.FileLoad;
import hhda.exchange.FlowHandler;
import hhda.exchange.HeaderCheck;
import hhda.exchange.ProcessingStage;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.TableHandler;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.FlowReader;
import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowItem;
import hhda.flow.layout.WrongFlowMessage;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Database;
import hhda.store.ErrorLog;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** HH 2.4.1: a file is loaded whole and goes to the valid area, or none of it is loaded and it goes to error. */
public final class FileLoader {
    private final Database database;
    private final StoredFiles storage;
    private final FlowCatalogue catalogue;
    private final HeaderCheck headerCheck;
    private final TableHandler tables;
    private final Map<String, FlowHandler> handlers;
    private final ErrorLog errorLog;

    public FileLoader(
            Database database,
            StoredFiles storage,
            FlowCatalogue catalogue,
            HeaderCheck headerCheck,
            TableHandler tables,
            List<FlowHandler> handlers,
            ErrorLog errorLog) {
        this.errorLog = errorLog;
        this.database = database;
        this.storage = storage;
        this.catalogue = catalogue;
        this.headerCheck = headerCheck;
        this.tables = tables;
        this.handlers = handlers.stream().collect(Collectors.toUnmodifiableMap(FlowHandler::flow, handler -> handler));
    }

    ProcessingStage stageOf(ReceivedFile file) {
        if (FileArrival.MDD.equals(file.arrival().flow())) {
            return ProcessingStage.MDD;
        }
        FlowHandler handler = handlerOf(file);
        return handler == null ? ProcessingStage.OTHER : handler.stage();
    }

    /** The MDD version that a flow opens with, if any. If it cannot be read, loading names the fault. */
    OptionalLong versionOf(ReceivedFile file) {
        try (LineReader lines = new LineReader(
                storage.open(file.arrival().stored(), file.arrival().member()))) {
            FlowReader reader = new FlowReader(lines, catalogue);
            boolean opensWithVersion = reader.next() && reader.group().equals("MDD");
            return opensWithVersion ? OptionalLong.of(reader.wholeNumber(FlowItem.MDD_VERSION)) : OptionalLong.empty();
        } catch (IOException unreadable) {
            return OptionalLong.empty();
        } catch (RuntimeException error) {
            if (!ErrorLog.isOurOwn(error)) {
                throw error;
            }
            return OptionalLong.empty();
        }
    }

    ReceivedFile load(ReceivedFile file, Progress progress) {
        try {
            return loadOrReject(file, progress);
        } catch (RuntimeException error) {
            if (!ErrorLog.isOurOwn(error)) {
                throw error;
            }
            // The sender gets no answer, because the fault is not theirs.
            String note =
                    errorLog.explain("File " + file.id() + ", " + file.arrival().name(), error);
            return database.write(tx -> AutomaticMoves.reject(tx, file, note, List.of()));
        }
    }

    private ReceivedFile loadOrReject(ReceivedFile file, Progress progress) {
        try {
            return database.write(tx -> answer(tx, loadWithin(tx, file, progress), List.of()));
        } catch (FaultyFile faulty) {
            List<FileFault> faults = faulty.faults();
            String more = moreFaultsSentence(faults.size());
            return database.write(tx -> answer(
                    tx,
                    AutomaticMoves.reject(
                            tx, file, Words.capitalise(faults.get(0).toString()) + "." + more, faults),
                    faults));
        }
    }

    private static String moreFaultsSentence(int faults) {
        if (faults == 1) {
            return "";
        }
        if (faults >= FaultyFile.MAX_FAULTS) {
            return " Reading stopped after " + faults + " faults.";
        }
        return " And " + Words.count(faults - 1L, "more fault") + ".";
    }

    private @Nullable FlowHandler handlerOf(ReceivedFile file) {
        String flow = file.arrival().flow();
        return flow == null ? null : handlers.get(flow);
    }

    private ReceivedFile answer(Transaction tx, ReceivedFile file, List<FileFault> faults) {
        FlowHandler handler = handlerOf(file);
        if (handler != null) {
            handler.answer(tx, file, faults);
        }
        return file;
    }

    private ReceivedFile loadWithin(Transaction tx, ReceivedFile file, Progress progress) {
        ReceivedFileStore store = new ReceivedFileStore(tx.sql());
        store.retireFindings(file.id(), tx.entry());
        FileArrival arrival = file.arrival();
        Optional<ReceivedFile> original = store.loadedCopyOf(file);
        if (original.isPresent() && !loadsCopy(tx, file)) {
            return AutomaticMoves.accept(
                    tx,
                    file,
                    "A duplicate of file " + original.get().id() + ", "
                            + original.get().arrival().name() + ". It changes nothing.",
                    true);
        }
        FileLoad load = new FileLoad(tx, file);
        String step = "Loading " + arrival.name();
        FlowSource source = new FlowSource(
                arrival.name(),
                arrival.size(),
                () -> new CountingInputStream(
                        storage.open(arrival.stored(), arrival.member()),
                        count -> progress.at(step, count / (arrival.size() + 1.0))));
        try {
            String note = arrival.isTable() ? tables.load(source, load) : loadFlow(source, load);
            return AutomaticMoves.accept(tx, file, note + load.summary(), false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean loadsCopy(Transaction tx, ReceivedFile copy) {
        FlowHandler handler = handlerOf(copy);
        return handler != null && handler.loadsCopy(tx.sql(), copy);
    }

    private String loadFlow(FlowSource source, FileLoad load) throws IOException {
        String flow = load.file().arrival().flow();
        if (flow != null && !handlers.containsKey(flow)) {
            throw new FaultyFile(FileFault.at(1, WrongFlowMessage.explain(flow, handlers.keySet())));
        }
        try (LineReader lines = new LineReader(source.opener().open())) {
            return loadFlow(new FlowReader(lines, catalogue), load);
        } catch (Refusal brokenLayout) {
            // The layout of this flow or of its answer is broken. Left in receipt, the file would block those behind
            // it.
            throw new FaultyFile(FileFault.at(1, brokenLayout.getMessage().replaceFirst("\\.$", "")));
        }
    }

    private String loadFlow(FlowReader reader, FileLoad load) throws IOException {
        FlowHandler handler =
                Objects.requireNonNull(handlers.get(reader.header().flow()));
        headerCheck.admit(reader, handler, load);
        Instant created = reader.header().created();
        if (!BelievedHeaderTimes.isBelieved(created, load.file().arrival().delivered())) {
            load.warning(
                    "future-file",
                    reader.line(),
                    null,
                    "the file is dated in the future, " + Dates.show(created)
                            + ". That is more than a day after it was delivered, so the date is not believed and a later correction still replaces it");
        } else if (created.isAfter(load.tx().now())) {
            load.warning("future-file", reader.line(), null, "the file is dated in the future, " + Dates.show(created));
        }
        String loaded = handler.load(reader, load);
        reader.warnings().forEach(warning -> load.warning("trailer", warning.line(), null, warning.message()));
        return "Loaded " + loaded + ".";
    }
}
