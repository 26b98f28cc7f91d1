package hhda.workspace;

import hhda.aggregation.Run;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.store.Ledger;
import hhda.store.StoredFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** What checking a whole workspace found. It changes nothing, so anyone may ask for it. */
public record Verification(long entries, int files, int runs, List<String> faults) {
    static Verification of(Office office, Progress progress) {
        List<String> faults = new ArrayList<>();
        long entries = Ledger.checkChain(office.database, progress, faults::add);
        SortedMap<String, String> stored = office.database.read(StoredFiles::inUse);
        int done = 0;
        for (Map.Entry<String, String> file : stored.entrySet()) {
            progress.at("Checking stored files", done++ / (double) stored.size());
            office.storage
                    .fault(file.getKey())
                    .ifPresent(fault -> faults.add("The stored copy of " + file.getValue() + " " + fault + "."));
        }
        RunDesk desk = new RunDesk(office);
        List<Run> runs =
                desk.list().all().stream().filter(run -> run.account() != null).toList();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            double fraction = i / (double) runs.size();
            desk.reproduce(run.number(), (step, part) -> progress.at("Reproducing run " + run.number(), fraction))
                    .forEach(difference -> faults.add(run.title() + ", does not reproduce. " + difference));
        }
        return new Verification(entries, stored.size(), runs.size(), faults);
    }

    public String summary() {
        return "Checked " + Words.count(entries, "ledger entry", "ledger entries") + ", "
                + Words.count(files, "stored file") + " and " + Words.count(runs, "run") + ": "
                + (faults.isEmpty() ? "all are as they should be." : Words.count(faults.size(), "fault") + ".");
    }
}
