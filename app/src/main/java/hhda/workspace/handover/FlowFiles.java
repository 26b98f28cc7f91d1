package hhda.workspace.handover;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.store.SqlSession;
import hhda.store.StoredFiles;
import hhda.store.archive.ArchiveStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies sent and received files into a hand-over, each whole or not at all, and lists what became of each. */
final class FlowFiles {
    private static final int LONGEST_NAME = 100;

    private final HandoverZip zip;
    private final StoredFiles storage;
    private final HandoverRecipient recipient;
    private final Progress progress;
    private final FlowFileStore store;
    private final SentFileGuard guard;
    private final Set<String> archived;
    private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);

    /** A stored zip can hold thousands of files, and is checked only once. */
    private final Map<String, Outcome> storedZips = new HashMap<>();

    private enum Outcome {
        INCLUDED,
        WITHHELD,
        ARCHIVED,
        UNREADABLE
    }

    /** Adds a file to the zip if it can and may. */
    @FunctionalInterface
    private interface Copier<T> {
        Outcome copy(T file) throws IOException;
    }

    FlowFiles(SqlSession sql, StoredFiles storage, HandoverRecipient recipient, HandoverZip zip, Progress progress) {
        this.zip = zip;
        this.storage = storage;
        this.recipient = recipient;
        this.progress = progress;
        this.store = new FlowFileStore(sql, recipient);
        this.guard = new SentFileGuard(storage, new RegisteredDaysStore(sql, recipient), store.mpansRequested());
        this.archived = new ArchiveStore(sql).filesOut();
    }

    HandoverContents.FileCounts counts() {
        return new HandoverContents.FileCounts(
                counts.getOrDefault(Outcome.INCLUDED, 0),
                counts.getOrDefault(Outcome.WITHHELD, 0),
                counts.getOrDefault(Outcome.ARCHIVED, 0),
                counts.getOrDefault(Outcome.UNREADABLE, 0));
    }

    void addSent() throws IOException {
        Map<FlowFileStore.Sent, Outcome> absent =
                copyAll(store::sent, this::copySent, "Copying the sent files", store.countSent());
        List<ReportColumn<FlowFileStore.Sent>> columns = List.of(
                ReportColumn.of("name", "Name", FlowFileStore.Sent::name),
                ReportColumn.of("flow", "Flow", FlowFileStore.Sent::flow),
                ReportColumn.of("recipient", "Recipient", FlowFileStore.Sent::recipient),
                ReportColumn.number("run", "Run", FlowFileStore.Sent::run),
                ReportColumn.of("date", "Settlement Day", FlowFileStore.Sent::day),
                ReportColumn.of("code", "Code", FlowFileStore.Sent::code),
                ReportColumn.of("extracted", "Extracted", FlowFileStore.Sent::extracted),
                ReportColumn.of("collected", "Collected", FlowFileStore.Sent::collected),
                ReportColumn.of("copy", "Copy", file -> Words.key(absent.getOrDefault(file, Outcome.INCLUDED))),
                ReportColumn.of("path", "Path", file -> absent.containsKey(file) ? null : pathOf(file)));
        zip.addCsv("sent.csv", listed(columns, store::sent));
    }

    void addReceived() throws IOException {
        Map<FlowFileStore.Received, Outcome> absent =
                copyAll(store::received, this::copyReceived, "Copying the received files", store.countReceived());
        List<ReportColumn<FlowFileStore.Received>> columns = List.of(
                ReportColumn.number("file", "File", FlowFileStore.Received::id),
                ReportColumn.of("name", "Name", FlowFileStore.Received::name),
                ReportColumn.of("flow", "Flow", FlowFileStore.Received::flow),
                ReportColumn.of("source", "Source", FlowFileStore.Received::source),
                ReportColumn.of("delivered", "Delivered", FlowFileStore.Received::delivered),
                ReportColumn.of("area", "Area", FlowFileStore.Received::area),
                ReportColumn.of("withdrawn", "Withdrawn", FlowFileStore.Received::withdrawn),
                ReportColumn.of("copy", "Copy", file -> Words.key(absent.getOrDefault(file, Outcome.INCLUDED))),
                ReportColumn.of("path", "Path", file -> absent.containsKey(file) ? null : pathOf(file)));
        zip.addCsv("received.csv", listed(columns, store::received));
    }

    /** Gives the files that were not included. */
    private <T> Map<T, Outcome> copyAll(Supplier<Stream<T>> source, Copier<T> copier, String step, int total)
            throws IOException {
        Map<T, Outcome> absent = new HashMap<>();
        try (Stream<T> files = source.get()) {
            int done = 0;
            for (Iterator<T> each = files.iterator(); each.hasNext(); done++) {
                progress.at(step, done / (double) total);
                T file = each.next();
                Outcome outcome = copier.copy(file);
                counts.merge(outcome, 1, Integer::sum);
                if (outcome != Outcome.INCLUDED) {
                    absent.put(file, outcome);
                }
            }
        }
        return absent;
    }

    private Outcome copySent(FlowFileStore.Sent file) throws IOException {
        boolean guarded = recipient instanceof HandoverRecipient.Supplier;
        if (guarded && !guard.allowsDayOf(file)) {
            return Outcome.WITHHELD;
        }
        Outcome held = check(file.stored());
        if (held != Outcome.INCLUDED) {
            return held;
        }
        if (guarded && !guard.allowsContentOf(file)) {
            return Outcome.WITHHELD;
        }
        copy(pathOf(file), file.stored(), null);
        return Outcome.INCLUDED;
    }

    private Outcome copyReceived(FlowFileStore.Received file) throws IOException {
        Outcome held =
                file.member() == null ? check(file.stored()) : storedZips.computeIfAbsent(file.stored(), this::check);
        if (held == Outcome.INCLUDED) {
            copy(pathOf(file), file.stored(), file.member());
        }
        return held;
    }

    /** A copy is checked first, because an entry cannot be taken out of a zip once it is begun. */
    private Outcome check(String stored) {
        if (storage.fault(stored).isEmpty()) {
            return Outcome.INCLUDED;
        }
        return archived.contains(stored) ? Outcome.ARCHIVED : Outcome.UNREADABLE;
    }

    private void copy(String path, String stored, @Nullable String member) throws IOException {
        try (InputStream in = storage.open(stored, member)) {
            zip.add(path, in::transferTo);
        }
    }

    private static String pathOf(FlowFileStore.Sent file) {
        return "sent/" + file.flow() + "/" + file.name();
    }

    /** The id keeps like names apart, and the rest is cut down to a name that every system can unpack. */
    private static String pathOf(FlowFileStore.Received file) {
        String name = file.name().replaceAll("[^A-Za-z0-9.-]+|\\.$", "_");
        return "received/" + file.id() + "_" + name.substring(Math.max(0, name.length() - LONGEST_NAME));
    }

    private static <T> ExportableRows<T> listed(List<ReportColumn<T>> columns, Supplier<Stream<T>> source) {
        return new ExportableRows<>(columns, action -> {
            try (Stream<T> files = source.get()) {
                files.forEachOrdered(action);
            }
        });
    }
}
