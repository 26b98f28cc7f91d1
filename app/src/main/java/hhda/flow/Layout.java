package hhda.flow;

import java.util.List;
import java.util.stream.Stream;

/** One version of one flow. */
public record Layout(String flow, String version, String name, List<Group> groups) {
    Stream<Group> allGroups() {
        return groups.stream().flatMap(Group::withDescendants);
    }

    /** The trailer's flow count: the number of MPAN-level groups, or 1 in a flow that has none. */
    long flowCount(long countedRecords) {
        return allGroups().anyMatch(Group::counted) ? countedRecords : 1;
    }
}
