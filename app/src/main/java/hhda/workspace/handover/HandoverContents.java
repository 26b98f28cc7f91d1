package hhda.workspace.handover;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.store.Ledger;
import java.util.ArrayList;
import java.util.List;

/**
 * What went into a hand-over, and what could not.
 *
 * @param head the ledger entry that it was made at
 * @param versions how many versions of a Metering System's day it holds
 */
public record HandoverContents(
        HandoverRecipient recipient,
        Ledger.Head head,
        int systems,
        long versions,
        FileCounts files,
        List<DateRange> archivedDays) {

    /** How many received and sent files met each end. */
    public record FileCounts(int included, int withheld, int archived, int unreadable) {}

    /** Files that are withheld on purpose do not count against it. */
    public boolean isComplete() {
        return lacking().isEmpty();
    }

    /** A sentence for each thing that it should hold and does not. */
    public List<String> lacking() {
        List<String> sentences = new ArrayList<>();
        archivedDays.forEach(days ->
                sentences.add("It lacks the half-hourly data and the flow files " + days + ", which are archived."));
        if (files.unreadable() > 0) {
            sentences.add("It lacks " + Words.count(files.unreadable(), "file")
                    + " whose stored copy is missing or damaged.");
        }
        return sentences;
    }

    /** A sentence on what it holds, and one on any files that are withheld. */
    public String describe() {
        String data = versions == 0 ? "" : ", " + Words.count(versions, "version") + " of daily data";
        String withheld = files.withheld() == 0
                ? ""
                : " It withholds " + Words.count(files.withheld(), "sent file")
                        + " that would tell of another Supplier.";
        return "It holds " + Words.count(systems, "Metering System") + data + " and "
                + Words.count(files.included(), "flow file") + ", as at ledger entry " + head.entry() + "." + withheld;
    }
}
