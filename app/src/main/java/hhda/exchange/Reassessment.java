package hhda.exchange;

import hhda.flow.Fault;
import hhda.market.Words;
import hhda.store.Transaction;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Changes what a loaded file's note and findings say, when withdrawing or reinstating another has changed what it does.
 * It writes under that ledger entry, and writes nothing if they are still true.
 *
 * @param reassessedKinds the kinds of warning that are worked out again; those about the envelope are kept
 */
public record Reassessment(Transaction tx, Set<String> reassessedKinds) {
    /** The file counts as loaded, with these warnings. */
    public void accept(ReceivedFile file, String note, List<Finding> warnings) {
        List<Finding> findings = withKeptFindings(file, warnings);
        String summary = findings.isEmpty() ? "" : " " + Words.count(findings.size(), "warning") + ".";
        place(file, Area.VALID, note + summary, findings);
    }

    /** The file could not have loaded, so it goes to the error area, where an analyst will see it. */
    public void reject(ReceivedFile file, String note, Fault fault) {
        place(
                file,
                Area.ERROR,
                note,
                withKeptFindings(file, List.of(Finding.of(Finding.Severity.FAULT, "file", fault))));
    }

    private List<Finding> withKeptFindings(ReceivedFile file, List<Finding> reassessed) {
        Stream<Finding> kept = new FileStore(tx.sql())
                .findingsOf(file.id()).stream()
                        .filter(finding -> finding.severity() != Finding.Severity.FAULT
                                && !reassessedKinds.contains(finding.kind()));
        return Stream.concat(kept, reassessed.stream()).toList();
    }

    private void place(ReceivedFile file, Area area, String note, List<Finding> findings) {
        FileStore store = new FileStore(tx.sql());
        if (area != file.area() || !note.equals(file.note())) {
            store.place(new ReceivedFile(file.id(), file.arrival(), area, note, false, file.processed()), tx.entry());
        }
        List<Finding> listed = findings.subList(0, Math.min(findings.size(), Loading.MAX_FINDINGS));
        if (!Set.copyOf(listed).equals(Set.copyOf(store.findingsOf(file.id())))) {
            store.retireFindings(file.id(), tx.entry());
            listed.forEach(finding -> store.addFinding(file.id(), finding, tx.entry()));
        }
    }
}
