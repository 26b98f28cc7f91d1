package hhda.workspace;

import hhda.aggregation.Run;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import hhda.store.WorkspaceUnavailable;
import hhda.store.archive.Archive;
import hhda.store.archive.ArchiveStore;
import hhda.store.audit.ChainCheck;
import hhda.store.audit.FactCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What checking a whole workspace found. It changes nothing, so anyone may ask for it.
 *
 * @param archivedRuns those that could not be computed again, because their days are archived
 */
public record VerificationResult(long entries, long facts, int files, int runs, int archivedRuns, List<String> faults) {

    /** An entry and hash that an old report printed, if given, catch a ledger that was rewritten from the start. */
    static VerificationResult of(WorkspaceServices services, Ledger.@Nullable Head printed, Progress progress) {
        List<String> faults = new ArrayList<>();
        if (printed != null) {
            services.database.read(sql -> ChainCheck.against(sql, printed)).ifPresent(faults::add);
        }
        progress.at("Checking the database", Progress.UNKNOWN);
        services.database.damage().forEach(damage -> faults.add("The database is damaged: " + damage));
        long entries = ChainCheck.run(services.database, progress, faults::add);
        long facts = services.database.read(sql -> FactCheck.run(sql, progress, faults::add));
        int files = checkFiles(services, progress, faults);
        List<Archive> archives = new ArchiveService(services).list();
        List<Run> finished = new RunService(services)
                .list().all().stream().filter(run -> run.counts() != null).toList();
        List<Run> held = finished.stream()
                .filter(run -> archives.stream()
                        .noneMatch(archive ->
                                archive.days().contains(run.scope().day().date())))
                .toList();
        for (int i = 0; i < held.size(); i++) {
            Run run = held.get(i);
            double fraction = i / (double) held.size();
            reproduce(services, run, (step, part) -> progress.at("Reproducing run " + run.number(), fraction))
                    .forEach(difference -> faults.add(run.title() + ", does not reproduce. " + difference));
        }
        return new VerificationResult(entries, facts, files, held.size(), finished.size() - held.size(), faults);
    }

    private static int checkFiles(WorkspaceServices services, Progress progress, List<String> faults) {
        SortedMap<String, String> stored = services.database.read(StoredFiles::inUse);
        stored.keySet().removeAll(services.database.read(sql -> new ArchiveStore(sql).filesOut()));
        int done = 0;
        for (Map.Entry<String, String> file : stored.entrySet()) {
            progress.at("Checking stored files", done++ / (double) stored.size());
            services.storage
                    .fault(file.getKey())
                    .ifPresent(fault -> faults.add("The stored copy of " + file.getValue() + " " + fault + "."));
        }
        return stored.size();
    }

    private static List<String> reproduce(WorkspaceServices services, Run run, Progress progress) {
        try {
            return new RunService(services).reproduce(run.number(), progress);
        } catch (CancellationException | WorkspaceUnavailable e) {
            throw e;
        } catch (RuntimeException e) {
            // Facts that were tampered with can break any rule that the engine relies on.
            return List.of("The facts that it was made from can no longer be read.");
        }
    }

    public String summary() {
        return "Checked " + Words.count(entries, "ledger entry", "ledger entries") + ", " + Words.count(facts, "fact")
                + ", " + Words.count(files, "stored file")
                + " and " + Words.count(runs, "run") + ": "
                + (faults.isEmpty() ? "all are as they should be." : Words.count(faults.size(), "fault") + ".")
                + (archivedRuns == 0
                        ? ""
                        : " " + Words.count(archivedRuns, "run") + " of archived days could not be computed again.");
    }
}
