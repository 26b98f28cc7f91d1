package hhda.workspace.today;

import hhda.aggregation.FindingType;
import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.check.RunChecker;
import hhda.ledger.LedgerEntry;
import hhda.market.Edition;
import hhda.market.Progress;
import hhda.store.Ledger;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/**
 * Checks runs for Today, and keeps each answer in a file until something that bears on it changes. Once all six codes
 * are falling due, checking them again after every change would keep a core busy. Losing the file costs only time.
 */
public final class StopSummaryCache {

    private final RunChecker checker;
    private final Path file;
    private final boolean readOnly;
    private final Properties earlier = new Properties();
    private final Properties latest = new Properties();

    public StopSummaryCache(RunChecker checker, Path file, boolean readOnly) {
        this.checker = checker;
        this.file = file;
        this.readOnly = readOnly;
        try (InputStream in = Files.newInputStream(file)) {
            earlier.load(in);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            earlier.clear();
        }
    }

    public StopSummary of(RunScope scope, Progress progress) {
        String key = String.join(
                " ",
                scope.day().date().toString(),
                scope.code().name(),
                "on",
                checker.today().toString(),
                Edition.LATEST.name());
        String kept = earlier.getProperty(key, "");
        Optional<StopSummary> remembered = stillTrue(scope, kept.split(" ", -1));
        if (remembered.isPresent()) {
            latest.setProperty(key, kept);
            return remembered.get();
        }
        Ledger.Head head = checker.database().read(sql -> new Ledger(sql).head());
        StopSummary summary = StopSummary.of(
                checker.make(scope, RunBasis.latestAt(head.entry()), progress).result());
        latest.setProperty(
                key,
                head.entry() + " " + head.hash() + " " + summary.excluded() + " " + summary.excludedWh() + " "
                        + summary.stops()
                        + summary.largest()
                                .map(largest -> " " + largest.type().name() + " " + largest.wh())
                                .orElse(""));
        return summary;
    }

    private Optional<StopSummary> stillTrue(RunScope scope, String[] items) {
        try {
            long entry = Long.parseLong(items[0]);
            int stops = Integer.parseInt(items[4]);
            StopSummary summary = new StopSummary(
                    scope,
                    stops,
                    stops == 0
                            ? Optional.empty()
                            : Optional.of(
                                    new StopSummary.Largest(FindingType.valueOf(items[5]), Long.parseLong(items[6]))),
                    Integer.parseInt(items[2]),
                    Long.parseLong(items[3]));
            boolean holds = checker.database()
                    .read(sql ->
                            new Ledger(sql).get(entry).map(LedgerEntry::hash).equals(Optional.of(items[1]))
                                    && !CheckInputStore.mayHaveChanged(
                                            sql, scope.day().date(), entry));
            return holds ? Optional.of(summary) : Optional.empty();
        } catch (IllegalArgumentException | IndexOutOfBoundsException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Keeps the answers that were asked for, and drops the rest. */
    public void save() {
        if (readOnly || latest.equals(earlier)) {
            return;
        }
        DiskFiles.replaceCache(file, out -> latest.store(out, null));
    }
}
