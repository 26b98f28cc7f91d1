package hhda.registration.history;

import hhda.market.Words;
import java.util.List;

/** What one history has that another lacks, each way. */
public record HistoryDifference(List<Relationship> added, List<Relationship> removed) {
    public static HistoryDifference between(RelationshipHistory before, RelationshipHistory after) {
        return new HistoryDifference(
                after.where(each -> !before.relationships().contains(each)),
                before.where(each -> !after.relationships().contains(each)));
    }

    public boolean isEmpty() {
        return added.isEmpty() && removed.isEmpty();
    }

    public String describe() {
        return isEmpty()
                ? "It changed nothing."
                : "It added " + Words.count(added.size(), "relationship") + " and removed " + removed.size() + ".";
    }
}
