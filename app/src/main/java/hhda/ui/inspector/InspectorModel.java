package hhda.ui.inspector;

import hhda.flow.FileFault;
import hhda.flow.FlowSource;
import hhda.flow.inspect.FlowInspector;
import hhda.flow.inspect.FlowRecord;
import hhda.flow.inspect.InspectionResult;
import hhda.flow.inspect.RecordPage;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.export.FileExporter;
import hhda.report.table.ExportableRows;
import hhda.report.table.InspectionListings;
import hhda.ui.kit.BackgroundWorker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** One file under inspection: the page on show, the line in hand, and what checking the whole file found. */
public final class InspectorModel {
    static final List<String> EXPORT_EXTENSIONS = List.of("xlsx", "csv", "json");
    final ObjectProperty<Optional<InspectionResult>> inspection = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    final LongProperty line = new SimpleLongProperty();
    final BooleanProperty hasSecrets = new SimpleBooleanProperty();
    final BooleanProperty revealed = new SimpleBooleanProperty();
    final StringProperty status = new SimpleStringProperty("");
    final BooleanProperty busy = new SimpleBooleanProperty();

    private final BackgroundWorker worker;
    private final FlowInspector masked;
    private final Map<Long, String> findings;
    private final Consumer<Throwable> onFailure;
    private final CancellableRead checking = new CancellableRead();
    private final CancellableRead paging = new CancellableRead();
    private final CancellableRead searching = new CancellableRead();
    private final CancellableRead saving = new CancellableRead();
    private final List<CancellableRead> reads = List.of(checking, paging, searching, saving);
    private String remark = "";
    private boolean moved;

    /** A page, with what is wrong on each of its lines. */
    record Shown(RecordPage page, Map<Long, List<FileFault>> marks) {}

    /** The findings are what loading the file said of its lines, if it was loaded. */
    public InspectorModel(
            BackgroundWorker worker,
            FlowInspector inspector,
            Map<Long, String> findings,
            Consumer<Throwable> onFailure) {
        this.worker = worker;
        this.masked = inspector;
        this.findings = findings;
        this.onFailure = onFailure;
        revealed.addListener((property, before, now) -> {
            searching.stop();
            // Its faults may quote a secret.
            inspection.set(Optional.empty());
            read(shown.get().map(each -> each.page().first()).orElse(1L), line.get());
            check();
        });
    }

    /** Shows the first finding at once, or else the top and then the first fault, once the check has found one. */
    public void start() {
        long first = findings.keySet().stream().min(Long::compare).orElse(1L);
        read(Math.max(1, first - RecordPage.LINES / 2), first);
        moved = !findings.isEmpty();
        check();
    }

    /** Finds the flows in some files, any of which may be a zip. */
    static void findFlows(List<Path> files, BackgroundWorker worker, Consumer<List<FlowSource>> then) {
        worker.read(
                () -> files.stream()
                        .flatMap(file -> FlowSource.in(file).stream())
                        .toList(),
                then);
    }

    /** The same file for another view, masked again. */
    InspectorModel copy() {
        return new InspectorModel(worker, masked, findings, onFailure);
    }

    String name() {
        return masked.source().name();
    }

    private FlowInspector inspector() {
        return masked.revealing(revealed.get());
    }

    private void check() {
        checking.run(inspector()::check, found -> {
            inspection.set(Optional.of(found));
            hasSecrets.set(found.hasSecrets());
            if (!found.faults().isEmpty() || !found.warnings().isEmpty()) {
                shown.get().ifPresent(each -> show(each.page()));
            }
            if (!moved && !found.faults().isEmpty()) {
                goTo(found.faults().get(0).line());
            }
        });
    }

    public void goTo(long wanted) {
        moved = true;
        remark = "";
        if (shown.get()
                .filter(each ->
                        wanted >= each.page().first() && wanted < each.page().first() + RecordPage.LINES)
                .isPresent()) {
            paging.stop();
            line.set(wanted);
            describe();
        } else {
            read(Math.max(1, wanted - RecordPage.LINES / 2), wanted);
        }
    }

    void turn(int pages) {
        moved = true;
        remark = "";
        shown.get()
                .map(each -> Math.max(1, each.page().first() + (long) pages * RecordPage.LINES))
                .ifPresent(first -> read(first, first));
    }

    private void read(long first, long wanted) {
        FlowInspector inspector = inspector();
        paging.run(progress -> inspector.page(first, progress), page -> {
            show(page);
            line.set(wanted);
        });
    }

    private void show(RecordPage page) {
        Map<Long, List<FileFault>> marks = new HashMap<>();
        findings.forEach((at, messages) -> marks.put(
                at,
                messages.lines()
                        .map(message -> FileFault.fromStored(at, message))
                        .collect(Collectors.toCollection(ArrayList::new))));
        Stream.concat(
                        page.faults().stream(),
                        inspection.get().stream()
                                .flatMap(found -> Stream.concat(found.faults().stream(), found.warnings().stream())))
                .forEach(fault -> {
                    List<FileFault> known = marks.computeIfAbsent(fault.line(), at -> new ArrayList<>());
                    if (known.stream().map(FileFault::message).noneMatch(fault.message()::equalsIgnoreCase)) {
                        known.add(fault);
                    }
                });
        shown.set(Optional.of(new Shown(page, marks)));
    }

    void find(String text) {
        if (text.isBlank()) {
            return;
        }
        FlowInspector inspector = inspector();
        long after = line.get();
        searching.run(progress -> inspector.find(text.strip(), after, progress), found -> {
            if (found.isPresent()) {
                goTo(found.getAsLong());
            } else {
                remark = "Not found";
            }
        });
    }

    void exportContents(Path file) {
        FlowInspector inspector = inspector();
        save(file, progress -> InspectionListings.contents(inspector, progress));
    }

    void exportFaults(Path file) {
        FlowInspector inspector = inspector();
        save(file, progress -> InspectionListings.faults(inspector.check(progress)));
    }

    private void save(Path file, Function<Progress, ExportableRows<?>> sheet) {
        saving.run(
                progress -> {
                    FileExporter.plain(sheet.apply(progress), file);
                    return "Saved " + file.getFileName();
                },
                sentence -> remark = sentence);
    }

    void cancel() {
        reads.forEach(CancellableRead::stop);
        remark = "Cancelled";
        describe();
    }

    /** Stops reading a file that is no longer on show. An export is left to finish. */
    public void close() {
        Stream.of(checking, paging, searching).forEach(CancellableRead::stop);
    }

    private void describe() {
        busy.set(reads.stream().anyMatch(read -> read.running));
        if (!busy.get()) {
            status.set(
                    remark.isEmpty()
                            ? shown.get().map(each -> position(each.page())).orElse("")
                            : remark);
        }
    }

    private static String position(RecordPage page) {
        List<FlowRecord> entries = page.entries();
        return entries.isEmpty()
                ? ""
                : "Lines " + Words.number(entries.get(0).line()) + " to "
                        + Words.number(entries.get(entries.size() - 1).line()) + (page.more() ? ", and more" : "");
    }

    /** One kind of background read. Starting another cancels the one under way. */
    private final class CancellableRead {
        private final AtomicLong latest = new AtomicLong();
        private boolean running;

        <T> void run(Function<Progress, T> work, Consumer<T> then) {
            long mine = latest.incrementAndGet();
            running = true;
            describe();
            worker.read(
                    () -> work.apply(reporter(mine)),
                    result -> finish(mine, () -> then.accept(result)),
                    failure -> finish(mine, () -> onFailure.accept(failure)));
        }

        private Progress reporter(long mine) {
            int[] told = {0};
            return (step, fraction) -> {
                if (mine != latest.get()) {
                    throw new CancellationException();
                }
                int percent = (int) (fraction * 100);
                if (percent > told[0]) {
                    told[0] = percent;
                    worker.onWindowThread(() -> {
                        if (running && mine == latest.get()) {
                            status.set(step + "… " + percent + "%");
                        }
                    });
                }
            };
        }

        private void finish(long mine, Runnable then) {
            if (mine == latest.get()) {
                running = false;
                then.run();
                describe();
            }
        }

        void stop() {
            latest.incrementAndGet();
            running = false;
        }
    }
}
