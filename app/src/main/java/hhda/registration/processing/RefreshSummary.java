package hhda.registration.processing;

import hhda.market.Words;
import hhda.registration.history.HistoryDifference;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;

/** Counts what a refresh did, each Metering System once. */
final class RefreshSummary {
    private int added;
    private int changed;
    private int ended;
    private int removed;
    private int unchanged;

    void add(boolean wasEmpty, RelationshipHistory after, HistoryDifference difference, LocalDate significantDate) {
        if (difference.isEmpty()) {
            unchanged++;
        } else if (wasEmpty) {
            added++;
        } else if (after.isEmpty()) {
            removed++;
        } else if (after.of(RelationshipType.DAA).stream()
                .allMatch(appointment -> after.lastDay(appointment).isBefore(significantDate))) {
            ended++;
        } else {
            changed++;
        }
    }

    int total() {
        return added + changed + ended + removed + unchanged;
    }

    @Override
    public String toString() {
        return "Metering Systems: " + Words.number(added) + " added, " + Words.number(changed) + " changed, "
                + Words.number(ended) + " ended, " + Words.number(removed) + " removed, " + Words.number(unchanged)
                + " unchanged.";
    }
}
