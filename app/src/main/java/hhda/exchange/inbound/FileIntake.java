package hhda.exchange.inbound;

import hhda.exchange.FileArrival;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.TableHandler;
import hhda.flow.FaultyFile;
import hhda.flow.FlowHeader;
import hhda.flow.FlowReader;
import hhda.flow.LineReader;
import hhda.ledger.LedgerAction;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Database;
import hhda.store.ErrorLog;
import hhda.store.StoredFiles;
import hhda.store.Transaction;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Takes files into the receipt area: stores each durably, then records what it is, who sent it and when it came (BSCP503 4.8.1). */
public final class FileIntake {
    private static final Pattern SEQUENCE = Pattern.compile("(?:ZPI|44C|13I|733)\\|([0-9]{1,12})(?:\\|\\s*)?");

    private final Database database;
    private final StoredFiles storage;
    private final TableHandler tables;

    private final Set<String> instructionFlows;
    private final ErrorLog errors;

    public FileIntake(
            Database database,
            StoredFiles storage,
            TableHandler tables,
            Set<String> instructionFlows,
            ErrorLog errors) {
        this.errors = errors;
        this.instructionFlows = instructionFlows;
        this.database = database;
        this.storage = storage;
        this.tables = tables;
    }

    /** Takes in files, zips and folders, leaving the originals. Either all are taken or none is. */
    public List<ReceivedFile> receive(List<Path> paths, StatedDetails stated, Progress progress) throws IOException {
        Instant statedTime = stated.delivered();
        if (statedTime != null && statedTime.isAfter(database.clock().instant())) {
            throw new Refusal(
                    "The delivery time, " + Dates.show(statedTime) + ", is in the future. Nothing was taken in.");
        }
        Map<Path, List<String>> files = new LinkedHashMap<>();
        for (Path path : paths) {
            Path chosen = path.toAbsolutePath().normalize();
            Path folder = Files.isDirectory(chosen) ? chosen : Objects.requireNonNull(chosen.getParent());
            // Folders above the one that was chosen say nothing about its files.
            Path above = Objects.requireNonNullElse(folder.getParent(), folder);
            filesIn(path).forEach(file -> files.putIfAbsent(file, namesBelow(above, file)));
        }
        List<Function<Transaction, List<ReceivedFile>>> stored = new ArrayList<>();
        for (Map.Entry<Path, List<String>> file : files.entrySet()) {
            StoredFiles.Stored copy = store(file.getKey(), progress);
            Instant delivered = statedTime == null ? database.clock().instant() : statedTime;
            stored.add(identify(file.getValue(), copy, delivered, stated, progress));
        }
        return database.write(
                tx -> stored.stream().flatMap(each -> each.apply(tx).stream()).toList());
    }

    private static List<Path> filesIn(Path path) {
        try {
            List<Path> files = Files.isDirectory(path) ? walk(path) : List.of(path);
            if (files.isEmpty()) {
                throw new Refusal("The folder " + path + " holds no files. Nothing was taken in.");
            }
            for (Path file : files) {
                if (Files.size(file) > ZipUnpacker.MAX_FILE_BYTES) {
                    throw new Refusal(file + " is larger than 2 GB. Nothing was taken in.");
                }
                if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                    throw new Refusal(file + " cannot be read. Nothing was taken in.");
                }
            }
            return files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        } catch (IOException e) {
            throw new Refusal(DiskFiles.describe(e) + " Nothing was taken in.", e);
        }
    }

    /** The names of the folders that lead from one folder down to a file, and then the file's own. */
    static List<String> namesBelow(Path folder, Path file) {
        List<String> names = new ArrayList<>();
        folder.normalize().relativize(file.normalize()).forEach(name -> names.add(name.toString()));
        return names;
    }

    static List<Path> walk(Path folder) throws IOException {
        // The trailing "." lets the folder itself be a link.
        try (Stream<Path> paths = Files.walk(folder.resolve("."))) {
            return paths.filter(Files::isRegularFile)
                    .filter(file -> !ZipUnpacker.isLitter(file.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    StoredFiles.Stored store(Path file, Progress progress) throws IOException {
        String step = "Taking in " + file.getFileName();
        double size = Files.size(file) + 1.0;
        try (InputStream in =
                new CountingInputStream(Files.newInputStream(file), count -> progress.at(step, count / size))) {
            return storage.put(in);
        }
    }

    TableHandler tables() {
        return tables;
    }

    long nextId() {
        return database.read(sql -> new ReceivedFileStore(sql).nextId());
    }

    /** Records a stored file, or all the files in a stored zip, in one transaction. */
    List<ReceivedFile> register(List<String> path, StoredFiles.Stored stored, Instant delivered, Progress progress)
            throws IOException {
        return database.write(identify(path, stored, delivered, StatedDetails.NONE, progress));
    }

    /** Reads the headers now, outside any transaction, and returns the work that records what was found. */
    private Function<Transaction, List<ReceivedFile>> identify(
            List<String> path, StoredFiles.Stored stored, Instant delivered, StatedDetails stated, Progress progress)
            throws IOException {
        String name = path.get(path.size() - 1);
        List<FileArrival> arrivals = new ArrayList<>();
        try {
            for (ZipUnpacker.Content content : ZipUnpacker.unpack(storage, path, stored, progress)) {
                arrivals.add(identify(content, delivered, stated));
            }
        } catch (ZipException e) {
            return rejected(path, stored, delivered, stated, "This zip cannot be opened: " + e.getMessage() + ".");
        } catch (RuntimeException e) {
            if (!ErrorLog.isOurOwn(e)) {
                throw e;
            }
            return rejected(path, stored, delivered, stated, errors.explain(name, e));
        }
        return tx ->
                arrivals.stream().map(arrival -> add(tx, arrival, name, stated)).toList();
    }

    /** The work that records a file that could not be read at all. It goes straight to the error area. */
    private static Function<Transaction, List<ReceivedFile>> rejected(
            List<String> path, StoredFiles.Stored stored, Instant delivered, StatedDetails stated, String note) {
        FileArrival arrival = headless(ZipUnpacker.Content.whole(path, stored), null, delivered, null);
        return tx -> List.of(AutomaticMoves.reject(tx, add(tx, arrival, arrival.name(), stated), note, List.of()));
    }

    private static ReceivedFile add(Transaction tx, FileArrival arrival, String container, StatedDetails stated) {
        ReceivedFile file = new ReceivedFileStore(tx.sql()).add(arrival, tx.entry());
        tx.record(file.change(
                        LedgerAction.FILE_RECEIVED,
                        arrival.name() + (arrival.member() == null ? "" : " in " + container)
                                + (arrival.source() == null
                                        ? ""
                                        : ", a " + arrival.flow() + " from " + arrival.source())
                                + versionPhrase(arrival, stated) + ", delivered " + Dates.show(arrival.delivered())
                                + (stated.delivered() == null ? "" : " as stated") + ". "
                                + Words.count(arrival.size(), "byte") + ", SHA-256 " + arrival.sha256())
                .because(stated.reason()));
        return file;
    }

    private static String versionPhrase(FileArrival arrival, StatedDetails stated) {
        if (arrival.mddVersion() == null) {
            return "";
        }
        return ", a table of MDD " + arrival.mddVersion() + (stated.mddVersion() == null ? "" : " as stated");
    }

    private FileArrival identify(ZipUnpacker.Content file, Instant delivered, StatedDetails stated) throws IOException {
        try (LineReader lines = new LineReader(storage.open(file.stored(), file.member()))) {
            FlowHeader header = FlowReader.readHeader(lines);
            return new FileArrival(
                    file.name(),
                    file.stored(),
                    file.member(),
                    file.sha256(),
                    file.size(),
                    header.flow(),
                    header.from(),
                    sequence(lines),
                    instructionFlows.contains(header.flow()),
                    header.created(),
                    delivered,
                    null);
        } catch (FaultyFile noHeader) {
            if (!isTable(file)) {
                return headless(file, null, delivered, null);
            }
            Long version = stated.mddVersion() == null
                    ? MddVersionNames.of(file.name(), file.containers())
                    : stated.mddVersion();
            return headless(file, FileArrival.MDD, delivered, version);
        }
    }

    private static FileArrival headless(
            ZipUnpacker.Content file, @Nullable String flow, Instant delivered, @Nullable Long mddVersion) {
        return new FileArrival(
                file.name(),
                file.stored(),
                file.member(),
                file.sha256(),
                file.size(),
                flow,
                null,
                null,
                false,
                null,
                delivered,
                mddVersion);
    }

    /** The number that opens a numbered flow. Null for others, and where it cannot be read: processing then names the fault. */
    private static @Nullable Long sequence(LineReader lines) throws IOException {
        try {
            while (lines.next()) {
                if (!lines.text().isBlank()) {
                    Matcher record = SEQUENCE.matcher(lines.text());
                    return record.matches() ? Long.valueOf(record.group(1)) : null;
                }
            }
            return null;
        } catch (FaultyFile unreadable) {
            return null;
        }
    }

    private boolean isTable(ZipUnpacker.Content file) throws IOException {
        try (LineReader lines = new LineReader(storage.open(file.stored(), file.member()))) {
            return tables.recognises(file.name(), lines);
        } catch (FaultyFile notText) {
            return false;
        }
    }
}
