package hhda.exchange;

import hhda.flow.FileFault;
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
public record FileReassessment(Transaction tx, Set<String> reassessedKinds) {
    /** The file counts as loaded, with these warnings. */
    public void accept(ReceivedFile file, String note, List<FileFinding> warnings) {
        List<FileFinding> findings = withKeptFindings(file, warnings);
        String summary = findings.isEmpty() ? "" : " " + Words.count(findings.size(), "warning") + ".";
        place(file, FileArea.VALID, note + summary, findings);
    }

    /** The file could not have loaded, so it goes to the error area, where an analyst will see it. */
    public void reject(ReceivedFile file, String note, FileFault fault) {
        place(
                file,
                FileArea.ERROR,
                note,
                withKeptFindings(file, List.of(FileFinding.of(FileFinding.Severity.FAULT, "file", fault))));
    }

    private List<FileFinding> withKeptFindings(ReceivedFile file, List<FileFinding> reassessed) {
        Stream<FileFinding> kept = new ReceivedFileStore(tx.sql())
                .findingsOf(file.id()).stream()
                        .filter(finding -> finding.severity() != FileFinding.Severity.FAULT
                                && !reassessedKinds.contains(finding.kind()));
        return Stream.concat(kept, reassessed.stream()).toList();
    }

    private void place(ReceivedFile file, FileArea area, String note, List<FileFinding> findings) {
        ReceivedFileStore store = new ReceivedFileStore(tx.sql());
        if (area != file.area() || !note.equals(file.note())) {
            store.place(new ReceivedFile(file.id(), file.arrival(), area, note, false, file.processed()), tx.entry());
        }
        List<FileFinding> listed = findings.subList(0, Math.min(findings.size(), FileLoad.MAX_FINDINGS));
        if (!Set.copyOf(listed).equals(Set.copyOf(store.findingsOf(file.id())))) {
            store.retireFindings(file.id(), tx.entry());
            listed.forEach(finding -> store.addFinding(file.id(), finding, tx.entry()));
        }
    }
}
